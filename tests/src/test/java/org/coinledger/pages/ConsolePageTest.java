package org.coinledger.pages;

import static org.assertj.core.api.Assertions.assertThat;

import org.coinledger.operations.TxId;
import org.coinledger.queue.DeadLetters;
import org.coinledger.testing.OfThePageAlone;
import org.coinledger.testing.OnBothBackends;
import org.coinledger.testing.Player;
import org.coinledger.testing.SlowOnAws;
import org.coinledger.testing.TestBank;
import org.junit.jupiter.api.extension.ExtendWith;
import org.openqa.selenium.Keys;

@ExtendWith(Chromium.class)
class ConsolePageTest {
  @OnBothBackends
  @OfThePageAlone
  void operatorMintsOnceAuditsSearchesAndIsLogged(TestBank bank, Browser browser) {
    Player eve = bank.register(PaymentPageTest.HTML_NAME);
    browser.open(bank.url() + "/admin").type("Admin token", eve.session() + Keys.ENTER);
    browser.sees("not an admin token").openConsole(bank);
    browser.sees("Store up", "Queue up", "Throughput", "Latency", "Queue depth", "Queue age");

    browser
        .click("Money")
        .click("Mint")
        .type("To", eve.name())
        .type("Amount", "90071992.54740993" + Keys.ENTER);
    browser.sees(eve.name(), eve.id()).doubleClick("Mint now").sees("Minted").click("Run audit");
    browser.sees("add up to what was minted");
    assertThat(browser.textOf(".facts dd")).isEqualTo("90,071,992.54740993");
    assertThat(eve.balance()).isEqualTo("90071992.54740993");

    eve.pay(bank.player(), "99999999", "txId", "too-much").fails(400, "INSUFFICIENT_FUNDS");
    browser.click("Payments").click("Refused").click("too-much").sees("Attempts", "99,999,999.00");
    browser.type("Search", eve.id() + Keys.ENTER).sees(eve.name(), "The bank");
    assertThat(browser.count("img, b")).isZero();
    browser.type("Search", "no/such?id" + Keys.ENTER).sees("Nothing found");
    browser.click("Admin log").sees("admin minted 90071992.54740993 coins for " + eve.name());
    browser.click("Log out").sees("Operators only");
  }

  @OnBothBackends
  @SlowOnAws
  void operatorRetriesAndDiscardsDeadLettersAndPausesTheQueue(TestBank bank, Browser browser) {
    Player ada = bank.playerWith(10);
    Player bob = bank.player();
    kill(bank, ada, bob, "first", 1);
    kill(bank, ada, bob, "second", 2);
    browser.openConsole(bank).click("Pause").click("Pause queue").sees("The queue is paused");
    browser
        .click("Dead letters")
        .sees(
            "first",
            "second",
            "gave up delivering",
            ada.name(),
            DeadLetters.MAX_FAILURES + " attempts");
    browser.click("Retry").seesNo("first").click("Discard");
    browser.type("Reason", "Out of date").click("Discard it");
    browser.sees("No dead letters").click("Overview").sees("Oldest waiting");
    assertThat(bob.balance()).isEqualTo("0");

    browser.click("Resume").sees("The queue is running");
    bank.awaitIdle();
    assertThat(bob.balance()).isEqualTo("1");
    browser
        .click("Limits")
        .type("Operations a second", "50" + Keys.ENTER)
        .sees("at most 50 a second");
    assertThat(ada.awaitResult("second").text("state")).isEqualTo("cancelled");

    kill(bank, ada, bob, "third", 3);
    kill(bank, ada, bob, "fourth", 4);
    browser
        .click("Dead letters")
        .sees("third", "fourth")
        .click("Retry all")
        .sees("No dead letters");
    bank.awaitIdle();
    assertThat(bob.balance()).isEqualTo("8");
  }

  @OnBothBackends
  @OfThePageAlone
  void deadLettersAreFilteredPagedAndDiscardedInBulk(TestBank bank, Browser browser) {
    Player ada = bank.playerWith(10);
    Player bob = bank.player();
    for (int i = 10; i <= 30; i++) {
      kill(bank, ada, bob, "spam-" + i, 1);
    }
    kill(bank, ada, bob, "rent", 2);
    kill(bank, ada, bob, "wage", 3);

    browser.openConsole(bank).click("Dead letters").sees("spam-10").seesNo("wage");
    browser.click("Next").sees("Page 2", "wage").click("Previous").sees("spam-10");
    browser.type("Filter", "SPAM" + Keys.ENTER).click("Discard all that match");
    browser.sees("Discard 21 dead letters?").type("Reason", "Spam" + Keys.ENTER);
    browser.sees("21 discarded", "No dead letter matches").click("Dead letters").sees("rent");

    browser.evaluate("document.querySelector('[aria-label=\"Select rent\"]').click()");
    browser.click("Retry 1 ticked").seesNo("rent").click("wage");
    browser.sees("gave up delivering", "Discard").click("Retry").sees("1 sent back");
    browser.eventually(() -> assertThat(bob.balance()).isEqualTo("5"));
  }

  /** Makes a dead letter of a payment that the queue never delivers. */
  static void kill(TestBank bank, Player from, Player to, String txId, int coins) {
    bank.faults().dropMessages(message -> true);
    from.async().post("/api/transfer", "toId", to.id(), "amount", coins, "txId", txId).expect(202);
    for (int i = 0; i < DeadLetters.MAX_FAILURES; i++) {
      bank.ledger().pipeline().deadLetters().undelivered(new TxId(txId));
    }
    bank.faults().clear();
  }
}
