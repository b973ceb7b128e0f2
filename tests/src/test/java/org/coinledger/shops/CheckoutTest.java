package org.coinledger.shops;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.Stream;
import org.coinledger.testing.Client;
import org.coinledger.testing.OnBothBackends;
import org.coinledger.testing.Player;
import org.coinledger.testing.Reply;
import org.coinledger.testing.TestBank;

class CheckoutTest {
  @OnBothBackends
  void aShopWithOnlyACardBillsWaitsAndReadsItsHistory(TestBank bank) {
    Player owner = bank.player();
    Player buyer = bank.playerWith(5);
    String code =
        owner
            .post("/api/cards", "label", "shop", "scopes", List.of("receive", "history"))
            .text("cardCode");
    Client shop = bank.anonymous().with("X-Card-Code", code);
    Function<Object, Reply> order =
        amount ->
            shop.with("Idempotency-Key", "order-1")
                .post(
                    "/api/bill/create/card",
                    "toCard",
                    code,
                    "amount",
                    amount,
                    "time",
                    "1h",
                    "memo",
                    "A sword",
                    "reference",
                    "R-77",
                    "returnUrl",
                    "https://shop.example/done?o=1");

    Reply made = order.apply(2).ok();
    String id = made.text("billId");
    assertThat(made.isReplay()).isFalse();
    assertThat(order.apply(2))
        .matches(again -> again.isReplay() && again.body().equals(made.body()));
    order.apply(3).fails(409, "TXID_CONFLICT");
    assertThat(made.text("url")).isEqualTo(bank.url() + "/#/bill?id=" + id);
    Reply open = bank.anonymous().get("/api/bills/" + id).ok();
    assertThat(Stream.of("status", "memo", "toName").map(open::text))
        .containsExactly("open", "A sword", owner.name());

    CompletableFuture<Reply> waiting =
        CompletableFuture.supplyAsync(() -> shop.get("/api/bills/" + id + "?wait=25"));
    buyer.post("/api/bill/pay", "billId", id, "txId", "mine").ok();

    assertThat(Stream.of("status", "txId", "reference").map(waiting.join()::text))
        .containsExactly("paid", "mine", "R-77");
    assertThat(
            Stream.of("billId", "memo", "reference")
                .map(field -> shop.get("/api/transactions").text("transactions/0/" + field)))
        .containsExactly(id, "A sword", "R-77");
    assertThat(shop.get("/api/notifications").text("notifications/0/reference")).isEqualTo("R-77");
    assertThat(
            Stream.of(
                    "/api/transactions",
                    "/api/statement.csv",
                    "/api/operations/mine",
                    "/api/bills/" + id)
                .map(path -> buyer.get(path).ok().body()))
        .allMatch(body -> body.contains("A sword") && !body.contains("R-77"));
    assertThat(buyer.get("/api/tx/mine").body()).doesNotContain("sword");
    owner.delete("/api/bills/" + id).fails(409, "TOO_LATE");
  }

  @OnBothBackends
  void onlyACardThatWasGivenTheScopeReadsHistory(TestBank bank) {
    Player ann = bank.player();
    for (Client card :
        List.of(ann.limitedCard(), bank.anonymous().with("X-Card-Code", ann.card()))) {
      assertThat(
              List.of(
                  card.get("/api/transactions"),
                  card.get("/api/statement.csv"),
                  card.post("/api/bill/list"),
                  card.get("/api/notifications"),
                  card.post("/api/notifications/ticket")))
          .allSatisfy(reply -> reply.fails(403, "CARD_SCOPE"));
    }
  }

  @OnBothBackends
  void thePayeeCancelsABillAndTheBilledAccountOnlyDismissesIt(TestBank bank) {
    Player shop = bank.player();
    Player buyer = bank.playerWith(1);
    String id = shop.bill(1, "fromId", buyer.id());
    String brief = shop.bill(1, "time", "1m");

    bank.player().delete("/api/bills/" + id).fails(403, "FORBIDDEN");
    assertThat(buyer.delete("/api/bills/" + id).text("status")).isEqualTo("open");
    assertThat(buyer.post("/api/bill/list").each("toPay", "id")).isEmpty();
    assertThat(shop.post("/api/bill/list").each("toReceive", "id")).contains(id);
    assertThat(shop.delete("/api/bills/" + id).text("status")).isEqualTo("cancelled");

    buyer.post("/api/bill/pay", "billId", id).fails(400, "BILL_NOT_FOUND");
    bank.clock().advance(Duration.ofMinutes(1));
    assertThat(buyer.get("/api/bills/" + brief + "?wait=25").text("status")).isEqualTo("expired");
    buyer.get("/api/bills/" + buyer.pay(shop, 1).txId()).fails(404, "BILL_NOT_FOUND");
  }

  @OnBothBackends
  void aBillThatIsCancelledOnAClockThatIsAheadCannotBePaidLater(TestBank bank) {
    bank.clock().setTo("2030-01-01T00:00:00Z");
    Player shop = bank.player();
    Player buyer = bank.playerWith(1);
    String id = shop.bill(1, "time", "1h");

    bank.clock().setTo("2030-01-01T02:00:00Z");
    assertThat(shop.delete("/api/bills/" + id).text("status")).isEqualTo("expired");
    bank.clock().setTo("2030-01-01T00:01:00Z");

    buyer.post("/api/bill/pay", "billId", id).fails(410, "BILL_EXPIRED");
  }

  @OnBothBackends
  void aReturnUrlIsHttpOrHttps(TestBank bank) {
    Player shop = bank.player();
    for (String url :
        List.of(
            "javascript:alert(1)",
            "data:text/html,x",
            "//shop.example",
            "https://bank.example@evil.example/",
            "https:///x")) {
      shop.post("/api/bill/create", "toId", shop.id(), "amount", 1, "returnUrl", url)
          .fails(400, "INVALID_URL");
    }
  }
}
