package org.coinledger.functions;

import static org.assertj.core.api.Assertions.assertThat;

import com.amazonaws.services.lambda.runtime.events.SQSEvent.SQSMessage;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.coinledger.accounts.AccountId;
import org.coinledger.aws.FunctionSpec;
import org.coinledger.bank.Bank;
import org.coinledger.queue.UnreadableMessage;
import org.coinledger.settings.Environment;
import org.coinledger.store.StoreUnavailableException;
import org.coinledger.store.Stored;
import org.coinledger.testing.CapturedLog;
import org.coinledger.testing.Lambdas;
import org.coinledger.testing.Reply;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class ConsumerHandlerTest {
  private final Lambdas lambdas = new Lambdas(new Environment(Lambdas.newBank()));
  private final CapturedLog log = new CapturedLog();

  @AfterEach
  void close() {
    log.close();
    lambdas.close();
  }

  @Test
  void aFailureIsReportedWithTheRestOfItsGroupAndAllThenSettleOnceInOrder() {
    Reply alice = lambdas.register("alice", 100);
    Reply bob = lambdas.register("bob", 100);
    List<String> alices = IntStream.rangeClosed(1, 10).mapToObj(i -> "alice-" + i).toList();
    alices.forEach(id -> enqueue(alice, id));
    List<SQSMessage> batch = new ArrayList<>(lambdas.receive(10));
    List<String> fromTheThird =
        batch.subList(2, 10).stream().map(SQSMessage::getMessageId).toList();
    List.of("bob-1", "bob-2").forEach(id -> enqueue(bob, id));
    List<SQSMessage> bobs = lambdas.receive(2);
    batch.add(1, bobs.get(0));
    batch.add(6, bobs.get(1));
    lambdas
        .faults()
        .beforeCommit(
            writes -> {
              if (writes.size() > 1
                  && writes.stream().anyMatch(w -> w.key().id().equals("alice-3"))) {
                throw new IllegalStateException("injected");
              }
            });

    assertThat(lambdas.deliver(batch)).isEqualTo(fromTheThird);
    assertThat(settled()).containsExactly("alice-1", "bob-1", "alice-2", "bob-2");
    assertThat(log.lines("Settling failed"))
        .singleElement()
        .satisfies(line -> assertThat(line.get("txId").asText()).isEqualTo("alice-3"))
        .satisfies(line -> assertThat(line.get("requestId").asText()).hasSize(36));

    // They are back long before the visibility timeout of three minutes.
    lambdas.faults().clear();
    IntStream.range(0, 8).forEach(i -> assertThat(lambdas.deliver(lambdas.receive(1))).isEmpty());
    assertThat(lambdas.consume(batch)).as("a delivery of what is settled").isEmpty();

    assertThat(settled()).filteredOn(id -> id.startsWith("alice")).isEqualTo(alices);
    assertThat(shopCoins()).isEqualByComparingTo("12");
  }

  @Test
  void whileTheStoreIsDownEveryPaymentIsReportedAndNoneIsLost() {
    Reply alice = lambdas.register("alice", 100);
    List.of("alice-1", "alice-2").forEach(id -> enqueue(alice, id));
    List<SQSMessage> batch = lambdas.receive(2);
    lambdas
        .faults()
        .onRead(
            key -> {
              throw new StoreUnavailableException("injected", null);
            });

    assertThat(lambdas.deliver(batch))
        .isEqualTo(batch.stream().map(SQSMessage::getMessageId).toList());

    lambdas.faults().clear();
    assertThat(lambdas.consume(batch)).isEmpty();
    assertThat(settled()).containsExactly("alice-1", "alice-2");
  }

  @Test
  void unreadableMessagesAreKeptAndDoNotHoldUpTheirGroup() {
    enqueue(lambdas.register("alice", 100), "alice-1");
    SQSMessage good = lambdas.receive(1).get(0);
    List<String> bodies =
        List.of(
            "not JSON",
            "",
            "[]",
            "null",
            "{\"v\":2,\"txId\":\"alice-1\"}",
            "{\"v\":1,\"txId\":7}",
            "[".repeat(5_000));
    List<SQSMessage> batch = new ArrayList<>();
    for (String body : bodies) {
      SQSMessage bad = good.clone();
      bad.setMessageId("bad-" + batch.size());
      bad.setBody(body);
      batch.add(bad);
    }
    batch.add(good);

    assertThat(lambdas.consume(batch)).isEmpty();

    assertThat(shopCoins()).isEqualByComparingTo("1");
    List<Stored> kept = new ArrayList<>();
    bank().database().scan(List.of(UnreadableMessage.KIND), kept::add);
    assertThat(kept).hasSameSizeAs(bodies);
  }

  private void enqueue(Reply payer, String txId) {
    lambdas.enqueue(
        "/api/transfer", payer.text("sessionId"), "toId", "7", "amount", 1, "txId", txId);
  }

  private List<String> settled() {
    return log.lines("operation").stream()
        .map(line -> line.get("txId").asText())
        .filter(id -> id.matches("(alice|bob)-.*"))
        .toList();
  }

  private BigDecimal shopCoins() {
    return bank().account(new AccountId("7")).balance().coins();
  }

  private Bank bank() {
    return lambdas.services(FunctionSpec.API).bank();
  }
}
