package org.coinledger.functions;

import static org.assertj.core.api.Assertions.assertThat;

import com.amazonaws.services.lambda.runtime.events.SQSEvent.SQSMessage;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.awaitility.Awaitility;
import org.coinledger.accounts.AccountId;
import org.coinledger.aws.FunctionSpec;
import org.coinledger.aws.MessageBody;
import org.coinledger.bank.Bank;
import org.coinledger.operations.State;
import org.coinledger.settings.Environment;
import org.coinledger.testing.Client;
import org.coinledger.testing.Lambdas;
import org.coinledger.testing.Reply;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A busy account's waiting payments are gathered from the index, many to a transaction. */
class BusyAccountTest {
  private static final int PAYMENTS = 24;

  private final Lambdas lambdas =
      new Lambdas(new Environment(Lambdas.newBank()).with(Map.of("COIN_BUSY_ACCOUNT_RATE", "1")));
  private final Reply alice = lambdas.register("alice", 1_000);

  /** The clock stands still, so the account stays busy and seems to have a consumer at work. */
  @BeforeEach
  void makeAliceBusy() {
    lambdas.clock().setTo(Instant.now().toString());
    List<Object> transfers = Collections.nCopies(20, Client.json("toId", "8", "amount", 1));
    lambdas.enqueue("/api/transfers", session(), "transfers", transfers, "atomic", true);
    assertThat(lambdas.deliver(lambdas.receive(1))).isEmpty();
  }

  @AfterEach
  void close() {
    lambdas.close();
  }

  @Test
  void oneMessageSettlesAllThatWaitEachOnce() {
    List<CompletableFuture<Reply>> replies =
        IntStream.range(0, PAYMENTS).mapToObj(i -> payAndWait("tx" + i)).toList();
    awaitQueued(PAYMENTS);
    List<SQSMessage> first = lambdas.receive(1);
    List<Integer> commits = new CopyOnWriteArrayList<>();
    lambdas.faults().afterCommit(writes -> commits.add(writes.size()));

    assertThat(lambdas.deliver(first)).isEmpty();

    replies.forEach(reply -> reply.join().ok());
    assertThat(commits).as("the message's own payment, then all others").hasSize(2);
    assertThat(lambdas.consume(first)).isEmpty();
    assertThat(shopCoins()).isEqualTo(PAYMENTS);
  }

  @Test
  void aPaymentThatNobodyGathersGetsAMessageAfterAll() {
    List<CompletableFuture<Reply>> replies =
        IntStream.range(0, 6).mapToObj(i -> payAndWait("tx" + i)).toList();

    for (int i = 0; i < replies.size(); i++) {
      SQSMessage message = lambdas.receive(1).get(0);
      // As a consumer of release 1 reads it.
      message.setBody(MessageBody.of(MessageBody.parse(message.getBody()).orElseThrow()));
      assertThat(lambdas.deliver(List.of(message))).isEmpty();
    }

    replies.forEach(reply -> reply.join().ok());
    assertThat(shopCoins()).isEqualTo(6);
  }

  @Test
  void aWaitingPaymentStaysBehindWhatItsAccountHasQueued() {
    lambdas.enqueue("/api/transfer", session(), "toId", "7", "amount", 980, "txId", "all");
    CompletableFuture<Reply> late = payAndWait("late");
    awaitQueued(2);

    lambdas.deliver(lambdas.receive(1));
    SQSMessage second = lambdas.receive(1).get(0);
    lambdas.deliver(List.of(second));

    assertThat(second.getBody()).doesNotContain("busy");
    assertThat(late.join().text("code")).isEqualTo("INSUFFICIENT_FUNDS");
  }

  private CompletableFuture<Reply> payAndWait(String txId) {
    return CompletableFuture.supplyAsync(
        () -> lambdas.post("/api/transfer", session(), "toId", "7", "amount", 1, "txId", txId),
        task -> new Thread(task).start());
  }

  private void awaitQueued(int count) {
    Awaitility.await()
        .atMost(Duration.ofSeconds(60))
        .until(() -> bank().pipeline().admin().count(State.QUEUED) == count);
  }

  private String session() {
    return alice.text("sessionId");
  }

  private int shopCoins() {
    return bank().account(new AccountId("7")).balance().coins().intValueExact();
  }

  private Bank bank() {
    return lambdas.services(FunctionSpec.API).bank();
  }
}
