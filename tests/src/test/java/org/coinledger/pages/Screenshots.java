package org.coinledger.pages;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.coinledger.settings.Resources;
import org.coinledger.testing.Player;
import org.coinledger.testing.TestBank;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * Pictures the wallet of a made-up bank, in each language, into target/screenshots, and checks that
 * no view is wider than its window. It runs only when it is named: see CONTRIBUTING.md.
 */
@ExtendWith(Chromium.class)
class Screenshots {
  private static final Path FOLDER = Path.of("target", "screenshots");
  private static final List<String> NAMES =
      List.of("maple", "corner-bakery", "river-guild", "bike-repair", "juniper");
  private static final List<String> VIEWS =
      List.of(
          "",
          "pay",
          "history",
          "inbox",
          "bills",
          "holds",
          "schedules",
          "cards",
          "backup",
          "webhooks",
          "leaderboard",
          "account",
          "stolen",
          "welcome",
          "link");
  private static final List<String> SCOPES = List.of("read", "history", "pay");

  private final Random random = new Random(7);

  @Test
  void everyViewFitsItsWindow(Browser browser) throws IOException {
    Files.createDirectories(FOLDER);
    try (TestBank bank = new TestBank("sqlite", "AMOUNT=5")) {
      bank.clock().advance(Duration.ofDays(-30).minusHours(1));
      List<Player> players = trade(bank);
      Player me = players.get(0);
      String bill = furnish(bank, me, players.get(1));
      String userCode =
          bank.anonymous()
              .post("/api/connect", "name", "Auction bot", "scopes", SCOPES, "dailyLimit", 1500)
              .text("userCode");
      for (String language : List.of("en-US", "pt-BR")) {
        Tour tour = new Tour(browser.speak(language), bank.url(), language);
        everyday(tour, me, bill, userCode);
        trouble(tour, bank);
        browser.forget();
      }
    }
  }

  private static void everyday(Tour tour, Player me, String bill, String userCode)
      throws IOException {
    tour.go("").picture("login").click("Create account").picture("register");
    tour.go("bill?id=" + bill).picture("checkout");
    tour.click("Pay with a card code").picture("checkout-card").logIn(me);
    for (String view : VIEWS) {
      tour.go(view).picture(view.isEmpty() ? "home" : view);
    }
    tour.go("connect?code=" + userCode).picture("connect");
    tour.go("bill?id=" + bill).picture("bill").click("Pay this bill").picture("confirm");
    tour.go("").click("Receive").picture("receive");
    tour.go("").click("juniper").picture("receipt").click("Give a refund").picture("refund");
    tour.go("history").click("Search").picture("search");
    tour.go("bills").click("New bill").picture("new-bill");
    tour.go("cards").click("New card").picture("new-card");
    tour.go("schedules").click("New schedule").picture("new-schedule");
    tour.go("webhooks").click("New webhook").picture("new-webhook");
    tour.go("backup").click("Show my codes").picture("codes");
    tour.go("account").click("Delete my login").picture("unregister");
  }

  private static void trouble(Tour tour, TestBank bank) throws IOException {
    Player player = bank.playerWith(5);
    player.post("/api/cards", "label", "Not mine").ok();
    String freeze = "/api/admin/accounts/" + player.id() + "/freeze";
    bank.admin().post(freeze, "reason", "Reported as stolen").ok();
    tour.logIn(player);
    tour.go("inbox").picture("frozen");
    tour.go("account").newPassword().click("Change password").picture("still-standing");
    tour.go("stolen").newPassword().click("Secure my account").picture("secured");
  }

  /** A month of daily payments. */
  private List<Player> trade(TestBank bank) {
    List<Player> players = new ArrayList<>(NAMES.stream().map(bank::register).toList());
    players.forEach(player -> bank.mint(player.id(), 1200));
    for (int day = 0; day < 30; day++) {
      bank.advanceAndTick(Duration.ofDays(1));
      players.replaceAll(bank::logInAgain);
      Player other = players.get(1 + day % 3);
      other.pay(players.get(0), random.nextInt(day % 7 == 0 ? 190 : 50) + ".75").ok();
      players.get(0).pay(players.get(1 + random.nextInt(3)), random.nextInt(45) + ".5").ok();
    }
    players.get(4).pay(players.get(0), 32, "memo", "Two stacks of oak").ok();
    return players;
  }

  /** Puts something on every page, and returns the id of a bill to pay. */
  private static String furnish(TestBank bank, Player me, Player shop) {
    me.post("/api/cards", "label", "Shop plugin", "dailyLimit", 50, "perPaymentLimit", 10).ok();
    me.put("/api/schedules/bread", "toId", shop.id(), "amount", 12, "pattern", "0 9 * * 1").ok();
    me.post("/api/bill/create", "toId", me.id(), "amount", 40, "memo", "Guild dues").ok();
    me.pay(shop, 5, "delay", Duration.ofDays(1).toMillis(), "memo", "Birthday cake").expect(202);
    me.post("/api/holds", "toId", shop.id(), "amount", 25, "memo", "Bid on lot 7").ok();
    shop.post("/api/holds", "toId", me.id(), "amount", 60, "memo", "Deposit for the boat").ok();
    bank.advanceAndTick(Duration.ofMinutes(2));
    return shop.post(
            "/api/bill/create",
            "fromId",
            me.id(),
            "toId",
            shop.id(),
            "amount",
            "18.4",
            "memo",
            "Four loaves",
            "returnUrl",
            "https://bakery.example/thanks")
        .text("billId");
  }

  /** Goes through the wallet in one language, by the English words of its buttons. */
  private record Tour(Browser browser, String site, String language) {
    Tour go(String view) {
      browser.open(site + "/#/" + view).reload();
      return this;
    }

    void logIn(Player player) {
      browser.evaluate("localStorage.setItem('coin.session', arguments[0])", player.session());
    }

    Tour newPassword() {
      browser.textOf("[name=repeated]");
      browser.evaluate(
          "document.querySelectorAll('[type=password]').forEach((input) => input.value = 'new"
              + " one')");
      return this;
    }

    Tour click(String english) throws IOException {
      JsonNode words = new ObjectMapper().readTree(Resources.text("/web/wallet/pt-BR.json"));
      browser.click(language.equals("pt-BR") ? words.path(english).asText(english) : english);
      return this;
    }

    Tour picture(String name) throws IOException {
      browser.eventually(() -> assertThat(browser.count(".loading, [aria-busy]")).isZero());
      for (String scheme : List.of("dark", "light")) {
        for (int width : List.of(360, 1280)) {
          browser.prefer(scheme).resize(width, 880);
          String file = "wallet-%s-%s-%d-%s.png".formatted(name, language, width, scheme);
          Files.write(FOLDER.resolve(file), browser.picture());
          assertThat(browser.evaluate("document.documentElement.scrollWidth <= innerWidth"))
              .as(file)
              .isEqualTo(true);
        }
      }
      return this;
    }
  }
}
