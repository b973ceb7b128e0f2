package org.coinledger.payments;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.LongSupplier;
import org.awaitility.Awaitility;
import org.coinledger.deliveries.Allowance;
import org.coinledger.operations.Operation;
import org.coinledger.operations.State;
import org.coinledger.operations.TxId;
import org.coinledger.store.Database;
import org.coinledger.store.Ref;
import org.coinledger.testing.OnBothBackends;
import org.coinledger.testing.Player;
import org.coinledger.testing.Reply;
import org.coinledger.testing.TestBank;
import org.coinledger.time.Millis;

/** A damaged item and a wrong clock do no more harm than they must. */
class WrongClockTest {
  @OnBothBackends
  void aDateFromAClockThatWasAheadDoesNotSpreadNorStopTheStatistics(TestBank bank) {
    bank.clock().setTo("2030-01-01T00:00:00Z");
    Player ann = bank.playerWith(10);
    Player ben = bank.player();
    bank.clock().setTo("2030-01-01T06:00:00Z");
    ann.pay(ben, 1).ok();
    bank.advanceAndTick(Duration.ofMinutes(2));

    bank.clock().setTo("2030-01-01T00:01:00Z");
    String later = ben.post("/api/transfer", "toId", "7", "amount", 1).ok().txId();
    bank.advanceAndTick(Duration.ofMinutes(2));

    assertThat(ben.get("/api/tx/" + later).text("tx/date")).isEqualTo("2030-01-01T00:01:00.000Z");
    bank.advanceAndTick(Duration.ofHours(7));
    assertThat(ben.get("/api/stats").number("totalTransactions")).isEqualTo(3);
  }

  @OnBothBackends
  void aScheduleGoesOnAfterAClockThatWasAheadAndPaysNoInstantTwice(TestBank bank) {
    bank.clock().setTo("2030-01-01T00:00:00Z");
    Player ann = bank.playerWith(100);
    ann.put("/api/schedules/quick", "toId", "7", "amount", 1, "every", 2_000).ok();
    ann.put("/api/schedules/hourly", "toId", "8", "amount", 1, "pattern", "30 * * * *").ok();
    runAt(bank, "06:00:00");
    runAt(bank, "06:00:02");
    assertThat(List.of(bank.balance("7"), bank.balance("8"))).containsExactly("2", "1");

    runAt(bank, "00:00:10");
    runAt(bank, "00:00:12");
    assertThat(bank.balance("7")).isEqualTo("3");
    runAt(bank, "00:30:00");
    assertThat(bank.balance("8")).as("00:30 was paid early").isEqualTo("1");
    runAt(bank, "01:30:00");
    assertThat(bank.balance("8")).isEqualTo("2");

    runAt(bank, "06:00:00");
    String before = bank.balance("7");
    runAt(bank, "06:00:02");
    assertThat(bank.balance("7")).as("06:00:02 was paid early").isEqualTo(before);
  }

  @OnBothBackends
  void aClockThatIsBehindMakesNoRunAgain(TestBank bank) {
    bank.clock().setTo("2030-01-01T06:00:00Z");
    bank.playerWith(100)
        .put("/api/schedules/hourly", "toId", "8", "amount", 1, "pattern", "30 * * * *")
        .ok();
    runAt(bank, "09:00:00");

    runAt(bank, "01:00:00");
    runAt(bank, "01:30:00");

    assertThat(bank.balance("8")).isEqualTo("1");
  }

  @OnBothBackends
  void aRunThatWasMadeEarlyCountsOnceAlsoAfterAnEdit(TestBank bank) {
    bank.clock().setTo("2030-01-01T00:00:00Z");
    Player ann = bank.playerWith(100);
    Object[] plan = {"toId", "7", "amount", 1, "pattern", "30 * * * *", "limit", 4};
    ann.put("/api/schedules/rent", plan).ok();
    runAt(bank, "02:00:00");
    runAt(bank, "02:30:00");
    runAt(bank, "00:01:00");
    ann.put("/api/schedules/rent", plan).ok();

    List.of("01:30:00", "02:30:00", "03:30:00", "04:30:00").forEach(time -> runAt(bank, time));

    assertThat(bank.balance("7")).isEqualTo("4");
  }

  @OnBothBackends
  void aScheduleGoesOnAfterTwoJumpsAhead(TestBank bank) {
    bank.clock().setTo("2030-01-01T00:00:00Z");
    bank.playerWith(100).put("/api/schedules/quick", "toId", "7", "amount", 1, "every", 2_000).ok();
    runAt(bank, "02:00:00");
    runAt(bank, "06:00:00");

    runAt(bank, "00:00:10");
    runAt(bank, "00:00:12");

    assertThat(bank.balance("7")).isEqualTo("3");
  }

  @OnBothBackends
  void aPaymentThatWasOvertakenByHalfAMinuteKeepsTheHistoryInOrder(TestBank bank) {
    bank.clock().setTo("2030-01-01T00:00:30Z");
    Player ann = bank.playerWith(10);
    bank.clock().setTo("2030-01-01T00:00:00Z");

    String paid = ann.post("/api/transfer", "toId", "7", "amount", 1).ok().txId();

    assertThat(ann.get("/api/tx/" + paid).text("tx/date")).isEqualTo("2030-01-01T00:00:30.000Z");
  }

  @OnBothBackends
  void anAllowanceThatWasUsedAheadIsWholeAgain(TestBank bank) {
    LongSupplier take =
        () -> bank.ledger().database().transact(tx -> Allowance.perHour(1).take(tx, "hooks"));
    bank.clock().setTo("2030-01-01T06:00:00Z");
    take.getAsLong();
    bank.clock().setTo("2030-01-01T00:00:00Z");

    assertThat(List.of(take.getAsLong(), take.getAsLong())).containsExactly(0L, Millis.HOUR);
  }

  @OnBothBackends("QUEUE_WAIT_TIMEOUT_MS=2000")
  void aCallerWhoseRefusalExpiresInMidWaitIsNotToldOfAStrangersPayment(TestBank bank) {
    Player ann = bank.playerWith(1);
    Player ben = bank.playerWith(1);
    bank.admin().post("/api/admin/queue/pause").ok();
    CompletableFuture<Reply> waiting =
        CompletableFuture.supplyAsync(
            () -> ann.post("/api/transfer", "toId", "7", "amount", 1, "txId", "shared"));
    Ref<Operation> ref = Operation.KIND.ref("shared");
    Database database = bank.ledger().database();
    Awaitility.await().atMost(Duration.ofMinutes(1)).until(() -> database.find(ref).isPresent());
    ben.post("/api/transfer", "toId", "8", "amount", 1, "txId", "bens", "delay", 60_000)
        .expect(202);
    Operation bens = database.find(Operation.KIND.ref("bens")).orElseThrow();

    // In one step, since the caller must not see the refusal that lay between.
    database.update(
        tx -> {
          tx.find(ref);
          tx.put(Operation.start(new TxId("shared"), bens.order(), bens.status()));
        });

    assertThat(waiting.join().status()).as("404, or 504 if its wait ended first").isIn(404, 504);
    assertThat(database.find(ref).orElseThrow().state()).isEqualTo(State.DELAYED);
  }

  private static void runAt(TestBank bank, String time) {
    bank.clock().setTo("2030-01-01T" + time + "Z");
    bank.settleAfter(Duration.ZERO);
  }
}
