package org.coinledger.pages;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.zxing.BinaryBitmap;
import com.google.zxing.DecodeHintType;
import com.google.zxing.RGBLuminanceSource;
import com.google.zxing.common.HybridBinarizer;
import com.google.zxing.qrcode.QRCodeReader;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import org.coinledger.testing.OfThePageAlone;
import org.coinledger.testing.OnBothBackends;
import org.coinledger.testing.Player;
import org.coinledger.testing.SlowOnAws;
import org.coinledger.testing.TestBank;
import org.junit.jupiter.api.extension.ExtendWith;
import org.openqa.selenium.Keys;

@ExtendWith(Chromium.class)
class PaymentPageTest {
  static final String HTML_NAME = "<img src=x onerror=alert(1)><b>Eve</b>";

  @OnBothBackends({"AMOUNT=5", "COIN_TRUSTED_IPS=none"})
  @SlowOnAws
  void newcomerClaimsAndPaysOnceByDoubleClickAndNamesStayText(TestBank bank, Browser browser) {
    Player eve = bank.register(HTML_NAME);
    browser
        .open(bank.url())
        .enterCredentials("Ada")
        .eventually(() -> assertThat(browser.textOf("[role=alert]")).contains("password"));
    browser.click("Create account").type("Username", "Ada").type("Password", "a secret");
    browser.type("Once more", "a secert" + Keys.ENTER).sees("differ");
    browser.type("Once more", "a secret" + Keys.ENTER).sees("Save your backup codes", "Copy");
    assertThat(browser.count(".codes li")).isEqualTo(12);
    browser.closeDialog();
    browser.sees("0.00 coins", "No transactions");
    browser.doubleClick("Claim").sees("You claimed 5.00", "5.00 coins", "Claim in ", "Peak 5.00");

    browser.click("Pay").type("To", eve.id()).type("Amount", "1,000" + Keys.ENTER);
    browser.sees("thousands or decimals").type("Amount", "0.123456789" + Keys.ENTER);
    browser.sees("at most 8 decimals").type("Amount", "6" + Keys.ENTER);
    browser.click("Pay now").sees("Refused.").closeDialog();
    browser.type("Amount", "1,25").doubleClick("Review payment");
    browser.sees("Confirm payment", "1.25 coins", HTML_NAME, eve.id());
    assertThat(eve.balance()).isEqualTo("0");
    browser.doubleClick("Pay now").sees("Payment sent", "Completed", HTML_NAME).click("Done");

    browser.click("History").sees(HTML_NAME, "−1.25", "+5.00");
    bank.advanceAndTick(Duration.ofMinutes(2));
    browser.click("Leaderboard").sees(HTML_NAME, "3.75");
    assertThat(browser.count("img, b")).isZero();
    assertThat(eve.balance()).isEqualTo("1.25");
  }

  @OnBothBackends
  @SlowOnAws
  void paymentWithoutAnAnswerIsNoSuccessAndIsPaidOnceHoweverOftenItIsSent(
      TestBank bank, Browser browser) {
    Player ada = bank.playerWith("90071992.54740993");
    Player bob = bank.player();
    bank.restart("QUEUE_WAIT_TIMEOUT_MS=100");
    bank.admin().post("/api/admin/queue/pause").ok();
    browser.logIn(bank, ada).sees("90,071,992.54740993");
    browser.open(bank.url() + "/#/pay?to=" + bob.id()).type("Amount", "2" + Keys.ENTER);

    browser.block("*/api/transfer").click("Pay now").sees("Not confirmed yet", "did not answer");
    browser.block().eventually(() -> assertThat(queued(ada)).hasSize(1));
    browser.reload().type("Amount", "2.0" + Keys.ENTER).sees("You sent this before");
    bank.admin().post("/api/admin/queue/resume").ok();
    bank.awaitIdle();
    browser.eventually(
        () -> {
          // The page asks for this only if the reload came before the bank had named the payment.
          browser.clickIfThere("Check again");
          assertThat(browser.textOf("dialog")).contains("What you sent before went through");
        });
    assertThat(bob.balance()).isEqualTo("2");
  }

  @OnBothBackends
  @SlowOnAws
  void paymentThatOutlastsItsWaitIsFollowedToItsEndAndCanBeMadeAgain(
      TestBank bank, Browser browser) {
    Player ada = bank.playerWith(5);
    Player bob = bank.player();
    browser.logIn(bank, ada).open(bank.url() + "/#/pay?to=" + bob.id());
    browser.sendHeaders(Map.of("Prefer", "respond-async"));
    bank.admin().post("/api/admin/queue/pause").ok();
    browser.type("Amount", "2" + Keys.ENTER).click("Pay now").sees("waiting in the queue");
    bank.admin().post("/api/admin/queue/resume").ok();
    browser.sees("Payment sent").click("Done");

    bank.admin().post("/api/admin/queue/pause").ok();
    browser.type("Amount", "2" + Keys.ENTER).click("Pay now").sees("waiting in the queue").reload();
    bank.admin().post("/api/admin/queue/resume").ok();
    browser.sees("What you sent has gone through");
    assertThat(bob.balance()).isEqualTo("4");

    browser.type("Amount", "2" + Keys.ENTER).click("Pay now").sees("Refused.");
  }

  @OnBothBackends
  @OfThePageAlone
  void whatWasJustMadeShowsWhileTheListsLagAndReceiptPrintsAlone(TestBank bank, Browser browser) {
    Player ada = bank.playerWith(5);
    Player bob = bank.player();
    browser.logIn(bank, ada).freezeLists("/api/transactions", "/api/cards", "/api/bill/list/to");
    browser.click("Cards").sees("No limited cards").click("New card");
    browser.type("Label", "fresh" + Keys.ENTER).sees("Card code").closeDialog().sees("fresh");
    assertThat(ada.get("/api/cards").json().at("/cards/0/scopes")).hasToString("[\"read\"]");
    browser.click("Revoke").click("Revoke card").sees("No limited cards");

    browser.click("Bills").sees("No open bills").click("New bill").type("Amount", "7" + Keys.ENTER);
    browser.sees("Share this bill").closeDialog().sees("7.00", "Anyone with the link");
    browser.click("Cancel").click("Cancel bill").sees("No open bills");

    browser.click("Pay").sees("Nobody yet").type("To", "\u200b" + bob.id() + "\u00a0");
    browser.type("Amount", "2" + Keys.ENTER).click("Pay now").sees("Completed");
    String txId = browser.textOf("dialog code");
    browser.click("Done").click("History").sees("−2.00").click("Look up an id");
    browser.type("Transaction id", "nothing" + Keys.ENTER).sees("No transaction has that id");
    browser.type("Transaction id", " `" + txId + "` " + Keys.ENTER).sees("Completed", "Print");
    assertThat(browser.medium("print").textOf("body"))
        .contains(txId, bob.name(), "Anyone can check")
        .doesNotContain("Print", "Leaderboard");
  }

  @OnBothBackends
  @OfThePageAlone
  void paymentByNameWithMemoIsPutOffMovedAndRunNow(TestBank bank, Browser browser) {
    Player ada = bank.playerWith(5);
    Player bob = bank.register("Bob the Builder");
    LocalDateTime later = LocalDate.now(ZoneOffset.UTC).plusDays(30).atTime(9, 30);
    browser.logIn(bank, ada).click("Pay").type("Amount", "2").type("To", "Bobby" + Keys.ENTER);
    browser.sees("Nobody has that username").type("To", "@bob the builder ");
    browser.type("Memo (optional)", "roof").click("Pay later").pick("Pay on", later);
    browser.click("Review payment").sees(bob.id(), "roof").click("Pay then");
    browser.sees("Not paid yet", "roof", "9:30").click("Change date");
    browser.pick("Pay on", later.plusHours(1)).click("Save date").sees("10:30");
    assertThat(bob.balance()).isEqualTo("0");

    browser.click("Pay now").sees("Pay it now?").click("Pay now").sees("−2.00", "roof");
    browser.seesNo("Not paid yet");
    assertThat(bob.get("/api/transactions").text("transactions/0/memo")).isEqualTo("roof");
  }

  private static List<String> queued(Player player) {
    return player.get("/api/operations?state=queued").each("operations", "txId");
  }

  @OnBothBackends
  @OfThePageAlone
  void qrCodeOfBillLeadsThroughLoginToItsPayment(TestBank bank, Browser browser) throws Exception {
    Player shop = bank.register("Corner shop");
    Player ada = bank.playerWith(10);
    browser.logIn(bank, shop).click("Bills").sees("No open bills").click("New bill");
    browser.type("Amount", "9" + Keys.ENTER).sees("Share this bill").closeDialog();
    browser.click("Cancel").click("Cancel bill").sees("No open bills").click("New bill");
    browser.type("Amount", "3.5" + Keys.ENTER).sees("Share this bill");
    String link = scan(browser.pictureOf(".qr"));
    assertThat(link).isEqualTo(browser.textOf("dialog code"));
    browser.closeDialog().click("Account").click("Log out").sees("New here?");

    browser.open(link).enterCredentials(ada.name()).sees("3.50 coins", "Corner shop");
    browser
        .click("Bills")
        .click("Pay by id")
        .type("The bill’s id or link", link + " " + Keys.ENTER);
    browser.click("Pay this bill").click("Pay now").sees("Bill paid").click("Done");
    browser.sees("This bill is paid").open(link + "0").sees("No such bill");
    assertThat(shop.balance()).isEqualTo("3.5");
  }

  private static String scan(byte[] png) throws Exception {
    BufferedImage image = ImageIO.read(new ByteArrayInputStream(png));
    int width = image.getWidth();
    int[] pixels = image.getRGB(0, 0, width, image.getHeight(), null, 0, width);
    RGBLuminanceSource source = new RGBLuminanceSource(width, image.getHeight(), pixels);
    return new QRCodeReader()
        .decode(
            new BinaryBitmap(new HybridBinarizer(source)),
            Map.of(DecodeHintType.PURE_BARCODE, true))
        .getText();
  }
}
