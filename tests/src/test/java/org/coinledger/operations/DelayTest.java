package org.coinledger.operations;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.coinledger.testing.Client;
import org.coinledger.testing.OnBothBackends;
import org.coinledger.testing.Player;
import org.coinledger.testing.Races;
import org.coinledger.testing.SlowOnAws;
import org.coinledger.testing.TestBank;

class DelayTest {
  @OnBothBackends
  void aPaymentDelayedByADayRunsThenAndNotBefore(TestBank bank) {
    bank.clock().setTo("2030-01-01T00:00:00Z");
    Player alice = bank.playerWith(10);
    Player bob = bank.player();
    assertThat(alice.pay(bob, 1, "txId", "a", "delay", 86_400_000).expect(202).text("state"))
        .isEqualTo("delayed");
    alice.pay(bob, 2, "txId", "b", "runAt", "2030-01-02T01:00:00+01:00").expect(202);
    assertThat(alice.get("/api/operations/b").text("runAt")).isEqualTo("2030-01-02T00:00:00.000Z");

    bank.advanceAndTick(Duration.ofDays(1).minusMillis(1));
    bank.awaitIdle();
    assertThat(bank.balance(bob.id())).isEqualTo("0");

    bank.restart();
    bank.clock().advance(Duration.ofMillis(1));
    Races.atOnce(
        2,
        i -> {
          bank.tick();
          return i;
        });
    bank.awaitIdle();
    assertThat(bank.balance(bob.id())).isEqualTo("3");
  }

  @OnBothBackends
  void aDelayedPaymentEndsWhenItIsCancelledOrItsCardIsReset(TestBank bank) {
    Player alice = bank.playerWith(10);
    alice
        .post("/api/transfer", "toId", "7", "amount", 1, "txId", "a", "delay", 600_000)
        .expect(202);
    bank.anonymous()
        .post(
            "/api/transfer/card",
            "cardCode",
            alice.card(),
            "toId",
            "7",
            "amount",
            1,
            "txId",
            "b",
            "delay",
            600_000)
        .expect(202);

    assertThat(alice.delete("/api/operations/a").ok().text("state")).isEqualTo("cancelled");
    alice.post("/api/card/reset").ok();
    bank.advanceAndTick(Duration.ofHours(1));

    assertThat(alice.awaitResult("b").text("result/code")).isEqualTo("CARD_REVOKED");
    alice.post("/api/transfer", "toId", "7", "amount", 1, "txId", "a").fails(409, "CANCELLED");
    assertThat(alice.balance()).isEqualTo("10");
  }

  @OnBothBackends
  @SlowOnAws
  void theTwentyFirstAttemptPaysOnceTheFundsAreThere(TestBank bank) {
    Player alice = bank.player();
    Player bob = bank.player();
    Object backoff = Client.json("type", "fixed", "delay", 600_000);
    assertThat(
            alice
                .pay(bob, 5, "txId", "t", "attempts", 25, "backoff", backoff)
                .expect(202)
                .text("state"))
        .isEqualTo("delayed");

    for (int retry = 1; retry <= 20; retry++) {
      if (retry == 20) {
        bank.mint(alice.id(), 5);
      }
      bank.advanceAndTick(Duration.ofMinutes(10));
      bank.awaitIdle();
    }

    assertThat(alice.awaitResult("t").number("attempts")).isEqualTo(21);
    assertThat(bob.balance()).isEqualTo("5");
  }

  @OnBothBackends
  void exponentialBackoffDoublesAndTheLastAttemptIsRefused(TestBank bank) {
    bank.clock().setTo("2030-01-01T00:00:00Z");
    Player alice = bank.player();
    Object backoff = Client.json("type", "exponential", "delay", 60_000);
    String txId =
        alice.pay(bank.player(), 5, "attempts", 4, "backoff", backoff).expect(202).text("txId");
    List<String> times = new ArrayList<>();

    for (int retry = 0; retry < 3; retry++) {
      times.add(alice.get("/api/operations/" + txId).text("runAt"));
      bank.clock().setTo(times.get(retry));
      bank.tick();
      bank.awaitIdle();
    }

    assertThat(times)
        .extracting(time -> time.substring(11, 16))
        .containsExactly("00:01", "00:03", "00:07");
    assertThat(alice.get("/api/operations/" + txId).text("result/code"))
        .isEqualTo("INSUFFICIENT_FUNDS");
  }

  @OnBothBackends
  void aTickReadsNoPaymentThatIsNotDue(TestBank bank) {
    Player alice = bank.playerWith(10);
    Races.atOnce(
        20,
        i ->
            alice
                .post(
                    "/api/transfer",
                    "toId",
                    "7",
                    "amount",
                    1,
                    "txId",
                    "future" + i,
                    "delay",
                    86_400_000)
                .expect(202));
    alice
        .post("/api/transfer", "toId", "7", "amount", 1, "txId", "soon", "delay", 600_000)
        .expect(202);
    List<String> read = new CopyOnWriteArrayList<>();
    bank.faults().onRead(what -> read.add(what.toString()));

    bank.advanceAndTick(Duration.ofHours(1));

    assertThat(read)
        .anyMatch(what -> what.contains("soon"))
        .noneMatch(what -> what.contains("future"));
  }

  @OnBothBackends("COIN_MAX_PENDING_PER_ACCOUNT=2")
  void anAccountHasOnlySoManyPendingOperations(TestBank bank) {
    Player alice = bank.playerWith(10);
    Player bob = bank.player();
    alice.pay(bob, 1, "txId", "a", "delay", 600_000).expect(202);
    alice.pay(bob, 1, "txId", "b", "delay", 600_000).expect(202);

    alice.pay(bob, 1, "delay", 600_000).fails(429, "TOO_MANY_PENDING");
    alice.pay(bob, 1, "txId", "b", "delay", 600_000).expect(202);
    alice.pay(bob, 1).ok();
    bob.pay(alice, 1, "delay", 600_000).expect(202);
    alice.delete("/api/operations/a").ok();
    alice.pay(bob, 1, "delay", 600_000).expect(202);
  }
}
