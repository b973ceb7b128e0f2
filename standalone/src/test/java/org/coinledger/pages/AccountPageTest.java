package org.coinledger.pages;

import static org.assertj.core.api.Assertions.assertThat;

import org.coinledger.testing.OnBothBackends;
import org.coinledger.testing.Player;
import org.coinledger.testing.Reply;
import org.coinledger.testing.TestBank;
import org.junit.jupiter.api.extension.ExtendWith;
import org.openqa.selenium.Keys;

@ExtendWith(Chromium.class)
class AccountPageTest {
  @OnBothBackends
  void playerStaysLoggedInThroughNewPasswordAndNameAndThenUnregisters(
      TestBank bank, Browser browser) {
    Player ada = bank.playerWith(10);
    ada.post("/api/cards", "label", "left behind").ok();
    ada.pay(bank.player(), 1, "delay", 3_600_000).expect(202);
    browser.logIn(bank, ada).click("Account").type("New password", "a new one");
    browser.type("Once more", "a new eno" + Keys.ENTER).sees("differ");
    browser.type("Once more", "a new one" + Keys.ENTER).sees("Password changed");
    browser.sees("Main card", "Limited cards", "Later payments").seesNo("Webhooks");
    browser.click("Limited cards").sees("left behind");
    ada.get("/api/me").fails(403, "UNAUTHORIZED");

    browser.click("Account").click("Change username").type("New username", "Lovelace");
    browser.type("Your password", "mistyped" + Keys.ENTER).sees("That is not your password");
    browser.type("Your password", "a new one" + Keys.ENTER).sees("Logged in as Lovelace");
    assertThat(logIn(bank, "Lovelace", "a new one").text("userId")).isEqualTo(ada.id());

    browser.click("Delete my login").sees("still has 10.00 coins");
    browser.type("Your password", "a new one" + Keys.ENTER).sees("New here?");
    logIn(bank, "Lovelace", "a new one").fails(200, "WRONG_CREDENTIALS");
  }

  private static Reply logIn(TestBank bank, String name, String password) {
    return bank.anonymous().post("/api/login", "username", name, "password", password);
  }
}
