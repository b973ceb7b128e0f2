package org.coinledger.functions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.amazonaws.services.lambda.runtime.events.SQSEvent.SQSMessage;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coinledger.accounts.AccountId;
import org.coinledger.aws.FunctionSpec;
import org.coinledger.bank.Bank;
import org.coinledger.operations.Operation;
import org.coinledger.operations.TxId;
import org.coinledger.queue.DeadLetters;
import org.coinledger.settings.Environment;
import org.coinledger.store.Item;
import org.coinledger.store.Key;
import org.coinledger.testing.CapturedLog;
import org.coinledger.testing.Lambdas;
import org.coinledger.testing.Reply;
import org.coinledger.testing.TestBank;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/**
 * A deployment has old and new functions side by side. Release 1 reads every item as a JSON object
 * and throws on any other, and the functions here are made to do the same.
 */
class RollingUpgradeTest {
  private static final ObjectMapper JSON = new ObjectMapper();

  private final Lambdas lambdas = new Lambdas(new Environment(Lambdas.newBank()));
  private final Reply alice = lambdas.register("alice", 100);
  private final CapturedLog log = new CapturedLog();

  @AfterEach
  void close() {
    log.close();
    lambdas.close();
  }

  @Test
  void anOldConsumerHandsBackANewKindOfPaymentWithThoseBehindItAndEachIsPaidOnce() {
    enqueue("plain", "amount", 1);
    enqueue("new", "amount", 2, "memo", "for the roof");
    enqueue("behind", "amount", 4);
    List<SQSMessage> batch = lambdas.receive(3);
    String stored = body(Operation.KIND.ref("new").key());

    readAsReleaseOne();
    assertThat(lambdas.consume(batch))
        .containsExactly(batch.get(1).getMessageId(), batch.get(2).getMessageId());
    assertThat(shopCoins()).isEqualTo(1);
    assertThat(body(Operation.KIND.ref("new").key())).isEqualTo(stored);

    lambdas.faults().clear();
    assertThat(lambdas.consume(batch)).isEmpty();
    assertThat(lambdas.consume(batch)).isEmpty();
    assertThat(shopCoins()).isEqualTo(7);
  }

  @Test
  void aMessageThatOnlyOldConsumersGotComesBackFromTheDeadLetterQueue() {
    enqueue("new", "amount", 2, "memo", "for the roof");
    lambdas.delete(lambdas.receive(1).get(0));
    DeadLetters deadLetters = bank().pipeline().deadLetters();

    readAsReleaseOne();
    assertThatThrownBy(() -> deadLetters.undelivered(new TxId("new")))
        .as("so an old timer leaves the message where it is")
        .isInstanceOf(IllegalStateException.class);

    lambdas.faults().clear();
    deadLetters.undelivered(new TxId("new"));
    assertThat(lambdas.deliver(lambdas.receive(1))).isEmpty();
    assertThat(shopCoins()).isEqualTo(2);
  }

  @Test
  void anOldConsumerPaysNothingFromAFrozenAccountAndKeepsThePaymentAsADeadLetter() {
    enqueue("plain", "amount", 1);
    String account = "/api/admin/accounts/" + alice.text("userId");
    lambdas.post(account + "/freeze", TestBank.ADMIN_TOKEN, "reason", "a test").ok();
    List<SQSMessage> batch = lambdas.receive(1);

    readAsReleaseOne();
    IntStream.range(0, DeadLetters.MAX_FAILURES).forEach(i -> lambdas.consume(batch));
    lambdas.faults().clear();
    lambdas.delete(batch.get(0));

    assertThat(shopCoins()).isZero();
    lambdas.post(account + "/unfreeze", TestBank.ADMIN_TOKEN, "reason", "a test").ok();
    assertThat(
            lambdas
                .post("/api/admin/queue/dead/retry", TestBank.ADMIN_TOKEN)
                .ok()
                .number("retried"))
        .isEqualTo(1);
    assertThat(lambdas.deliver(lambdas.receive(1))).isEmpty();
    assertThat(shopCoins()).isEqualTo(1);
  }

  /** Release 1 drops a message of any other version as unreadable. */
  @Test
  void messagesKeepTheirVersion() {
    enqueue("new", "amount", 2, "memo", "for the roof");

    assertThat(lambdas.receive(1).get(0).getBody()).isEqualTo("{\"v\":1,\"txId\":\"new\"}");
  }

  private void readAsReleaseOne() {
    lambdas
        .faults()
        .onRead(
            read -> {
              try {
                if (read instanceof Key key) {
                  JSON.readValue(body(key), new TypeReference<Map<String, Object>>() {});
                }
              } catch (JsonProcessingException e) {
                throw new IllegalStateException("Cannot read a stored item", e);
              }
            });
  }

  private String body(Key key) {
    Item item =
        lambdas.services(FunctionSpec.API).adapters().ports().store().get(List.of(key)).get(key);
    return item == null ? "{}" : item.body();
  }

  private void enqueue(String txId, Object... fields) {
    lambdas.enqueue(
        "/api/transfer",
        alice.text("sessionId"),
        Stream.concat(Stream.of("toId", "7", "txId", txId), Arrays.stream(fields)).toArray());
  }

  private int shopCoins() {
    return bank().account(new AccountId("7")).balance().coins().intValueExact();
  }

  private Bank bank() {
    return lambdas.services(FunctionSpec.API).bank();
  }
}
