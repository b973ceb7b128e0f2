package org.coinledger.local;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.coinledger.operations.Lane;
import org.coinledger.operations.Operation;
import org.coinledger.operations.Settler;
import org.coinledger.queue.Job;
import org.coinledger.queue.Message;
import org.coinledger.queue.OperationQueue;
import org.coinledger.queue.QueueConsumer;
import org.coinledger.queue.Verdict;
import org.coinledger.queue.Workload;
import org.coinledger.sqlite.SqliteStore;
import org.coinledger.store.Ref;
import org.coinledger.store.StoreUnavailableException;
import org.coinledger.time.Clock;
import org.coinledger.time.Deadline;
import org.coinledger.time.Millis;
import org.coinledger.time.Threads;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The queue port in one process. The database holds what is queued; this only keeps the order, and
 * feeds one consumer thread with everything that arrived during its last commit.
 */
public final class LocalQueue implements OperationQueue, AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(LocalQueue.class);
  private static final int MAX_BATCH = 512;
  private static final int MAX_DELIVERIES = 5;
  private static final long REDELIVERY_PAUSE_MS = 100;
  private static final long BATCH_BUDGET_MS = 15 * Millis.SECOND;

  private final Lanes lanes = new Lanes();
  private final ExecutorService thread =
      Executors.newSingleThreadExecutor(Threads.daemons("consumer"));
  private final ExecutorService replier =
      Executors.newSingleThreadExecutor(Threads.daemons("replier"));
  private final SqliteStore store;
  private final int maxBacklog;
  private volatile boolean running;

  public LocalQueue(SqliteStore store, int maxBacklog) {
    this.store = store;
    this.maxBacklog = maxBacklog;
  }

  public void start(QueueConsumer consumer) {
    running = true;
    thread.execute(() -> run(consumer));
  }

  @Override
  public void send(List<Message> messages) {
    for (Message message : messages) {
      lanes.add(new Lanes.Entry(message.job(), message.lane(), message.workload(), 1, null));
    }
  }

  @Override
  public int backlog(Lane lane) {
    return lanes.size(lane);
  }

  @Override
  public void probe() {
    if (!running) {
      throw new IllegalStateException("The consumer is not running");
    }
  }

  @Override
  public CompletableFuture<Verdict> settleAtOnce(Operation unrecorded) {
    if (store.readsAreSlow()) {
      // Callers can wait for the disk side by side; the consumer cannot.
      store.get(Settler.reads(unrecorded).stream().map(Ref::key).toList());
    }
    CompletableFuture<Verdict> verdict = new CompletableFuture<>();
    // The usual way refuses when the lane is full, and still answers a replay.
    boolean taken =
        running
            && backlog(Lane.INTERACTIVE) < maxBacklog
            && lanes.add(
                new Lanes.Entry(
                    Job.unrecorded(unrecorded),
                    Lane.INTERACTIVE,
                    Workload.of(unrecorded),
                    1,
                    verdict));
    return taken ? verdict : Verdict.notTaken();
  }

  @Override
  public void close() {
    lanes.close();
    Threads.stop(thread);
    Threads.stop(replier);
  }

  private void run(QueueConsumer consumer) {
    try {
      while (lanes.awaitWork()) {
        List<Lanes.Entry> batch = lanes.take(consumer.batchLimit(MAX_BATCH));
        List<Verdict> verdicts = consume(consumer, batch);
        // Replies are written beside the next commit.
        replier.execute(() -> answer(batch, verdicts));
        redeliver(batch, verdicts);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      running = false;
    }
  }

  private static List<Verdict> consume(QueueConsumer consumer, List<Lanes.Entry> batch) {
    try {
      return consumer.consumeInSlices(
          batch.stream().map(Lanes.Entry::job).toList(),
          Deadline.after(Clock.SYSTEM, BATCH_BUDGET_MS));
    } catch (RuntimeException | Error e) {
      LOG.error("The consumer failed; it goes on with the next batch", e);
      return Collections.nCopies(
          batch.size(),
          new Verdict.Failed(new StoreUnavailableException("The consumer failed", e)));
    }
  }

  private static void answer(List<Lanes.Entry> batch, List<Verdict> verdicts) {
    for (int i = 0; i < batch.size(); i++) {
      CompletableFuture<Verdict> caller = batch.get(i).verdict();
      if (caller != null) {
        caller.complete(verdicts.get(i));
      }
    }
  }

  /** Brings back unfinished jobs, and failed ones until the sweeper has to see to them. */
  private void redeliver(List<Lanes.Entry> batch, List<Verdict> verdicts)
      throws InterruptedException {
    List<Lanes.Entry> again = new ArrayList<>();
    boolean failed = false;
    for (int i = 0; i < batch.size(); i++) {
      Lanes.Entry entry = batch.get(i);
      if (entry.verdict() != null) {
        continue;
      }
      if (verdicts.get(i).isUnfinished()) {
        again.add(entry.delivered(1));
      } else if (verdicts.get(i) instanceof Verdict.Failed && entry.deliveries() < MAX_DELIVERIES) {
        again.add(entry.delivered(entry.deliveries() + 1));
        failed = true;
      }
    }
    lanes.giveBack(again);
    if (failed) {
      Thread.sleep(REDELIVERY_PAUSE_MS);
    }
  }
}
