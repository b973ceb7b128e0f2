package org.coinledger.queue;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.coinledger.operations.Admission;
import org.coinledger.operations.Operation;
import org.coinledger.operations.Receipt;
import org.coinledger.operations.Settler;
import org.coinledger.operations.TxId;
import org.coinledger.problems.Rejection;
import org.coinledger.store.Database;
import org.coinledger.store.Ref;
import org.coinledger.store.TooManyWritesException;
import org.coinledger.store.Transaction;
import org.coinledger.time.Deadline;

/** Settles jobs in order, in as few transactions as the store allows. */
public final class BatchSettler {
  private final Database database;
  private final Settler settler;

  public BatchSettler(Database database, Settler settler) {
    this.database = database;
    this.settler = settler;
  }

  /**
   * One verdict per job. After an exception some jobs may be settled; settling again is safe. A
   * large batch queues only a slice of its members, and is left {@link Verdict#isUnfinished
   * unfinished}.
   */
  List<Verdict> settle(List<Job> jobs) {
    try {
      return database.transact(tx -> settleIn(tx, jobs));
    } catch (TooManyWritesException e) {
      if (jobs.size() == 1) {
        throw e;
      }
      int half = jobs.size() / 2;
      List<Verdict> verdicts = new ArrayList<>(settle(jobs.subList(0, half)));
      verdicts.addAll(settle(jobs.subList(half, jobs.size())));
      return verdicts;
    }
  }

  /**
   * As {@link #settle}, and large batches then queue all of their members, the groups taking turns.
   * They do so here and not by a message to themselves, because Lambda cuts such a chain. If time
   * runs out, the sweeper sends them again.
   */
  List<Verdict> settleFully(List<Job> jobs, Deadline deadline) {
    List<Verdict> verdicts = settle(jobs);
    Map<String, Deque<Job>> unfinished = new LinkedHashMap<>();
    for (int i = 0; i < jobs.size(); i++) {
      Job job = jobs.get(i);
      if (verdicts.get(i).isUnfinished()) {
        unfinished
            .computeIfAbsent(job.group(), group -> new ArrayDeque<>())
            .add(Job.recorded(job.id(), job.group()));
      }
    }
    while (!unfinished.isEmpty()) {
      unfinished.values().forEach(batches -> advanceFirst(batches, deadline));
      unfinished.values().removeIf(Deque::isEmpty);
    }
    return verdicts;
  }

  BusyAccountSettler busyAccounts() {
    return new BusyAccountSettler(database, this);
  }

  private List<Verdict> settleIn(Transaction tx, List<Job> jobs) {
    tx.prefetch(jobs.stream().map(job -> Operation.KIND.ref(job.id())).toList());
    List<Ref<?>> reads = new ArrayList<>();
    for (Job job : jobs) {
      Optional.ofNullable(job.unrecorded())
          .or(() -> tx.find(Operation.KIND.ref(job.id())))
          .filter(Operation::needsConsumer)
          .ifPresent(operation -> reads.addAll(Settler.reads(operation)));
    }
    tx.prefetch(reads);
    return jobs.stream().map(job -> settleOne(tx, job)).toList();
  }

  private Verdict settleOne(Transaction tx, Job job) {
    Operation candidate = job.unrecorded();
    if (candidate == null) {
      return tx.find(Operation.KIND.ref(job.id()))
          .map(operation -> settled(tx, operation))
          .orElseGet(Verdict.Skipped::new);
    }
    try {
      return Admission.earlier(tx, candidate)
          .<Verdict>map(Verdict.Settled::new)
          .orElseGet(() -> settled(tx, Admission.accept(tx, candidate)));
    } catch (Rejection rejection) {
      return new Verdict.Rejected(rejection.problem());
    }
  }

  private Verdict settled(Transaction tx, Operation operation) {
    return new Verdict.Settled(new Receipt(settler.settle(tx, operation), false));
  }

  private void advanceFirst(Deque<Job> batches, Deadline deadline) {
    if (deadline.passed()) {
      leaveToSweeper(batches.remove().id());
    } else if (!settle(List.of(batches.element())).get(0).isUnfinished()) {
      batches.remove();
    }
  }

  /** Gives an operation a new deduplication id, so that the sweeper's message gets through. */
  void leaveToSweeper(TxId id) {
    database.update(
        tx ->
            tx.find(Operation.KIND.ref(id))
                .filter(Operation::needsConsumer)
                .ifPresent(operation -> tx.put(operation.with(operation.tries().resent()))));
  }
}
