package org.coinledger.pages;

import static org.assertj.core.api.Assertions.assertThat;

import com.icegreen.greenmail.util.GreenMail;
import jakarta.mail.Multipart;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.concurrent.atomic.AtomicInteger;
import org.coinledger.testing.Client;
import org.coinledger.testing.HttpStub;
import org.coinledger.testing.MailServers;
import org.coinledger.testing.OfThePageAlone;
import org.coinledger.testing.OnBothBackends;
import org.coinledger.testing.Player;
import org.coinledger.testing.TestBank;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

@ExtendWith(Chromium.class)
class WalletPageTest {
  @OnBothBackends
  void paymentArrivesLiveAndEndedSessionLeadsBackToLogin(TestBank bank, Browser browser) {
    Player ada = bank.player();
    Player eve = bank.register(PaymentPageTest.HTML_NAME);
    bank.mint(eve.id(), 10);
    browser.logIn(bank, ada).sees("Live", "0.00 coins");
    eve.pay(ada, "1.5").ok();
    browser.sees("1.50 coins");
    eve.pay(ada, 1).ok();
    browser
        .sees("2.50 coins")
        .click("Inbox")
        .sees(eve.name() + " paid you 1.50", "paid you 1.00", "New");
    browser.click("Mark all read").seesNo("New");

    ada.pay(eve, 2, "delay", 3_600_000, "txId", "later").expect(202);
    browser.click("History").sees("Not paid yet").click("Cancel").seesNo("Not paid yet");
    assertThat(ada.awaitResult("later").text("state")).isEqualTo("cancelled");

    browser.failUntilClick("/api/cards", "Try again").click("Cards").sees("did not answer");
    browser.click("Try again").sees("No limited cards");
    browser.throttleOnce("/api/webhooks").click("Webhooks").sees("No webhooks");
    ada.post("/api/account/change", "password", "another one").ok();
    browser.open(bank.url() + "/#/history").sees("New here?");
  }

  @OnBothBackends
  @OfThePageAlone
  void historyIsPagedAndSearchedAndItsStatementFollowsTheSearch(
      TestBank bank, Browser browser, @TempDir Path folder) {
    Player ada = bank.playerWith(100);
    Player bob = bank.player();
    Player eve = bank.register("=1+1;@SUM(\"é\",2)");
    ada.pay(eve, 7, "memo", "+pão de queijo", "txId", "-wanted").ok();
    for (int i = 1; i <= 20; i++) {
      ada.pay(bob, "0.00000001").ok();
    }
    browser.logIn(bank, ada).click("History").click("Next").sees("Page 2", "+100.00");
    LocalDate today = LocalDate.now(ZoneOffset.UTC);
    browser.click("Search").pick("Last day", today.minusDays(3)).click("Search");
    browser.sees("Nothing found").click("Search").pick("First day", today.minusDays(2));
    browser.pick("Last day", today.plusDays(2)).type("With", eve.name() + Keys.ENTER);
    browser.sees("−7.00", "pão de queijo").seesNo(bob.name());
    assertThat(browser.download("Download CSV", folder.resolve("search")))
        .startsWith("\uFEFFDate,Transaction,Account,Name,Paid in,Paid out,Memo\r\n")
        .endsWith(
            "Z,\"'-wanted\",\"'%s\",\"'=1+1;'@SUM(\"\"é\"\",2)\",,7.00000000,\"'+pão de queijo\"\r\n"
                .formatted(eve.id()))
        .hasLineCount(2);

    browser.click("Show all").sees(bob.name());
    assertThat(browser.download("Download CSV", folder.resolve("all")).lines())
        .hasSize(23)
        .doesNotHaveDuplicates()
        .last()
        .asString()
        .endsWith("\"The bank\",100.00000000,,");
  }

  @OnBothBackends
  @OfThePageAlone
  void cardsSchedulesAndBackupCodesWorkOnPhone(TestBank bank, Browser browser) {
    Player ada = bank.playerWith(10);
    Player bob = bank.playerWith(7);
    browser.resize(360, 740).logIn(bank, ada).click("More").click("Cards").click("New card");
    browser.sees("Label").press("<i>Shop</i>").toggle("Make payments").click("Create card");
    browser.sees("Set a limit a day").type("Limit a day", "2" + Keys.ENTER).sees("Card code");
    Client card = bank.anonymous().with("X-Card-Code", browser.textOf("dialog code"));
    card.post("/api/transfer", "toId", bob.id(), "amount", 3).fails(403, "CARD_LIMIT");
    browser.closeDialog().sees("<i>Shop</i>", "0.00 of 2.00 spent today");
    browser.click("Revoke").click("Revoke card").sees("No limited cards");

    browser.click("More").click("Schedules").click("New schedule").type("Name", "rent");
    browser.type("To", bob.id()).type("Amount", "4" + Keys.ENTER).sees(bob.name(), "First runs");
    browser.click("Start schedule").sees("active", "Mondays at 9:00", "Next: ");
    assertThat(browser.evaluate("document.documentElement.scrollWidth <= innerWidth"))
        .isEqualTo(true);
    browser.click("Pause").sees("paused");
    assertThat(ada.get("/api/schedules/rent").text("state")).isEqualTo("paused");
    browser.click("Delete").click("Delete schedule").sees("No schedules");

    bob.post("/api/backup/create").ok();
    String code = bob.get("/api/backup/list").text("backups/0");
    browser.click("More").click("Backup codes").click("Show my codes").sees("works once");
    browser.sees(ada.get("/api/backup/list").text("backups/11")).closeDialog();
    browser
        .type("Backup code", code + "\u00a0" + Keys.ENTER)
        .click("Restore")
        .sees("Coins restored");
    assertThat(ada.balance()).isEqualTo("17");
  }

  @OnBothBackends
  @OfThePageAlone
  void mainCardIsReplacedAndScheduleTakesCronPattern(TestBank bank, Browser browser) {
    Player ada = bank.playerWith(10);
    String first = ada.card();
    browser.logIn(bank, ada).click("Cards").click("Show code").sees(first);
    // The label says so for two seconds only, so each look comes with a click.
    browser.eventually(
        () -> {
          String label = browser.textOf(".copyable button");
          browser.evaluate("document.querySelector('.copyable button').click()");
          assertThat(label).isIn("Copied", "Selected");
        });
    browser.closeDialog().click("Replace").click("Replace card").sees("Card code");
    assertThat(browser.textOf("dialog code")).isEqualTo(ada.card()).isNotEqualTo(first);

    browser.closeDialog().click("Schedules").click("New schedule").type("Name", "pizza");
    browser.type("To", bank.player().id()).type("Amount", "1").choose("By a cron pattern");
    browser.type("Cron pattern", "fridays" + Keys.ENTER).sees("must have 5 fields");
    browser.type("Cron pattern", "30 18 * * 5" + Keys.ENTER).click("Start schedule").sees("active");
    assertThat(ada.get("/api/schedules/pizza").text("pattern")).isEqualTo("30 18 * * 5");
  }

  @OnBothBackends("COIN_WEBHOOK_ALLOW_PRIVATE=true")
  @OfThePageAlone
  void webhookShowsItsSecretOnceAndItsDeliveries(TestBank bank, Browser browser)
      throws IOException {
    AtomicInteger status = new AtomicInteger(410);
    try (HttpStub receiver =
        new HttpStub((path, body) -> new HttpStub.Answer(status.get(), "{}"))) {
      String url = "http://" + receiver.address() + "/coins";
      browser.logIn(bank, bank.player()).click("Webhooks").click("New webhook");
      browser.type("URL", url + Keys.ENTER).sees("whsec_").closeDialog().sees(url);
      browser.click("Test").sees("failed", "410").closeDialog().reload().sees("Disabled");
      status.set(200);
      browser.click("Enable").seesNo("Disabled").click("Log").click("Resend");
      browser.sees("delivered", "HTTP 200").closeDialog();
      browser.click("New secret").click("Replace").sees("whsec_").closeDialog();
      browser.click("Delete").click("Delete webhook").sees("No webhooks");
    }
  }

  @OnBothBackends
  @OfThePageAlone
  void playerConfirmsMailAddress(TestBank bank, Browser browser) throws Exception {
    GreenMail mail = MailServers.start();
    try {
      bank.restart(
          "COIN_SMTP_URL=smtp+plain://127.0.0.1:" + mail.getSmtp().getPort(),
          "COIN_MAIL_FROM=bank@example.test");
      Player ada = bank.player();
      browser.logIn(bank, ada).click("Account").type("Address", "ada@example.test" + Keys.ENTER);
      browser.eventually(() -> assertThat(mail.getReceivedMessages()).isNotEmpty());
      Multipart parts = (Multipart) mail.getReceivedMessages()[0].getContent();
      String code =
          parts
              .getBodyPart(0)
              .getContent()
              .toString()
              .replaceFirst("(?s).*code is ([0-9]{8}).*", "$1");
      browser.type("The code sent to ada@example.test", code + Keys.ENTER);
      browser.sees("Notifications go to ada@example.test").click("Remove").sees("Send me a code");
    } finally {
      mail.stop();
    }
  }
}
