package org.coinledger.operations;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.awaitility.Awaitility;
import org.coinledger.accounts.AccountId;
import org.coinledger.money.Amount;
import org.coinledger.queue.Pipeline;
import org.coinledger.store.IndexEntry;
import org.coinledger.testing.Client;
import org.coinledger.testing.OnBothBackends;
import org.coinledger.testing.Player;
import org.coinledger.testing.Races;
import org.coinledger.testing.Reply;
import org.coinledger.testing.TestBank;
import org.coinledger.transfers.Transfer;

/** No account can fill a part of the queue that the others need. */
class FairShareTest {
  private static final long HOUR = 3_600_000;

  @OnBothBackends("COIN_MAX_PENDING_PER_ACCOUNT=250")
  void aDelayedBatchCountsWithItsSizeUntilItIsCancelled(TestBank bank) {
    Player alice = bank.player();
    delayedBatch(alice, "a", 100).expect(202);
    delayedBatch(alice, "b", 140).expect(202);

    delayedBatch(alice, "c", 100).fails(429, "TOO_MANY_PENDING");
    delayedBatch(alice, "small", 11).fails(429, "TOO_MANY_PENDING");
    delayedBatch(alice, "small", 10).expect(202);
    alice
        .post("/api/transfer", "toId", "7", "amount", 1, "delay", HOUR)
        .fails(429, "TOO_MANY_PENDING");
    delayedBatch(alice, "b", 140).expect(202);
    delayedBatch(bank.player(), "theirs", 100).expect(202);

    alice.delete("/api/operations/b").ok();
    delayedBatch(alice, "c", 100).expect(202);
  }

  @OnBothBackends("COIN_MAX_PENDING_PER_ACCOUNT=300")
  void batchesThatRaceCannotTakeTheSameRoom(TestBank bank) {
    Player alice = bank.player();

    List<Reply> replies = Races.atOnce(12, i -> delayedBatch(alice, "b" + i, 100));

    assertThat(replies).filteredOn(reply -> reply.status() == 202).hasSize(3);
    assertThat(replies).filteredOn(reply -> reply.status() == 429).hasSize(9);
  }

  @OnBothBackends("COIN_MAX_PENDING_PER_ACCOUNT=1040")
  void anAccountWithMuchPendingIsNotCountedForEachPaymentAndStillMeetsItsLimit(TestBank bank) {
    Player alice = bank.player();
    bank.clock().setTo(Instant.now().toString());
    record(bank, alice, 1_000, new Status.Delayed(bank.clock().nowMs() + HOUR));
    AtomicInteger entries = new AtomicInteger();
    bank.faults().onRead(read -> entries.addAndGet(read instanceof IndexEntry ? 1 : 0));

    List<Integer> statuses =
        IntStream.range(0, 50)
            .mapToObj(
                i -> alice.post("/api/transfer", "toId", "7", "amount", 1, "delay", HOUR).status())
            .toList();

    assertThat(statuses.subList(0, 40)).containsOnly(202);
    assertThat(statuses.subList(40, 50)).containsOnly(429);
    assertThat(entries.get()).isBetween(1_000, 3_200);
    alice.delete("/api/operations/" + alice.id() + "-0").ok();
    bank.clock().advance(Duration.ofSeconds(1));
    alice.post("/api/transfer", "toId", "7", "amount", 1, "delay", HOUR).expect(202);
  }

  @OnBothBackends("COIN_MAX_WAITING=8")
  void anAccountGetsHalfOfTheLongPolls(TestBank bank) {
    Player alice = bank.player();
    Player bob = bank.player();
    alice.pay(bob, 1, "txId", "hers", "delay", HOUR).expect(202);
    bob.pay(alice, 1, "txId", "his", "delay", HOUR).expect(202);

    List<CompletableFuture<Reply>> polls =
        started(8, () -> alice.get("/api/operations/hers?wait=25"));
    awaitAnswered(polls, 4);

    bob.get("/api/operations/his?wait=1").ok();
    alice.delete("/api/operations/hers").ok();
    assertThat(polls)
        .map(poll -> poll.join().status())
        .filteredOn(status -> status == 200)
        .hasSize(4);
  }

  @OnBothBackends("COIN_MAX_WAITING=8")
  void anAccountGetsHalfOfThePlacesForWaitingPayments(TestBank bank) {
    Player alice = bank.playerWith(8);
    Player bob = bank.player();
    bank.admin().post("/api/admin/queue/pause").ok();

    List<CompletableFuture<Reply>> payments = started(8, () -> alice.pay(bob, 1));
    awaitAnswered(payments, 4);

    bob.pay(alice, 1, "delay", HOUR).expect(202);
    Awaitility.await()
        .atMost(Duration.ofSeconds(60))
        .until(() -> bank.ledger().pipeline().admin().count(State.QUEUED) == 4);
    bank.admin().post("/api/admin/queue/resume").ok();
    assertThat(payments)
        .map(reply -> reply.join().status())
        .filteredOn(status -> status == 200)
        .hasSize(4);
  }

  @OnBothBackends("COIN_MAX_BACKLOG=300")
  void inAHalfFullLaneOnlyTheAccountThatFillsItIsRefused(TestBank bank) {
    Player alice = bank.player();
    Player bob = bank.player();
    bank.admin().put("/api/admin/queue/limits", "ratePerSecond", 1).ok();
    // From its next job on, the consumer knows the limit and leaves the rest in the lane.
    bank.mint(bob.id(), 1);
    record(bank, alice, 250, new Status.Queued(bank.clock().nowMs(), false));
    bank.clock().advance(Duration.ofSeconds(2));

    // SQS's figure for its length is asked for once a second.
    Awaitility.await()
        .atMost(Duration.ofSeconds(30))
        .until(() -> bank.ledger().ports().queue().backlog(Lane.INTERACTIVE) > 200);
    alice.async().post("/api/transfer", "toId", "7", "amount", 1).fails(429, "QUEUE_FULL");
    bob.async().post("/api/transfer", "toId", "7", "amount", 1).expect(202);
    bank.admin().post("/api/admin/queue/pause").ok();
  }

  @OnBothBackends
  void onAwsALargeCountIsKeptForAWhile(TestBank bank) {
    Player alice = bank.player();
    bank.clock().setTo(Instant.now().toString());
    Status later = new Status.Delayed(bank.clock().nowMs() + HOUR);
    record(bank, alice, 1_001, later);
    assertThat(delayedCount(bank)).isEqualTo(1_001);

    alice.post("/api/transfer", "toId", "7", "amount", 1, "delay", HOUR).expect(202);
    assertThat(delayedCount(bank)).isEqualTo(bank.isAws() ? 1_001 : 1_002);
    bank.clock().advance(Duration.ofSeconds(11));
    assertThat(delayedCount(bank)).isEqualTo(1_002);

    IntStream.range(0, 3)
        .forEach(i -> alice.delete("/api/operations/" + alice.id() + "-" + i).ok());
    assertThat(delayedCount(bank)).as("a small count is exact at once").isEqualTo(999);
  }

  private static long delayedCount(TestBank bank) {
    return bank.admin().get("/api/admin/queue").ok().number("counts/delayed");
  }

  private static Reply delayedBatch(Player payer, String txId, int size) {
    List<Object> transfers = Collections.nCopies(size, Client.json("toId", "7", "amount", 1));
    return payer.post("/api/transfers", "transfers", transfers, "txId", txId, "delay", HOUR);
  }

  /** Records transfers past all limits, as the timer does with what falls due. */
  private static void record(TestBank bank, Player payer, int count, Status status) {
    Pipeline pipeline = bank.ledger().pipeline();
    Transfer transfer = new Transfer(new AccountId("7"), new Amount(1));
    Submission request =
        new Submission(
            new AccountId(payer.id()),
            transfer,
            null,
            null,
            pipeline.settings().defaultOptions(),
            null);
    Order order = Order.of(request, bank.clock().nowMs(), 0, null);
    for (int from = 0; from < count; from += 100) {
      List<Operation> some =
          IntStream.range(from, Math.min(count, from + 100))
              .mapToObj(i -> Operation.start(new TxId(payer.id() + "-" + i), order, status))
              .toList();
      bank.ledger()
          .database()
          .update(
              tx -> {
                tx.prefetch(some.stream().map(Operation::ref).toList());
                some.forEach(operation -> pipeline.lifecycle().begin(tx, operation));
              });
    }
  }

  private static List<CompletableFuture<Reply>> started(int count, Supplier<Reply> request) {
    return IntStream.range(0, count)
        .mapToObj(i -> CompletableFuture.supplyAsync(request, task -> new Thread(task).start()))
        .toList();
  }

  private static void awaitAnswered(List<CompletableFuture<Reply>> replies, int count) {
    Awaitility.await()
        .atMost(Duration.ofSeconds(60))
        .until(() -> replies.stream().filter(CompletableFuture::isDone).count() == count);
    replies.stream()
        .filter(CompletableFuture::isDone)
        .forEach(r -> r.join().fails(429, "QUEUE_FULL"));
  }
}
