package org.coinledger.bills;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.coinledger.testing.Client;
import org.coinledger.testing.OnBothBackends;
import org.coinledger.testing.Player;
import org.coinledger.testing.Races;
import org.coinledger.testing.Reply;
import org.coinledger.testing.TestBank;

class BillsTest {
  @OnBothBackends
  void aBillIsOwedByItsPayerAndDueToItsPayee(TestBank bank) {
    bank.clock().setTo("2030-01-01T00:00:00Z");
    Player shop = bank.player();
    Player alice = bank.player();
    String id = bill(shop, "fromId", alice.id());

    String bill =
        """
        {"id":"%s","from_id":"%s","to_id":"%s","amount":"2.00000000","date":1893456000000,\
        "amountSats":200000000,"expiresAt":1901232000000}\
        """
            .formatted(id, alice.id(), shop.id());
    assertThat(alice.post("/api/bill/list").ok().body())
        .isEqualTo("{\"toPay\":[" + bill + "],\"toReceive\":[],\"page\":1}");
    assertThat(shop.post("/api/bill/list").ok().body())
        .isEqualTo("{\"toPay\":[],\"toReceive\":[" + bill + "],\"page\":1}");
    assertThat(alice.post("/api/bill/list/from").each("toPay", "id")).containsExactly(id);
    assertThat(shop.post("/api/bill/list/to").each("toReceive", "id")).containsExactly(id);
    assertThat(bank.anonymous().get("/api/bill/" + id).ok().body())
        .isEqualTo("{\"success\":true,\"bill\":" + bill + "}");
  }

  @OnBothBackends
  void listsHaveTenBillsAPageNewestFirst(TestBank bank) {
    Player shop = bank.player();
    List<String> newestFirst = new ArrayList<>();
    for (Object noPayer :
        Arrays.asList(null, "", 0, false, null, null, null, null, null, null, null)) {
      bank.clock().advance(Duration.ofSeconds(1));
      newestFirst.add(0, bill(shop, "fromId", noPayer));
    }

    Reply first = shop.post("/api/bill/list", "page", "junk");
    Reply second = shop.post("/api/bill/list/to", "page", 2);

    assertThat(first.each("toReceive", "id")).isEqualTo(newestFirst.subList(0, 10));
    assertThat(first.each("toReceive", "from_id")).containsOnly("");
    assertThat(second.each("toReceive", "id")).containsExactly(newestFirst.get(10));
  }

  @OnBothBackends
  void anyonePaysABillOnceAndItsRowBearsTheBillsId(TestBank bank) {
    Player shop = bank.player();
    Player stranger = bank.playerWith(10);
    String id = bill(shop, "fromId", "7");

    Reply paid = stranger.post("/api/bill/pay", "billId", id).ok();
    Reply again = stranger.post("/api/bill/pay", "billId", id).fails(400, "BILL_NOT_FOUND");

    assertThat(paid.txId()).isEqualTo(id);
    assertThat(shop.get("/api/tx/" + id).ok().text("tx/from")).isEqualTo(stranger.id());
    assertThat(shop.get("/api/transactions").each("transactions", "id")).containsExactly(id);
    assertThat(again.text("error")).isEqualTo("operation failed");
    assertThat(shop.post("/api/bill/list").each("toReceive", "id")).isEmpty();
    shop.get("/api/bill/" + id).fails(404, "BILL_NOT_FOUND");
    assertThat(shop.balance()).isEqualTo("2");
  }

  @OnBothBackends
  void aBillsIdLeadsToItsPaymentAndToNoOther(TestBank bank) {
    Player shop = bank.player();
    Player alice = bank.playerWith(10);
    String id = bill(shop);

    alice.pay(shop, "0.00000001", "txId", id).fails(409, "TXID_CONFLICT");
    shop.get("/api/tx/" + id).fails(404, "INVALID_TRANSACTION");
    alice.post("/api/bill/pay", "billId", id, "txId", "mine").ok();

    assertThat(shop.get("/api/tx/" + id).ok().body()).isEqualTo(shop.get("/api/tx/mine").body());
  }

  @OnBothBackends
  void aBillPaidTwentyTimesAtOnceIsChargedOnce(TestBank bank) {
    Player shop = bank.player();
    Player alice = bank.playerWith(100);
    List<Player> payers = List.of(alice, bank.playerWith(100));
    String one = bill(shop);
    String two = bill(shop);
    String three = bill(shop);

    List<Reply> underOneId =
        Races.atOnce(20, i -> alice.post("/api/bill/pay", "billId", one, "txId", "same"));
    List<Reply> underTwenty =
        Races.atOnce(
            20, i -> payers.get(i % 2).post("/api/bill/pay", "billId", two, "txId", "t" + i));
    List<Reply> underNone =
        Races.atOnce(20, i -> payers.get(i % 2).post("/api/bill/pay", "billId", three));

    assertThat(underOneId).allSatisfy(Reply::ok).map(Reply::isReplay).containsOnlyOnce(false);
    assertThat(underTwenty).map(Reply::status).containsOnly(200, 400).containsOnlyOnce(200);
    assertThat(underNone).map(Reply::status).containsOnly(200, 400).containsOnlyOnce(200);
    assertThat(shop.balance()).isEqualTo("6");
  }

  @OnBothBackends
  void aReplayThatIsOvertakenByItsTwinGetsTheFirstAnswer(TestBank bank) {
    Player shop = bank.player();
    Player alice = bank.playerWith(10);
    String id = bill(shop);
    Supplier<Reply> pay = () -> alice.post("/api/bill/pay", "billId", id, "txId", "same");
    AtomicBoolean first = new AtomicBoolean(true);
    bank.faults().dropMessages(message -> false);
    bank.faults()
        .onRead(
            what -> {
              if (what.equals(Bill.KIND.ref(id).key()) && first.getAndSet(false)) {
                pay.get().ok();
              }
            });

    assertThat(pay.get().ok().isReplay()).isTrue();
    assertThat(shop.balance()).isEqualTo("2");
  }

  @OnBothBackends
  void payingYourOwnBillCancelsItAndWritesNoRow(TestBank bank) {
    Player shop = bank.player();
    String bySession = bill(shop);
    String byCard = bill(shop);

    shop.post("/api/bill/pay", "billId", bySession).ok();
    shop.post("/api/bill/pay/card", "cardCode", shop.card(), "billId", byCard).ok();

    assertThat(shop.post("/api/bill/list").each("toReceive", "id")).isEmpty();
    assertThat(shop.get("/api/transactions").each("transactions", "id")).isEmpty();
    shop.get("/api/tx/" + bySession).fails(404, "INVALID_TRANSACTION");
    bank.playerWith(5).post("/api/bill/pay", "billId", byCard).fails(400, "BILL_NOT_FOUND");
    assertThat(shop.balance()).isEqualTo("0");
  }

  @OnBothBackends
  void timeIsADurationOrAFutureEpochAndOtherwiseNinetyDays(TestBank bank) {
    bank.clock().setTo("2030-01-01T00:00:00Z");
    long nowMs = bank.clock().nowMs();
    Player shop = bank.player();
    Function<Object, Duration> life =
        time ->
            Duration.ofMillis(
                shop.get("/api/bill/" + bill(shop, "time", time)).number("bill/expiresAt") - nowMs);

    assertThat(Stream.of("45s", "30m", "12h", "1d", "2w", nowMs + 60_001).map(life))
        .map(Duration::toString)
        .containsExactly("PT45S", "PT30M", "PT12H", "PT24H", "PT336H", "PT1M0.001S");
    assertThat(Stream.<Object>of(null, 0, nowMs - 1, nowMs, nowMs + 60_000).map(life))
        .containsOnly(Duration.ofDays(90));
    for (Object time : List.of("", "0d", "1y", "soon", true, Long.MAX_VALUE, List.of())) {
      Reply refused = shop.post("/api/bill/create", "toId", "7", "amount", 1, "time", time);
      assertThat(refused.fails(400, "INVALID_TIME").text("error"))
          .isEqualTo("Invalid time format for bill expiration");
    }
  }

  @OnBothBackends
  void anExpiredBillIsGoneBeforeAndAfterTheTimerHasSeenIt(TestBank bank) {
    Player shop = bank.player();
    Player alice = bank.playerWith(10);
    String id = bill(shop, "fromId", alice.id(), "time", "1h");
    alice.post("/api/bill/pay", "billId", id, "txId", "late", "delay", 3_660_000).expect(202);
    Runnable isGone =
        () -> {
          alice.post("/api/bill/pay", "billId", id).fails(410, "BILL_EXPIRED");
          alice
              .post("/api/bill/pay/card", "cardCode", alice.card(), "billId", id)
              .fails(410, "BILL_EXPIRED");
          alice.get("/api/bill/" + id).fails(410, "BILL_EXPIRED");
          assertThat(alice.post("/api/bill/list").each("toPay", "id")).isEmpty();
        };

    bank.clock().advance(Duration.ofHours(2));
    isGone.run();
    bank.tick();
    isGone.run();

    assertThat(alice.awaitResult("late").text("result/code")).isEqualTo("BILL_EXPIRED");
    assertThat(shop.balance()).isEqualTo("0");
  }

  @OnBothBackends
  void cardsMakeAndPayBillsAndEachFailureHasItsCause(TestBank bank) {
    Player shop = bank.player();
    Player alice = bank.playerWith(1);
    Client bot = bank.anonymous();
    BiFunction<String, String, Reply> create =
        (from, to) ->
            bot.post("/api/bill/create/card", "fromCard", from, "toCard", to, "amount", 2);
    BiFunction<String, String, Reply> pay =
        (card, bill) -> bot.post("/api/bill/pay/card", "cardCode", card, "billId", bill);

    String id = create.apply(alice.card(), shop.card()).ok().text("billId");
    String open = create.apply("unknown", shop.card()).ok().text("billId");

    assertThat(bot.get("/api/bill/" + id).text("bill/from_id")).isEqualTo(alice.id());
    assertThat(bot.get("/api/bill/" + open).text("bill/from_id")).isEmpty();
    create.apply(alice.card(), "unknown").fails(404, "TO_CARD_NOT_FOUND");
    create.apply(alice.card(), null).fails(400, "MISSING_FIELD");
    pay.apply(alice.card(), id).fails(402, "INSUFFICIENT_FUNDS");
    pay.apply("unknown", id).fails(404, "CARD_NOT_FOUND");
    pay.apply(alice.card(), "unknown").fails(404, "BILL_NOT_FOUND");
    assertThat(pay.apply(null, id).expect(400).text("error")).isEqualTo("Missing parameters");
    assertThat(alice.post("/api/bill/pay").expect(400).text("error")).isEqualTo("Missing billId");
    bank.mint(alice.id(), 1);
    pay.apply(alice.card(), id).ok();
    assertThat(shop.balance()).isEqualTo("2");
  }

  /** A bill of two coins, to be paid to its maker. */
  private static String bill(Player payee, Object... more) {
    JsonNode body = Client.json(more).put("toId", payee.id()).put("amount", 2);
    return payee.send("POST", "/api/bill/create", body.toString()).ok().text("billId");
  }
}
