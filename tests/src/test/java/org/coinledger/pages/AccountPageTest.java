package org.coinledger.pages;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.coinledger.testing.Client;
import org.coinledger.testing.OfThePageAlone;
import org.coinledger.testing.OnBothBackends;
import org.coinledger.testing.Player;
import org.coinledger.testing.Reply;
import org.coinledger.testing.TestBank;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

@ExtendWith(Chromium.class)
class AccountPageTest {
  @OnBothBackends("COIN_TRUSTED_IPS=none")
  @OfThePageAlone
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

  @OnBothBackends("COIN_TRUSTED_IPS=none")
  @OfThePageAlone
  void ownerTakesStolenAccountBackAndSavesNewCodes(
      TestBank bank, Browser browser, @TempDir Path folder) {
    Player thief = bank.playerWith(10);
    String card = thief.card();
    thief.post("/api/backup/create").ok();
    String leaked = thief.get("/api/backup/list").text("backups/0");
    thief.pay(bank.player(), 9, "delay", 3_600_000).expect(202);
    browser.logIn(bank, thief).click("Backup codes").click("Replace my codes");
    browser.click("Replace codes").sees("Save your backup codes").seesNo(leaked).click("Done");

    browser.click("Account").click("My account was stolen").type("New password", "mine again");
    browser.type("Once more", "mine again" + Keys.ENTER).sees("yours alone again");
    browser.sees("Backup codes\n12", "Later payments\n1", "Schedules\n0");
    thief.get("/api/me").fails(403, "UNAUTHORIZED");
    bank.anonymous().post("/api/card/info", "cardCode", card).fails(404, "CARD_NOT_FOUND");

    String saved = browser.click("Get new backup codes").download("Download", folder);
    Client owner =
        bank.anonymous().bearer(logIn(bank, thief.name(), "mine again").text("sessionId"));
    assertThat(saved).contains(thief.id(), owner.get("/api/backup/list").text("backups/11"));
  }

  @OnBothBackends("COIN_TRUSTED_IPS=none")
  @OfThePageAlone
  void loginLinkLeadsToFirstPasswordAndFreezeIsExplained(TestBank bank, Browser browser) {
    String account = "/api/admin/accounts/4242";
    bank.mint("4242", 10);
    String code = bank.admin().post(account + "/login-link", "reason", "asked").text("code");
    String link = bank.url() + "/#/link?code=" + code;
    browser.open(link).sees("Set a name and a password", "4242");
    assertThat(browser.evaluate("location.hash")).isEqualTo("#/welcome");
    browser.click("Not now").click("Account").type("Username", "Grace");
    browser.type("New password", "at last").type("Once more", "at last" + Keys.ENTER);
    browser.sees("Logged in as Grace");
    assertThat(logIn(bank, "Grace", "at last").text("userId")).isEqualTo("4242");
    browser.open(link).sees("logged in already").click("Use the link").sees("Ask for a new");

    bank.admin().post(account + "/freeze", "reason", "<b>duped</b> items").ok();
    browser.click("Inbox").sees("An operator has frozen your account", "An operator froze");
    browser.sees("Reason: <b>duped</b> items").click("Pay").type("To", bank.player().name());
    browser.type("Amount", "1" + Keys.ENTER).click("Pay now").sees("Refused.", "frozen");
    bank.admin().post("/api/admin/burn", "fromId", "4242", "amount", 3, "reason", "fine").ok();
    bank.admin().post(account + "/unfreeze", "reason", "cleared").ok();
    browser.closeDialog().seesNo("has frozen").click("Inbox");
    browser.sees("An operator took 3.00 coins", "Reason: fine", "unfroze", "made a login link");
  }

  private static Reply logIn(TestBank bank, String name, String password) {
    return bank.anonymous().post("/api/login", "username", name, "password", password);
  }
}
