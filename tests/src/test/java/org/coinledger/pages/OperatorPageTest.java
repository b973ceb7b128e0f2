package org.coinledger.pages;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.coinledger.testing.OfThePageAlone;
import org.coinledger.testing.OnBothBackends;
import org.coinledger.testing.Player;
import org.coinledger.testing.SlowOnAws;
import org.coinledger.testing.TestBank;
import org.junit.jupiter.api.extension.ExtendWith;
import org.openqa.selenium.Keys;

/** An operator helps players in the console. */
@ExtendWith(Chromium.class)
class OperatorPageTest {
  private static final long DAY_MS = Duration.ofDays(1).toMillis();

  @OnBothBackends
  @SlowOnAws
  void aPlayerIsFoundFrozenRepaidAndLetBackIn(TestBank bank, Browser browser) {
    Player ada = bank.register("Ada");
    Player thief = bank.register("mallory");
    Player bakery = bank.player();
    bank.mint(ada.id(), 10);
    ada.pay(thief, 8, "txId", "stolen").ok();

    browser.openConsole(bank).type("Search", "ADA" + Keys.ENTER).sees(ada.id(), "2.00", "mallory");
    browser.click("Freeze").type("Reason", "Somebody has your password").click("Freeze account");
    browser.sees("This account cannot pay. Reason: Somebody has your password");
    ada.pay(thief, 2).fails(403, "ACCOUNT_FROZEN");

    browser.click("stolen").click("Reverse").type("Reason", "Theft" + Keys.ENTER);
    browser.sees("8.00", "mallory", "Back to").doubleClick("Reverse now").sees("given back");
    assertThat(buttons(browser)).isEmpty();
    assertThat(ada.balance()).isEqualTo("10");

    browser.click("Ada").click("Secure").type("Reason", "Theft").click("Secure account");
    browser.click("Make a login link").click("Make link").sees("It works once");
    String link = browser.textOf("dialog .copyable code");
    browser.closeDialog().click("Unfreeze").click("Unfreeze account").sees("Freeze");
    browser.click("Admin log").sees("admin froze Ada", "reversed stolen", "Reason: Theft");

    browser.forget().open(link).sees("Set a name and a password", ada.id());
    browser.type("New password", "a new one").type("Once more", "a new one" + Keys.ENTER);
    browser.sees("Recent activity").click("Pay").type("To", bakery.id());
    browser.type("Amount", "3" + Keys.ENTER).click("Pay now").sees("Completed");
    assertThat(bakery.balance()).isEqualTo("3");
    assertThat(thief.balance()).isEqualTo("0");
    assertThat(
            bank.anonymous()
                .post("/api/login", "username", "Ada", "password", "a new one")
                .text("userId"))
        .isEqualTo(ada.id());
  }

  @OnBothBackends
  @OfThePageAlone
  void anAccountsPageShowsWhatItHasSetUpAndActsOnIt(TestBank bank, Browser browser) {
    bank.restart("COIN_WEBHOOK_ALLOW_PRIVATE=true");
    Player ada = bank.playerWith(20);
    Player shop = bank.register(PaymentPageTest.HTML_NAME);
    ada.post("/api/cards", "label", "Shop plugin", "dailyLimit", 5).ok();
    ada.post("/api/webhooks", "url", bank.url() + "/hook", "events", List.of("bill.paid")).ok();
    ada.put(
            "/api/schedules/bread",
            "toId",
            shop.id(),
            "amount",
            1,
            "every",
            DAY_MS * 7,
            "startDate",
            bank.clock().nowMs() + DAY_MS)
        .ok();
    ada.post("/api/holds", "toId", shop.id(), "amount", 4, "memo", "Deposit").ok();
    ada.pay(shop, 1, "txId", "early", "delay", DAY_MS).expect(202);
    ada.pay(shop, 2, "txId", "never", "delay", DAY_MS).expect(202);
    String bill = shop.post("/api/bill/create", "toId", shop.id(), "amount", 3).text("billId");

    browser.openConsole(bank).click("Accounts").click(ada.name());
    browser.sees("Shop plugin", "bread", "Every 7 d", "Deposit", "bill.paid", shop.name());
    assertThat(browser.count("img, b")).isZero();
    browser.click("Release").type("Reason", "Shop closed" + Keys.ENTER).click("Release now");
    browser.sees("Released 4.00").seesNo("On hold");
    browser.click("Burn").type("Amount", "5").type("Reason", "Fine" + Keys.ENTER);
    browser.doubleClick("Burn now").sees("Burnt 5.00", "15.00");

    browser.click("Delayed").click("early").click("Run now").click("Run it now");
    browser.eventually(() -> assertThat(shop.balance()).isEqualTo("1"));
    browser.type("Search", "never" + Keys.ENTER).sees("2.00 coins").click("Cancel");
    browser.type("Reason", "A & B?" + Keys.ENTER).sees("cancelled");
    assertThat(ada.balance()).isEqualTo("14");
    browser.type("Search", bill + Keys.ENTER).sees("3.00 coins", "Payable to", shop.name());
    browser.click("Admin log").sees("Reason: A & B?");
  }

  @OnBothBackends
  @OfThePageAlone
  void aMintThatIsTypedAgainWithAnotherReasonIsStillOneMint(TestBank bank, Browser browser) {
    Player ada = bank.register("ada");
    Player squatter = bank.register(ada.id());
    bank.restart("QUEUE_WAIT_TIMEOUT_MS=200");
    bank.admin().post("/api/admin/queue/pause").ok();

    browser.openConsole(bank).type("Search", ada.id() + Keys.ENTER).sees("ada", squatter.id());
    browser.click("Money").click("Mint").type("To", ada.id()).type("Amount", "5");
    browser.type("Reason (optional)", "Prize" + Keys.ENTER).click("Mint now");
    browser.sees("Not confirmed yet").closeDialog().click("Mint").type("To", "ada");
    browser.type("Amount", "5" + Keys.ENTER).sees("You sent this before");
    bank.admin().post("/api/admin/queue/resume").ok();

    browser.sees("Nothing more has been sent");
    assertThat(bank.balance(ada.id())).isEqualTo("5");
    assertThat(bank.admin().get("/api/admin/log").each("actions", "reason")).contains("Prize");
  }

  @OnBothBackends
  @OfThePageAlone
  void aLinkOpensAnAccountForANumberThatHasNone(TestBank bank, Browser browser) {
    browser.openConsole(bank).type("Search", "<@4242>" + Keys.ENTER).sees("Nothing found");
    browser.click("Open this account with a login link").click("Make link");
    browser.eventually(() -> assertThat(browser.count("main .party")).isOne());

    browser.sees("/#/link?code=").closeDialog().click("4242").sees("No name", "No transactions");
  }

  @OnBothBackends
  @OfThePageAlone
  void aRoleSeesOnlyTheControlsThatItMayUse(TestBank bank, Browser browser) {
    Player ada = bank.playerWith(10);
    Player bob = bank.player();
    ada.pay(bob, 1, "txId", "paid").ok();
    ada.pay(bob, 1, "txId", "later", "delay", DAY_MS).expect(202);
    ada.post("/api/holds", "toId", bob.id(), "amount", 1).ok();
    ConsolePageTest.kill(bank, ada, bob, "stuck", 1);
    String viewer =
        bank.admin().post("/api/admin/tokens", "name", "vic", "role", "viewer").text("token");
    browser.openConsole(bank).click("Tokens").click("New token").type("Name", "mia");
    browser.choose("Moderator").click("Make token").sees("not shown again");
    String moderator = browser.textOf("dialog code");
    browser.closeDialog().click("Log out");

    assertThat(controlsOf(viewer, bank, ada, browser)).containsOnly("Run audit");
    browser.click("Log out");
    assertThat(controlsOf(moderator, bank, ada, browser))
        .containsOnly(
            "Limits",
            "Pause",
            "Freeze",
            "Run now",
            "Cancel",
            "Retry",
            "Discard",
            "Retry all",
            "Discard all",
            "Run audit");

    browser.click("Log out").sees("Operators only").openConsole(bank).click("Tokens");
    browser.click("Revoke").sees("Revoke vic?").click("Revoke token").seesNo("vic");
    bank.anonymous().bearer(viewer).get("/api/admin/me").fails(403, "UNAUTHORIZED");
  }

  /** The buttons of every page. */
  private static List<String> controlsOf(String token, TestBank bank, Player ada, Browser browser) {
    browser.type("Admin token", token + Keys.ENTER).sees("Log out");
    return Map.of(
            "",
            "The queue is",
            "accounts?id=" + ada.id(),
            "Open holds",
            "payments?id=paid",
            "Finished",
            "payments?id=later",
            "Runs",
            "payments?id=stuck",
            "gave up delivering",
            "dead",
            "Failed operations",
            "money",
            "Money supply",
            "tokens",
            "tok_",
            "search?q=4242",
            "Nothing found")
        .entrySet()
        .stream()
        .flatMap(
            page -> {
              browser.open(bank.url() + "/admin#/" + page.getKey()).sees(page.getValue());
              return buttons(browser.seesNo("Loading")).stream();
            })
        .toList();
  }

  private static List<String> buttons(Browser browser) {
    Object labels =
        browser.evaluate(
            "[...document.querySelectorAll('main > div button[type=button]')]"
                + ".map((button) => button.innerText).join('\\n')");
    return labels.toString().lines().toList();
  }
}
