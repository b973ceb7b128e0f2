package org.coinledger.clients;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.coinledger.clients.JavaClientRetriesTest.failure;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpServer;
import java.net.InetSocketAddress;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.coinledger.client.Amount;
import org.coinledger.client.Bill;
import org.coinledger.client.BillRequest;
import org.coinledger.client.CardRequest;
import org.coinledger.client.CoinClient;
import org.coinledger.client.Connection;
import org.coinledger.client.ErrorCode;
import org.coinledger.client.Event;
import org.coinledger.client.GrantedCard;
import org.coinledger.client.HistoryQuery;
import org.coinledger.client.Hold;
import org.coinledger.client.Payment;
import org.coinledger.client.Refund;
import org.coinledger.client.RefusedException;
import org.coinledger.client.Scope;
import org.coinledger.client.WebhookVerifier;
import org.coinledger.clients.FaultyProxy.Fault;
import org.coinledger.testing.OnBothBackends;
import org.coinledger.testing.Player;
import org.coinledger.testing.TestBank;

/** What plugins and shops do with the Java client, mostly while replies are being lost. */
class JavaClientTest {
  private static final String MEMO = "Pão \"quente\" \\ 🥖";
  private static final Duration HOUR = Duration.ofHours(1);

  @OnBothBackends
  void paysByNameClaimsAndReadsHistoryWithExactAmounts(TestBank bank) throws Exception {
    Player ada = bank.playerWith("90000000000.00000003");
    Player bob = bank.player();
    try (FaultyProxy proxy = new FaultyProxy(bank)) {
      CoinClient anyone = CoinClient.at(proxy.url(Fault.LOSSY) + "/");
      CoinClient payer = anyone.logIn(ada.name(), Player.PASSWORD).join();
      CoinClient payee = anyone.withCard(bob.card());
      Payment payment = Payment.toName(bob.name(), Amount.ofSats(1)).memo(MEMO).key("prize 1");

      String txId = payer.pay(payment).join().txId();
      assertThat(payer.pay(payment).join().txId()).isEqualTo(txId);
      assertThat(payer.account().join().balance()).hasToString("90000000000.00000002");
      Amount claimed = payee.claim().join();
      assertThat(payee.account().join().balance()).isEqualTo(claimed.plus(Amount.ofSats(1)));
      assertThat(payee.account().join().nextClaimIn()).isPositive();

      HistoryQuery query = HistoryQuery.all().with(bob.id()).since(Instant.now().minus(HOUR));
      assertThat(payer.history(query).join().items())
          .map(
              row ->
                  List.of(
                      row.txId(), row.fromId(), row.toId(), row.amount(), row.memo().orElseThrow()))
          .containsExactly(List.of(txId, ada.id(), bob.id(), Amount.ofSats(1), MEMO));
      assertThat(payer.history(query.until(Instant.now().minusSeconds(1800))).join().items())
          .isEmpty();
    }
    CoinClient direct = CoinClient.at(bank.url()).withSession(bob.session());
    assertThat(refusal(direct.claim())).isEqualTo(ErrorCode.COOLDOWN_ACTIVE);
    assertThat(refusal(direct.logIn(ada.name(), "wrong"))).isEqualTo(ErrorCode.WRONG_CREDENTIALS);
    assertThat(refusal(direct.pay(Payment.toName("nobody", Amount.of("1")))))
        .isEqualTo(ErrorCode.ACCOUNT_NOT_FOUND);
  }

  @OnBothBackends
  void aShopBillsWaitsRefundsAndEndsHolds(TestBank bank) throws Exception {
    Player ada = bank.playerWith(10);
    Player owner = bank.player();
    try (FaultyProxy proxy = new FaultyProxy(bank)) {
      CoinClient buyer = CoinClient.at(proxy.url(Fault.LOSSY)).withSession(ada.session());
      CoinClient shop = buyer.withCard(owner.card());
      BillRequest order = BillRequest.of(Amount.of("3")).memo(MEMO).reference("17").expiresIn(HOUR);

      String billId = shop.bills().create(order).join().billId();
      assertThat(shop.bills().await(billId, Duration.ofMillis(50)).join().status())
          .isEqualTo(Bill.Status.OPEN);
      CompletableFuture<Bill> waiting = shop.bills().await(billId, HOUR);
      String txId = buyer.bills().pay(billId).join().txId();
      assertThat(waiting.join().txId()).contains(txId);
      assertThat(waiting.join().reference()).contains("17");
      shop.refund(Refund.of(txId).amount(Amount.of("1"))).join();
      assertThat(ada.balance()).isEqualTo("8");
      shop.refund(Refund.of(txId)).join();
      String unwanted = buyer.bills().create(order).join().billId();
      assertThat(buyer.bills().cancel(unwanted).join().status()).isEqualTo(Bill.Status.CANCELLED);

      Payment bid = Payment.to(owner.id(), Amount.of("4"));
      String won = buyer.holds().place(bid, HOUR).join();
      String lost = buyer.holds().place(bid, HOUR).join();
      shop.holds().capture(won, Amount.of("2.5"), null).join();
      shop.holds().release(lost).join();
      assertThat(shop.holds().get(won).join().captured()).isEqualTo(Amount.of("2.5"));
      assertThat(buyer.holds().list(null).join().items())
          .map(Hold::status)
          .containsExactlyInAnyOrder(Hold.Status.CAPTURED, Hold.Status.RELEASED);
      assertThat(ada.balance()).isEqualTo("7.5");
    }
  }

  @OnBothBackends
  void anAppGetsTheCardThatThePlayerGrants(TestBank bank) throws Exception {
    Player ada = bank.playerWith(10);
    try (FaultyProxy proxy = new FaultyProxy(bank)) {
      CoinClient app = CoinClient.at(proxy.url(Fault.HASTY));
      CardRequest request = CardRequest.of("Tips", Scope.PAY).dailyLimit(Amount.of("5"));
      Connection wanted = app.connect(request).join();
      CompletableFuture<GrantedCard> waiting = wanted.awaitCard();
      Connection unwanted = app.connect(request).join();

      ada.post("/api/connect/deny", "userCode", unwanted.userCode()).ok();
      assertThat(refusal(unwanted.awaitCard())).isEqualTo(ErrorCode.ACCESS_DENIED);
      ada.post("/api/connect/approve", "userCode", wanted.userCode(), "dailyLimit", 2).ok();

      GrantedCard card = waiting.join();
      assertThat(card.dailyLimit()).contains(Amount.of("2"));
      assertThat(card.allows(Scope.PAY)).isTrue();
      assertThat(card.toString()).doesNotContain(card.cardCode());
      assertThat(refusal(app.withCard(card.cardCode()).pay(Payment.to("7", Amount.of("3")))))
          .isEqualTo(ErrorCode.CARD_LIMIT);
    }
  }

  @OnBothBackends("COIN_WEBHOOK_ALLOW_PRIVATE=true")
  void onlyAFreshAndUnalteredWebhookIsBelieved(TestBank bank) throws Exception {
    CompletableFuture<Map.Entry<Headers, byte[]>> delivery = new CompletableFuture<>();
    HttpServer receiver = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
    receiver.createContext(
        "/",
        exchange -> {
          delivery.complete(
              Map.entry(exchange.getRequestHeaders(), exchange.getRequestBody().readAllBytes()));
          exchange.sendResponseHeaders(204, -1);
        });
    receiver.start();
    try {
      Player shop = bank.player();
      String url = "http://127.0.0.1:" + receiver.getAddress().getPort();
      String id = shop.post("/api/webhooks", "url", url).ok().text("id");
      String secret = shop.post("/api/webhooks/" + id + "/rotate").ok().text("secret");
      bank.playerWith(5).pay(shop, "1.5", "memo", MEMO).ok();
      Headers headers = delivery.get().getKey();
      byte[] body = delivery.get().getValue();
      byte[] altered = new String(body, UTF_8).replace("1.5", "9.5").getBytes(UTF_8);
      WebhookVerifier verifier = new WebhookVerifier(secret);

      Event event = verifier.verify(headers::getFirst, body).orElseThrow();
      assertThat(event.amount()).contains(Amount.of("1.5"));
      assertThat(event.memo()).contains(MEMO);
      assertThat(verifier.verify(headers::getFirst, altered)).isEmpty();
      assertThat(verifier.verify(name -> null, body)).isEmpty();
      assertThat(new WebhookVerifier("whsec_AAAA").verify(headers::getFirst, body)).isEmpty();
      Clock later = Clock.offset(Clock.systemUTC(), HOUR);
      assertThat(new WebhookVerifier(secret, later).verify(headers::getFirst, body)).isEmpty();
    } finally {
      receiver.stop(0);
    }
  }

  private static ErrorCode refusal(CompletableFuture<?> call) {
    return failure(RefusedException.class, call).code();
  }
}
