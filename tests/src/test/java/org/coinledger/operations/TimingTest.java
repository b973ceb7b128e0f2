package org.coinledger.operations;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import org.coinledger.testing.Client;
import org.coinledger.testing.OnBothBackends;
import org.coinledger.testing.Player;
import org.coinledger.testing.TestBank;

/** Moving a delayed payment, letting one expire, and jitter. */
class TimingTest {
  @OnBothBackends
  void aDelayedPaymentMovesUntilItHasRun(TestBank bank) {
    bank.clock().setTo("2030-01-01T00:00:00Z");
    Player ann = bank.playerWith(5);
    ann.post("/api/transfer", "toId", "7", "amount", 1, "delay", 60_000, "txId", "t").expect(202);

    assertThat(ann.patch("/api/operations/t", "runAt", "2030-01-01T02:00:00Z").ok().text("runAt"))
        .isEqualTo("2030-01-01T02:00:00.000Z");
    bank.settleAfter(Duration.ofHours(1));
    assertThat(ann.balance()).isEqualTo("5");
    bank.player().patch("/api/operations/t", "delay", 0).fails(404, "OPERATION_NOT_FOUND");
    ann.limitedCard().patch("/api/operations/t", "delay", 0).fails(403, "CARD_SCOPE");
    ann.patch("/api/operations/t").fails(400, "MISSING_FIELD");
    ann.patch("/api/operations/t", "delay", 0).ok();

    assertThat(ann.awaitResult("t").text("state")).isEqualTo("done");
    ann.patch("/api/operations/t", "delay", 0).fails(409, "TOO_LATE");
    bank.settleAfter(Duration.ofHours(2));
    assertThat(ann.balance()).isEqualTo("4");
  }

  @OnBothBackends
  void aPaymentThatHasNotRunByItsExpiryIsCancelled(TestBank bank) {
    bank.clock().setTo("2030-01-01T00:00:00Z");
    String expiry = "2030-01-01T00:10:00Z";
    Player ann = bank.player();
    ann.post("/api/transfer", "toId", "7", "amount", 1, "delay", 600_000, "expiresAt", expiry)
        .fails(400, "INVALID_FIELD");
    ann.post(
            "/api/transfer",
            "toId",
            "7",
            "amount",
            1,
            "txId",
            "retried",
            "expiresAt",
            expiry,
            "attempts",
            5,
            "backoff",
            Client.json("delay", 3_600_000))
        .expect(202);
    bank.mint(ann.id(), 5);
    bank.admin().post("/api/admin/queue/pause").ok();
    bank.restart();
    for (String id : List.of("polled", "unseen")) {
      ann.async()
          .post("/api/transfer", "toId", "7", "amount", 1, "txId", id, "expiresAt", expiry)
          .expect(202);
    }

    bank.advanceAndTick(Duration.ofMinutes(10));
    assertThat(ann.get("/api/operations/polled").text("state")).isEqualTo("cancelled");
    bank.admin().post("/api/admin/queue/resume").ok();
    bank.settleAfter(Duration.ofMinutes(1));

    assertThat(ann.balance()).isEqualTo("5");
    ann.post("/api/transfer", "toId", "7", "amount", 1, "txId", "unseen", "expiresAt", expiry)
        .fails(409, "CANCELLED");
    assertThat(ann.get("/api/notifications").each("notifications", "type"))
        .filteredOn("payment.cancelled"::equals)
        .hasSize(3);
  }

  @OnBothBackends
  void jitterTakesUpToItsShareOffAPause(TestBank bank) {
    bank.clock().setTo("2030-01-01T00:00:00Z");
    Player ann = bank.player();
    ObjectNode backoff = Client.json("delay", 100_000, "jitter", new BigDecimal("0.25"));
    IntStream.range(0, 8)
        .forEach(
            i ->
                ann.post(
                        "/api/transfer",
                        "toId",
                        "7",
                        "amount",
                        1,
                        "txId",
                        "t" + i,
                        "attempts",
                        2,
                        "backoff",
                        backoff)
                    .expect(202));

    assertThat(ann.get("/api/operations?state=delayed").each("operations", "runAt"))
        .map(time -> Instant.parse(time).toEpochMilli() - bank.clock().nowMs())
        .hasSize(8)
        .doesNotHaveDuplicates()
        .allMatch(pauseMs -> pauseMs >= 75_000 && pauseMs <= 100_000);
    ann.post("/api/transfer", "toId", "7", "amount", 1, "backoff", Client.json("jitter", 2))
        .fails(400, "INVALID_FIELD");
  }
}
