package org.coinledger.schedules;

import java.util.List;
import org.coinledger.operations.Admission;
import org.coinledger.operations.Lifecycle;
import org.coinledger.operations.Operation;
import org.coinledger.operations.Order;
import org.coinledger.operations.Status;
import org.coinledger.operations.Submission;
import org.coinledger.operations.TxId;
import org.coinledger.store.Transaction;

/** Turns a schedule's due instant into an operation in the queue. */
final class RunRecorder {
  /** Ticks come unevenly, so runs that are late by no more than this many are all still made. */
  static final int GRACE_TICKS = 5;

  private static final int MAX_UNFINISHED = 10;

  private final Lifecycle lifecycle;
  private final long graceMs;

  RunRecorder(Lifecycle lifecycle, long tickMs) {
    this.lifecycle = lifecycle;
    graceMs = GRACE_TICKS * tickMs;
  }

  static boolean isDue(Transaction tx, Schedule schedule) {
    return schedule.dueAtMs().filter(atMs -> atMs <= tx.nowMs()).isPresent();
  }

  /** Makes one run if one is due, and returns the schedule as it then is. */
  Schedule advance(Transaction tx, Schedule schedule) {
    if (!isDue(tx, schedule)) {
      return schedule;
    }
    Schedule after = schedule.isAuthorised(tx) ? run(tx, schedule) : schedule.stopped();
    tx.put(after);
    return after;
  }

  private Schedule run(Transaction tx, Schedule schedule) {
    long atMs = schedule.dueAtMs().orElseThrow();
    Runs runs = schedule.runs();
    List<TxId> unfinished =
        tx.findAll(runs.open().stream().map(Operation.KIND::ref).toList()).stream()
            .filter(run -> !run.state().isFinal())
            .map(Operation::id)
            .toList();
    if (unfinished.size() >= MAX_UNFINISHED) {
      return skip(tx, schedule);
    }
    if (tx.find(Operation.KIND.ref(schedule.name().runAt(atMs))).isPresent()) {
      return schedule.past(atMs, runs); // It was made, and counted, while the clock was ahead.
    }
    Runs made = runs.plus(record(tx, schedule, atMs), atMs, unfinished);
    Schedule after = schedule.past(atMs, made);
    // After downtime one payment stands for all that were missed.
    return tx.nowMs() - atMs > graceMs && isDue(tx, after) ? skip(tx, after) : after;
  }

  private static Schedule skip(Transaction tx, Schedule schedule) {
    LastSkip.note(tx);
    return schedule.skipping(tx.nowMs());
  }

  private TxId record(Transaction tx, Schedule schedule, long atMs) {
    ScheduleName name = schedule.name();
    Plan plan = schedule.plan();
    TxId id = name.runAt(atMs);
    Submission request =
        new Submission(
            name.owner(),
            plan.transfer(),
            schedule.card(),
            id,
            plan.options(),
            null,
            schedule.generation());
    Operation run =
        Operation.start(
            id,
            Order.of(request, tx.nowMs(), 0, null).asRunOf(name.id()),
            new Status.Queued(tx.nowMs(), false));
    lifecycle.begin(tx, Admission.accept(tx, run));
    return id;
  }
}
