package org.coinledger.contract;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coinledger.operations.Lane;
import org.coinledger.operations.TxId;
import org.coinledger.queue.Message;
import org.coinledger.testing.Faults;
import org.coinledger.testing.OnBothBackends;
import org.coinledger.testing.Player;
import org.coinledger.testing.TestBank;
import org.junit.jupiter.api.BeforeEach;

/** What the ledger relies on from any queue, seen through the consumer that the queue feeds. */
class QueueContractTest {
  private final List<Message> held = new CopyOnWriteArrayList<>();
  private TestBank bank;
  private Player alice;

  @BeforeEach
  void holdMessagesBack(TestBank given) {
    bank = given;
    alice = bank.playerWith(100);
    bank.faults().dropMessages(held::add);
  }

  @OnBothBackends
  void aGroupIsConsumedInTheOrderOfSending() {
    List<String> ids = IntStream.range(0, 25).mapToObj(i -> record("t" + (99 - i))).toList();

    release(held);

    assertThat(ids.stream().map(this::postingNumber)).isSorted();
    assertThat(bank.balance("7")).isEqualTo("25");
  }

  @OnBothBackends
  void messagesThatComeTwiceOrNameNothingDoNoHarm() {
    record("t");
    Message first = held.get(0);
    Message late = new Message(first.id(), first.lane(), first.group(), "another");
    Message stray = new Message(new TxId("nothing"), first.lane(), first.group(), "stray");
    record("last");

    release(List.of(stray, first, first, late, held.get(1)));

    assertThat(bank.balance("7")).isEqualTo("2");
    assertThat(bank.admin().get("/api/admin/queue/dead").ok().each("deadLetters", "txId"))
        .isEmpty();
  }

  @OnBothBackends
  void aMessageNamesItsPayersGroupAndIsDeduplicatedByItsTxId() {
    record("one");
    record("two", "priority", "bulk");

    assertThat(held).extracting(Message::deduplicationId).containsExactly("one", "two");
    assertThat(held).extracting(Message::lane).containsExactly(Lane.INTERACTIVE, Lane.BULK);
    assertThat(held.get(0).group()).isEqualTo(held.get(1).group());
    assertThat(held.toString()).doesNotContain(alice.session());
    release(held);
    assertThat(bank.balance("7")).isEqualTo("2");
  }

  @OnBothBackends
  void aMessageThatFailsIsDeliveredAgainBeforeTheRestOfItsGroup() {
    List<String> ids = IntStream.range(0, 10).mapToObj(i -> record("t" + i)).toList();
    AtomicInteger failures = new AtomicInteger();
    bank.faults().clear();
    bank.faults()
        .beforeCommit(
            writes -> {
              // Once with its batch and once alone.
              if (Faults.puts(writes, "op", "\"id\":\"t2\"") && failures.incrementAndGet() <= 2) {
                throw new IllegalStateException("injected");
              }
            });

    bank.ledger().ports().queue().send(held);
    bank.awaitIdle();

    assertThat(failures.get()).isGreaterThan(2);
    assertThat(ids.stream().map(this::postingNumber)).isSorted();
    assertThat(bank.balance("7")).isEqualTo("10");
  }

  private String record(String txId, Object... more) {
    Object[] fields =
        Stream.concat(Stream.of("toId", "7", "amount", 1, "txId", txId), Arrays.stream(more))
            .toArray();
    return alice.async().post("/api/transfer", fields).expect(202).txId();
  }

  private void release(List<Message> messages) {
    bank.faults().clear();
    bank.ledger().ports().queue().send(messages);
    bank.awaitIdle();
  }

  private long postingNumber(String txId) {
    return bank.ledger().history().find(txId).orElseThrow().movement().to().number();
  }
}
