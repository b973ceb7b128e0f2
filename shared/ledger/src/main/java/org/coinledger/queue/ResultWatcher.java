package org.coinledger.queue;

import java.util.function.LongConsumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.coinledger.limits.FairPool;
import org.coinledger.limits.OneAtATime;
import org.coinledger.operations.Operation;
import org.coinledger.operations.Progress;
import org.coinledger.operations.State;
import org.coinledger.problems.Code;
import org.coinledger.store.Database;
import org.coinledger.store.StoreException;
import org.coinledger.time.Deadline;
import org.coinledger.time.Millis;

/** Waits for something stored to change, woken if possible and polling with backoff otherwise. */
public final class ResultWatcher {
  private static final long FIRST_POLL_MS = 10;
  private static final long LAST_POLL_MS = 250;

  /** A large batch costs more to read and to hold, and takes more places. */
  private static final int TRANSFERS_PER_PLACE = 50;

  private final Database database;
  private final Wakeups wakeups;
  private final FairPool longPolls;
  private final int maxPlaces;
  private final OneAtATime turns = new OneAtATime();

  public ResultWatcher(Database database, Wakeups wakeups, QueueSettings settings) {
    this.database = database;
    this.wakeups = wakeups;
    longPolls = new FairPool(settings.maxWaiting());
    maxPlaces = Math.max(1, settings.maxWaiting() / 2);
  }

  /** The operation once it is final or dead, or as it is when the time is up. */
  public Operation longPoll(Operation operation, long waitMs) {
    Deadline deadline = Deadline.after(database.clock(), waitMs);
    return holding(
        "account/" + operation.owner(),
        placesOf(operation),
        () -> await(operation, deadline, op -> op.state().isFinal() || op.state() == State.DEAD));
  }

  /**
   * Reads a value, four times a second, until it has arrived or the time is up. A value that has
   * arrived at the first read takes no place among the long polls.
   *
   * @param holder whose share of the long polls this uses, such as {@code "address/" + network}
   */
  public <T> T longPoll(String holder, long waitMs, Supplier<T> read, Predicate<T> arrived) {
    Deadline deadline = Deadline.after(database.clock(), waitMs);
    T first = read.get();
    if (waitMs <= 0 || arrived.test(first)) {
      return first;
    }
    return holding(
        holder,
        1,
        () -> poll(first, read, arrived, deadline, LAST_POLL_MS, database.clock()::sleepMs));
  }

  /**
   * Runs work that loads an operation's members. For a large batch it counts as a long poll, and an
   * account's go one at a time, so that they keep at most one core busy.
   */
  public <T> T inspect(Operation operation, Supplier<T> work) {
    int places = placesOf(operation);
    if (places == 1 || operation.progress() == null) {
      return work.get();
    }
    return holding(
        "account/" + operation.owner(), places, () -> turns.run(operation.owner(), work));
  }

  Operation await(Operation operation, Deadline deadline, Predicate<Operation> arrived) {
    return poll(
        operation,
        () ->
            database
                .find(operation.ref())
                .filter(found -> found.continues(operation))
                .orElse(operation),
        arrived,
        deadline,
        wakeups.health() == Wakeups.Health.UP ? LAST_POLL_MS / 2 : FIRST_POLL_MS,
        maxMs -> wakeups.await(operation.id(), maxMs));
  }

  private int placesOf(Operation operation) {
    Progress progress = operation.progress();
    int transfers = progress == null ? operation.order().command().size() : progress.total();
    return Math.min(maxPlaces, 1 + transfers / TRANSFERS_PER_PLACE);
  }

  private <T> T holding(String holder, int places, Supplier<T> wait) {
    if (!longPolls.tryTake(holder, places)) {
      throw Code.QUEUE_FULL.because("Too many polls are open.", Millis.SECOND);
    }
    try {
      return wait.get();
    } finally {
      longPolls.release(holder, places);
    }
  }

  private static <T> T poll(
      T first,
      Supplier<T> read,
      Predicate<T> arrived,
      Deadline deadline,
      long firstPauseMs,
      LongConsumer pause) {
    T latest = first;
    long pauseMs = firstPauseMs;
    while (!arrived.test(latest) && !deadline.passed()) {
      pause.accept(Math.max(1, Math.min(pauseMs, deadline.remainingMs())));
      pauseMs = Math.min(LAST_POLL_MS, pauseMs * 3 / 2);
      latest = refresh(latest, read);
    }
    return latest;
  }

  /** Giving up here would make a caller pay again for something that may yet settle. */
  private static <T> T refresh(T known, Supplier<T> read) {
    try {
      return read.get();
    } catch (StoreException e) {
      return known;
    }
  }
}
