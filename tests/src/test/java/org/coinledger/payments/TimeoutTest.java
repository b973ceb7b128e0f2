package org.coinledger.payments;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.coinledger.operations.Lane;
import org.coinledger.operations.TxId;
import org.coinledger.queue.Job;
import org.coinledger.queue.Message;
import org.coinledger.store.StoreUnavailableException;
import org.coinledger.testing.Faults;
import org.coinledger.testing.OnBothBackends;
import org.coinledger.testing.Player;
import org.coinledger.testing.Reply;
import org.coinledger.testing.TestBank;
import org.coinledger.time.Deadline;
import org.junit.jupiter.api.BeforeEach;

class TimeoutTest {
  private TestBank bank;
  private Player alice;

  @BeforeEach
  void loseEveryMessage(TestBank given) {
    bank = given;
    alice = bank.playerWith(10);
    bank.restart("QUEUE_WAIT_TIMEOUT_MS=200");
    bank.faults().dropMessages(message -> true);
  }

  @OnBothBackends
  void withoutAKeyATimeoutMeansThatNoMoneyEverMoves() {
    Reply timeout =
        alice.post("/api/transfer", "toId", "7", "amount", 1).fails(504, "QUEUE_TIMEOUT");

    bank.faults().clear();
    bank.ledger()
        .ports()
        .queue()
        .send(List.of(new Message(new TxId(timeout.txId()), Lane.INTERACTIVE, "g", "late")));
    bank.advanceAndTick(Duration.ofMinutes(1));
    bank.awaitIdle();

    assertThat(timeout.json().has("txId")).isFalse();
    assertThat(alice.get("/api/operations/" + timeout.txId()).text("state")).isEqualTo("cancelled");
    assertThat(alice.balance()).isEqualTo("10");
  }

  @OnBothBackends
  void withAKeyThePaymentStaysQueuedAndTheSweeperSendsIt() {
    Reply timeout =
        alice
            .post("/api/transfer", "toId", "7", "amount", 1, "txId", "t")
            .fails(504, "QUEUE_TIMEOUT");
    assertThat(timeout.text("txId")).isEqualTo("t");
    assertThat(alice.get("/api/operations?state=queued").each("operations", "txId"))
        .containsExactly("t");

    bank.faults().clear();
    bank.advanceAndTick(Duration.ofMinutes(1));

    assertThat(alice.awaitResult("t").text("state")).isEqualTo("done");
    assertThat(bank.balance("7")).isEqualTo("1");
  }

  @OnBothBackends
  void whenSettlementWinsTheRaceItsResultIsTheAnswer() {
    // The clock stands still, so that only the request itself tries to cancel.
    bank.clock().setTo(Instant.now().toString());
    bank.faults()
        .beforeCommit(
            writes -> {
              if (Faults.puts(writes, "op", "\"state\":\"cancelled\"")) {
                Job job = Job.recorded(new TxId(writes.get(0).key().id()), "g");
                bank.ledger()
                    .pipeline()
                    .consumer()
                    .consume(List.of(job), Deadline.after(bank.clock(), 10_000));
              }
            });

    alice.post("/api/transfer", "toId", "7", "amount", 1).ok();

    assertThat(bank.balance("7")).isEqualTo("1");
  }

  @OnBothBackends
  void aKeylessPaymentWhoseRequestDiedIsCancelledByTheConsumer() {
    bank.faults()
        .beforeCommit(
            writes -> {
              if (Faults.puts(writes, "op", "\"state\":\"cancelled\"")) {
                throw new StoreUnavailableException("down", null);
              }
            });
    String txId =
        alice
            .post("/api/transfer", "toId", "7", "amount", 1)
            .fails(503, "UNAVAILABLE")
            .text("txId");

    bank.faults().clear();
    bank.advanceAndTick(Duration.ofMinutes(1));

    assertThat(alice.awaitResult(txId).text("state")).isEqualTo("cancelled");
    assertThat(alice.balance()).isEqualTo("10");
  }

  @OnBothBackends
  void anAcknowledgedPaymentSurvivesACrashBeforeItsSend() {
    alice.async().post("/api/transfer", "toId", "7", "amount", 1, "txId", "t").expect(202);

    bank.restart();
    bank.faults().clear();
    bank.advanceAndTick(Duration.ofMinutes(1));

    assertThat(alice.awaitResult("t").text("state")).isEqualTo("done");
    assertThat(bank.balance("7")).isEqualTo("1");
  }
}
