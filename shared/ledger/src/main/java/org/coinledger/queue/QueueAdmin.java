package org.coinledger.queue;

import java.util.List;
import java.util.Objects;
import org.coinledger.metrics.Metric;
import org.coinledger.metrics.Metrics;
import org.coinledger.operations.Operation;
import org.coinledger.operations.State;
import org.coinledger.store.Database;
import org.coinledger.store.Page;
import org.coinledger.store.Range;
import org.coinledger.store.SortKeys;
import org.coinledger.time.Deadline;
import org.coinledger.time.Millis;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** What an operator sees of the queue, and does to it. */
public final class QueueAdmin {
  /** Counting reads the index, so a count stops here. */
  public static final int MAX_COUNT = 10_000;

  private static final Logger LOG = LoggerFactory.getLogger(QueueAdmin.class);
  private static final long RESEND_BUDGET_MS = 10 * Millis.SECOND;

  private final Database database;
  private final Switchboard switchboard;
  private final Sweeper sweeper;
  private final StateCounts counts;

  public QueueAdmin(Database database, Switchboard switchboard, Sweeper sweeper) {
    this(database, switchboard, sweeper, new StateCounts(database, false));
  }

  QueueAdmin(Database database, Switchboard switchboard, Sweeper sweeper, StateCounts counts) {
    this.counts = counts;
    this.database = database;
    this.switchboard = switchboard;
    this.sweeper = sweeper;
  }

  public Control control() {
    return switchboard.current();
  }

  public void pause() {
    switchboard.change(c -> new Control(true, c.resumes(), c.ratePerSecond(), c.concurrency()));
  }

  /** Sends what was held. The sweeper sends whatever does not fit in this call. */
  public void resume() {
    switchboard.change(
        c ->
            new Control(
                false, c.resumes() + (c.paused() ? 1 : 0), c.ratePerSecond(), c.concurrency()));
    try {
      sweeper.sendAll(Deadline.after(database.clock(), RESEND_BUDGET_MS));
    } catch (RuntimeException e) {
      LOG.warn("The queue has resumed, and the sweeper will send what was held", e);
    }
  }

  /** A null leaves that limit as it is, and 0 lifts it. */
  public void limit(@Nullable Integer ratePerSecond, @Nullable Integer concurrency) {
    switchboard.change(
        c ->
            new Control(
                c.paused(),
                c.resumes(),
                Objects.requireNonNullElse(ratePerSecond, c.ratePerSecond()),
                Objects.requireNonNullElse(concurrency, c.concurrency())));
  }

  /** Operations in a state. Of a final state, those that reached it within the last day. */
  public int count(State state) {
    return counts.of(state);
  }

  /** How long the oldest queued operation has waited, or 0. */
  public long oldestQueuedMs() {
    return database.query(State.QUEUED.everyones().ascending(1)).stream()
        .mapToLong(entry -> Math.max(0, database.clock().nowMs() - SortKeys.timeOf(entry.sort())))
        .sum();
  }

  /** Everyone's operations in a state: the newest first if it is final, else the next to run. */
  public List<Operation> list(State state, Page page) {
    Range range = new Range(state.everyones(), null, null, state.isFinal(), page.end());
    return database.load(Operation.KIND, page.of(database, range)).stream()
        .filter(operation -> operation.state() == state)
        .toList();
  }

  public void reportGauges(Metrics metrics) {
    metrics.record(Metric.QUEUED_OPERATIONS, count(State.QUEUED));
    metrics.record(Metric.OLDEST_QUEUED_SECONDS, oldestQueuedMs() / Millis.SECOND);
    metrics.record(Metric.DEAD_LETTERS, count(State.DEAD));
  }
}
