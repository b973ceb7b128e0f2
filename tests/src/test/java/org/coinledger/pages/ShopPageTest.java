package org.coinledger.pages;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import org.coinledger.testing.Client;
import org.coinledger.testing.OfThePageAlone;
import org.coinledger.testing.OnBothBackends;
import org.coinledger.testing.Player;
import org.coinledger.testing.Reply;
import org.coinledger.testing.TestBank;
import org.junit.jupiter.api.extension.ExtendWith;
import org.openqa.selenium.Keys;

@ExtendWith(Chromium.class)
class ShopPageTest {
  private static final String MEMO = "<b>Sword</b> & shield";

  @OnBothBackends("COIN_TRUSTED_IPS=none")
  @OfThePageAlone
  void visitorPaysBillByCardOnPhoneAndGoesBackToTheShop(TestBank bank, Browser browser) {
    Player shop = bank.register("Corner shop");
    Player ada = bank.playerWith(10);
    String thanks = bank.url() + "/admin?order=7";
    String host = bank.url().replace("http://", "");
    String id =
        shop.post(
                "/api/bill/create",
                "toId",
                shop.id(),
                "amount",
                3,
                "memo",
                MEMO,
                "returnUrl",
                thanks)
            .text("billId");
    String link = bank.url() + "/#/bill?id=";
    browser.resize(360, 740).open(link + id).sees("3.00 coins", "Corner shop", MEMO, host);
    browser.click("Pay with a card code").type("Card code", "0".repeat(32) + Keys.ENTER);
    browser.sees("not known").type("Card code", shop.card() + Keys.ENTER).sees("that is paid");
    browser.type("Card code", " " + ada.card() + "\u00a0" + Keys.ENTER).click("Pay now");
    browser.eventually(() -> assertThat(browser.evaluate("location.href")).isEqualTo(thanks));
    assertThat(shop.balance()).isEqualTo("3");

    browser.open(link + id).sees("This bill is paid", "Back to " + host).click("Receipt");
    browser.sees("Completed", MEMO);
    assertThat(browser.evaluate("JSON.stringify([localStorage, sessionStorage])"))
        .isEqualTo("[{},{}]");
    browser.open(link + ada.pay(shop, 1).ok().txId()).sees("No such bill");
  }

  @OnBothBackends("COIN_TRUSTED_IPS=none")
  @OfThePageAlone
  void shopRefundsInPartsEndsHoldsAndDismissesBill(TestBank bank, Browser browser) {
    Player shop = bank.player();
    Player ada = bank.playerWith(20);
    ada.pay(shop, 5, "memo", MEMO).ok();
    browser.logIn(bank, shop).click("+5.00").sees(MEMO).click("Give a refund");
    browser.type("Amount", "2" + Keys.ENTER).click("Refund now").sees("Refund sent").click("Done");
    browser.sees("−2.00").click("+5.00").click("Give a refund").sees("up to 3.00");
    browser.click("Review refund").click("Refund now").sees("Refund sent").click("Done");
    assertThat(ada.balance()).isEqualTo("20");

    ada.post("/api/holds", "toId", shop.id(), "amount", 8, "memo", "bid").ok();
    browser.click("Holds").sees("Held for you", "bid").click("Take coins");
    browser.type("Amount", "9" + Keys.ENTER).type("Amount", "6" + Keys.ENTER).sees("2.00");
    browser.click("Take now").sees("Payment received", "6.00").click("Done").sees("No coins are");
    ada.post("/api/holds", "toId", shop.id(), "amount", 4).ok();
    shop.post("/api/holds", "toId", ada.id(), "amount", 1).ok();
    browser.reload().sees("Held from your balance").click("Give back").click("Give back now");
    browser.sees("have gone back").seesNo("Held for you");
    assertThat(ada.balance()).isEqualTo("14");

    ada.post("/api/bill/create", "fromId", shop.id(), "toId", ada.id(), "amount", 99).ok();
    browser.click("Bills").click("Review").sees("That is not enough").click("Bills");
    browser.click("Dismiss").click("Dismiss bill").sees("Nothing to pay");
    assertThat(browser.count("b")).isZero();
  }

  @OnBothBackends("COIN_TRUSTED_IPS=none")
  @OfThePageAlone
  void playerLowersWhatAppAsksForOrDeniesIt(TestBank bank, Browser browser) {
    Player ada = bank.playerWith(10);
    Client app = bank.anonymous();
    List<String> scopes = List.of("read", "history", "pay");
    Reply asked = app.post("/api/connect", "name", MEMO, "scopes", scopes, "dailyLimit", 5).ok();
    browser.open(bank.url() + "/#/connect?code=" + asked.text("userCode")).sees("An app asks");
    browser.enterCredentials(ada.name()).sees(MEMO).toggle("See history");
    browser.type("Limit a day", "6" + Keys.ENTER).sees("5.00 or lower");
    browser.type("Limit a day", "2" + Keys.ENTER).sees("The app is connected");
    browser.click("See my cards").sees("See balance, Make payments", "of 2.00 spent today");
    Reply granted = app.post("/api/connect/token", "deviceCode", asked.text("deviceCode")).ok();
    assertThat(granted.text("userId")).isEqualTo(ada.id());

    String code = app.post("/api/connect", "name", "greedy", "scopes", scopes).text("userCode");
    browser.click("Connect an app with its code");
    browser.type("The code that the app shows", "nonsense" + Keys.ENTER).sees("wrong, used");
    browser.type("The code that the app shows", " " + code.toLowerCase(Locale.ROOT) + Keys.ENTER);
    browser.sees("greedy", "no limit a day").click("Deny").sees("You said no");
    assertThat(ada.get("/api/cards").each("cards", "id")).hasSize(1);
  }
}
