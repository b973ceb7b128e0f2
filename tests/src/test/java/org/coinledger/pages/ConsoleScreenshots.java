package org.coinledger.pages;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.coinledger.testing.Client;
import org.coinledger.testing.Player;
import org.coinledger.testing.TestBank;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.openqa.selenium.Keys;

/**
 * Pictures the console of a made-up bank into target/screenshots, and checks that no view is wider
 * than its window. It runs only when it is named: see CONTRIBUTING.md.
 */
@ExtendWith(Chromium.class)
class ConsoleScreenshots {
  private static final Path FOLDER = Path.of("target", "screenshots");

  @Test
  void everyViewFitsItsWindow(Browser browser) throws IOException {
    Files.createDirectories(FOLDER);
    try (TestBank bank = new TestBank("sqlite", "COIN_WEBHOOK_ALLOW_PRIVATE=true")) {
      Player maple = bank.register("maple");
      String bill = furnish(bank, maple);
      picture(browser.open(bank.url() + "/admin"), "login");
      picture(browser.openConsole(bank), "overview");
      for (String view :
          List.of(
              "accounts",
              "payments",
              "payments?id=order-1042",
              "payments?id=rent-june",
              "payments?id=wage-17",
              "dead",
              "money",
              "log",
              "tokens",
              "search?q=4242")) {
        picture(browser.open(bank.url() + "/admin#/" + view), view.replaceFirst("\\?.*=", "-"));
      }
      picture(browser.type("Search", bill + Keys.ENTER).sees("Payable to"), "bill");
      picture(browser.type("Search", "maple" + Keys.ENTER).sees("Balance"), "account");
      browser.evaluate("scrollTo(0, document.body.scrollHeight)");
      picture(browser, "account-end");
      picture(browser.click("Secure"), "secure");
      picture(browser.closeDialog().click("Login link").click("Make link").sees("Copy"), "link");
      browser.closeDialog().click("order-1042").click("Reverse");
      picture(browser.type("Reason", "Paid twice" + Keys.ENTER).sees("Back to"), "reverse");
      browser.open("about:blank");
    }
  }

  /** Puts something on every page, and returns the id of a bill. */
  private static String furnish(TestBank bank, Player maple) {
    Player bakery = bank.register("corner-bakery");
    Player guild = bank.register("river-guild");
    Player stranger = bank.register("quick-trade");
    Client mia =
        bank.anonymous()
            .bearer(
                bank.admin()
                    .post("/api/admin/tokens", "name", "mia", "role", "owner")
                    .text("token"));
    bank.admin().post("/api/admin/tokens", "name", "prometheus", "role", "viewer").ok();
    bank.mint(guild.id(), 5_000);
    guild.pay(maple, 1_250, "memo", "Prize for the bridge").ok();
    maple.pay(bakery, "18.4", "txId", "order-1042", "memo", "Two loaves and a pie").ok();
    String scam = maple.pay(stranger, 400).ok().txId();
    mia.post("/api/admin/tx/" + scam + "/reverse", "reason", "Not made by you").ok();
    maple.post("/api/cards", "label", "Shop plugin", "dailyLimit", 50, "perPaymentLimit", 10).ok();
    maple
        .put("/api/schedules/bread", "toId", bakery.id(), "amount", 12, "pattern", "0 9 * * 1")
        .ok();
    maple.post("/api/holds", "toId", guild.id(), "amount", 25, "memo", "Boat deposit").ok();
    maple.post("/api/webhooks", "url", bank.url() + "/hook", "events", List.of("bill.paid")).ok();
    maple.pay(guild, 60, "txId", "rent-june", "delay", Duration.ofDays(1).toMillis()).expect(202);
    ConsolePageTest.kill(bank, guild, maple, "wage-17", 30);
    ConsolePageTest.kill(bank, guild, bakery, "wage-18", 45);
    mia.post(
            "/api/admin/accounts/" + maple.id() + "/freeze",
            "reason",
            "Somebody else has logged in")
        .ok();
    return bakery
        .post("/api/bill/create", "toId", bakery.id(), "amount", 7, "memo", "Cake")
        .text("billId");
  }

  private static void picture(Browser browser, String name) throws IOException {
    browser.eventually(() -> assertThat(browser.count(".loading")).isZero());
    for (int width : List.of(375, 1280)) {
      browser.prefer(width == 375 ? "dark" : "light").resize(width, 880);
      String file = "console-%s-%d.png".formatted(name, width);
      Files.write(FOLDER.resolve(file), browser.picture());
      assertThat(browser.evaluate("document.documentElement.scrollWidth <= innerWidth"))
          .as(file)
          .isEqualTo(true);
    }
  }
}
