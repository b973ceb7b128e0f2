package org.coinledger.pages;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.coinledger.clients.NpmProject;
import org.coinledger.testing.OnBothBackends;
import org.coinledger.testing.Player;
import org.coinledger.testing.TestBank;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(Chromium.class)
class ExampleShopTest {
  private static Path shop;

  @BeforeAll
  static void install(@TempDir Path folder) throws Exception {
    shop = NpmProject.install(folder, "examples/shop.mjs").resolve("shop.mjs");
    assertThat(Files.readAllLines(shop)).hasSizeLessThan(100);
  }

  @OnBothBackends
  void aVisitorBuysOnAPhoneAndIsRefunded(TestBank bank, Browser browser) throws Exception {
    Player owner = bank.register("Map shop");
    Player ada = bank.playerWith(1);
    String card =
        owner
            .post(
                "/api/cards",
                "label",
                "Shop",
                "scopes",
                List.of("receive", "pay"),
                "dailyLimit",
                "0.01")
            .ok()
            .text("cardCode");
    ProcessBuilder node = new ProcessBuilder("node", shop.toString()).redirectErrorStream(true);
    node.environment().putAll(Map.of("COIN_URL", bank.url(), "COIN_CARD", card, "PORT", "0"));
    Process process = node.start();
    try {
      String greeting = process.inputReader(UTF_8).readLine();
      assertThat(greeting).startsWith("The shop is at ");
      String home = greeting.substring(greeting.indexOf("http"));

      browser.resize(360, 740).open(home).click("Buy").sees("Map shop", "Treasure map", "0.0005");
      String checkout = (String) browser.evaluate("location.href");
      String order = owner.get("/api/bills/" + checkout.split("id=")[1]).ok().text("returnUrl");
      browser.open(order).sees("Not paid").seesNo("old oak").open(checkout);
      browser.enterCredentials(ada.name()).click("Pay this bill").click("Pay now");
      browser.sees("Paid. Dig under the old oak.");
      assertThat(owner.balance()).isEqualTo("0.0005");

      browser.click("Refund").sees("Refunded.");
      assertThat(ada.balance()).isEqualTo("1");
      assertThat(ada.get("/api/transactions").ok().text("transactions/0/memo"))
          .isEqualTo("Refund: Treasure map");
    } finally {
      process.destroy();
    }
  }
}
