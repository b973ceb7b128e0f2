package org.coinledger.clients;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.coinledger.testing.OnBothBackends;
import org.coinledger.testing.Player;
import org.coinledger.testing.Reply;
import org.coinledger.testing.TestBank;

/** The Minecraft plugins ignore the status, and search the reply's text for what they need. */
class GamePluginsTest {
  private static final String PAY = "{'fromCard':'%s','toCard':'%s','amount':%s}";

  @OnBothBackends
  void coinCardRegistersEveryPlayerFromOneAddressAndClaimsWithTax(TestBank bank) {
    Wire plugin = Wire.httpUrlConnection(bank);
    String server = bank.player().card();
    String register = "{'username':'%s','password':'a1b2'}";
    bank.register("Steve_1");

    assertThat(plugin.post("/api/register", register, "Steve_1").body()).contains("already taken");
    String session = first("sessionId", plugin.post("/api/register", register, "Steve_2"));
    String card = first("cardCode", plugin.session(session).post("/api/card", "{}"));
    Reply claim = plugin.post("/api/card/claim", "{'cardCode':'%s'}", card);
    Reply tax = plugin.post("/api/card/pay", PAY, card, server, 1.2345678912E-7);
    Reply early = plugin.post("/api/card/claim", "{'cardCode':'%s'}", card);

    assertThat(first("claimed", claim)).isEqualTo("0.00100000");
    assertThat(first("success", tax)).isEqualTo("true");
    assertThat(first("txId", tax)).isEqualTo(tax.txId());
    assertThat(first("coins", plugin.post("/api/card/info", "{'cardCode':'%s'}", server)))
        .isEqualTo("0.00000012");
    assertThat(first("success", early)).isEqualTo("false");
    assertThat(first("error", early)).isEqualTo("COOLDOWN_ACTIVE");
    assertThat(List.of(claim, tax, early)).noneMatch(reply -> reply.body().contains("null"));
  }

  /** CoinShop has no HTTP of its own: it pays from the buyer's card to the seller's by CoinCard. */
  @OnBothBackends
  void coinShopBuysThroughCoinCardWhichCollectsTheRestOnlyOnLowFunds(TestBank bank) {
    Wire plugin = Wire.httpUrlConnection(bank);
    String buyer = bank.playerWith("0.00025").card();
    Player seller = bank.player();
    Predicate<Reply> collectsTheRest =
        reply ->
            reply.body().contains("INSUFFICIENT_FUNDS") || reply.body().contains("insufficient");

    Reply bought = plugin.post("/api/card/pay", PAY, buyer, seller.card(), 1.0E-4);
    Reply older =
        plugin.post(
            "/api/transfer/card",
            "{'cardCode':'%s','toId':'%s','amount':1.0E-4}",
            buyer,
            seller.id());
    Reply tooDear = plugin.post("/api/card/pay", PAY, buyer, seller.card(), 1.0E-4);

    assertThat(List.of(bought, older, tooDear))
        .map(reply -> first("success", reply))
        .containsExactly("true", "true", "false");
    assertThat(tooDear).matches(collectsTheRest);
    assertThat(
            List.of(
                plugin.post("/api/card/pay", PAY, buyer, "insufficient", 1),
                plugin.post("/api/card/pay", PAY, buyer, buyer, 1),
                plugin.post("/api/card/pay", PAY, buyer, seller.card(), "insufficient")))
        .noneMatch(collectsTheRest);
    assertThat(seller.balance()).isEqualTo("0.0002");
  }

  @OnBothBackends
  void coinPluginOffersHttp2AndReadsBalancesAsBareDecimals(TestBank bank) {
    Wire plugin = Wire.javaNetHttp(bank);
    Player bob = bank.player();
    String credentials = "{'username':'alex','password':'%s'}";
    String id = first("userId", plugin.post("/api/register", credentials, "secret"));
    Wire alex =
        plugin.session(first("sessionId", plugin.post("/api/login", credentials, "secret")));
    String card = first("cardCode", alex.post("/api/card", "{}"));

    alex.post("/api/claim", "{}");
    alex.post("/api/transfer", "{'toId':'%s','amount':9.0E-4}", bob.id());
    Reply byCard =
        alex.post(
            "/api/transfer/card",
            "{'cardCode':'%s','toId':'%s','amount':9.988E-5}",
            card,
            bob.id());

    assertThat(alex.get("/api/user/" + id + "/balance").body())
        .containsPattern("\"coins\"\\s*:\\s*0\\.00000012[,}]");
    assertThat(alex.get("/api/transactions?page=1").text("transactions/0/id"))
        .isEqualTo(byCard.json().get("txId").textValue());
    assertThat(alex.get("/api/claim/status").number("cooldownRemainingMs")).isPositive();
    assertThat(
            plugin.post("/api/login", credentials, "un\"escaped").json().get("error").isTextual())
        .isTrue();
    alex.post("/api/backup/create", "{}");
    assertThat(alex.post("/api/backup/list", "{}").json().get("backups")).hasSize(12);

    String bill = "{'fromId':'%s','toId':'%s','amount':1.0E-8,'time':%d}";
    String billId =
        first(
            "billId",
            alex.post("/api/bill/create", bill, id, bob.id(), System.currentTimeMillis()));
    bank.clock().advance(Duration.ofHours(1));
    assertThat(alex.post("/api/bill/list", "{'page':1}").text("toPay/0/id")).isEqualTo(billId);
    assertThat(first("success", alex.post("/api/bill/pay", "{'billId':'%s'}", billId)))
        .isEqualTo("true");
    assertThat(first("success", alex.post("/api/logout", "{}"))).isEqualTo("true");
  }

  /** The value after the first occurrence of a key, quoted or bare. */
  private static String first(String key, Reply reply) {
    Matcher value = Pattern.compile('"' + key + "\"\\s*:\\s*\"?([^\",}]*)").matcher(reply.body());
    assertThat(value.find()).as("%s is in %s", key, reply.body()).isTrue();
    return value.group(1);
  }
}
