package org.coinledger.local;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.coinledger.operations.Lane;
import org.coinledger.operations.TxId;
import org.coinledger.queue.Job;
import org.coinledger.queue.Verdict;
import org.coinledger.queue.Workload;
import org.jspecify.annotations.Nullable;

/**
 * The jobs that wait in this process, in two lanes. A payment waits for the commit under way and
 * for its own, so no account may make a commit long.
 */
final class Lanes {
  private final FairLane interactive = new FairLane(128, 512);
  private final FairLane bulk = new FairLane(64, 64);
  private final Set<TxId> present = new HashSet<>();
  private boolean closed;

  /**
   * A job in a lane.
   *
   * @param verdict for a caller who waits for an unrecorded job
   */
  record Entry(
      Job job,
      Lane lane,
      Workload workload,
      int deliveries,
      @Nullable CompletableFuture<Verdict> verdict) {
    Entry delivered(int times) {
      return new Entry(job, lane, workload, times, verdict);
    }
  }

  /** Returns false once closed. A recorded job that is here already is not added again. */
  synchronized boolean add(Entry entry) {
    if (!closed && (entry.verdict() != null || present.add(entry.job().id()))) {
      of(entry.lane()).addLast(entry);
      notifyAll();
    }
    return !closed;
  }

  /** Puts jobs back in front of their accounts' others, in their order. */
  synchronized void giveBack(List<Entry> entries) {
    for (int i = entries.size() - 1; i >= 0; i--) {
      present.add(entries.get(i).job().id());
      of(entries.get(i).lane()).addFirst(entries.get(i));
    }
  }

  /** Waits until there is a job. Returns false once closed and no caller is left waiting. */
  synchronized boolean awaitWork() throws InterruptedException {
    while (!closed && interactive.size() + bulk.size() == 0) {
      wait();
    }
    if (closed) {
      // What is recorded is in the database, and is sent again at the next start.
      bulk.removeIf(entry -> true);
      interactive.removeIf(entry -> entry.verdict() == null);
    }
    return !closed || interactive.size() > 0;
  }

  /** Interactive jobs first. Bulk ones get what room is left. */
  synchronized List<Entry> take(int max) {
    List<Entry> batch = interactive.take(max);
    batch.addAll(bulk.take(max - batch.size()));
    for (Entry entry : batch) {
      if (entry.verdict() == null) {
        present.remove(entry.job().id());
      }
    }
    return batch;
  }

  synchronized int size(Lane lane) {
    return of(lane).size();
  }

  synchronized void close() {
    closed = true;
    notifyAll();
  }

  private FairLane of(Lane lane) {
    return lane == Lane.BULK ? bulk : interactive;
  }
}
