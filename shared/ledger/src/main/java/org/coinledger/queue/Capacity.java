package org.coinledger.queue;

import org.coinledger.accounts.AccountId;
import org.coinledger.operations.Operation;
import org.coinledger.operations.State;
import org.coinledger.problems.Code;
import org.coinledger.problems.Rejection;
import org.coinledger.store.Database;
import org.coinledger.store.Range;
import org.coinledger.time.Millis;

/** Refuses new operations when a lane, or one account's share of the queue, is full. */
public final class Capacity {
  /** An account may have so many transfers queued for as long as the lane has any room. */
  private static final int LEAST_SHARE = 100;

  private final OperationQueue queue;
  private final Switchboard switchboard;
  private final QueueSettings settings;
  private final PendingWork pending;
  private final RoughCount held;

  public Capacity(
      Database database, OperationQueue queue, Switchboard switchboard, QueueSettings settings) {
    this.queue = queue;
    this.switchboard = switchboard;
    this.settings = settings;
    pending = new PendingWork(database, settings.maxPending());
    Range queued = State.QUEUED.everyones().ascending(settings.maxBacklog());
    held = new RoughCount(database.clock(), () -> RoughCount.Reading.of(database.count(queued)));
  }

  /** The counts may lag, so requests that race can pass a limit by a few. */
  void requireRoomFor(Operation operation) {
    if (operation.state() == State.QUEUED && !laneHasRoom(operation)) {
      throw full();
    }
    boolean outlivesRequest =
        !operation.isAttended() || operation.order().options().retry() != null;
    if (outlivesRequest && !pending.tryAdd(operation)) {
      throw tooManyPending();
    }
  }

  public void requireRoomInAccount(AccountId owner, int wanted) {
    if (!pending.tryAdd(owner, wanted)) {
      throw tooManyPending();
    }
  }

  static Rejection full() {
    return Code.QUEUE_FULL.because(
        "Too many payments are waiting. Nothing was queued.", Millis.SECOND);
  }

  /** In a lane that is half full, an account may not have more queued than there is room left. */
  private boolean laneHasRoom(Operation operation) {
    int max = settings.maxBacklog();
    if (switchboard.recent().paused()) {
      // During a pause the consumers drop their messages, and only the store knows what waits.
      return held.tryAdd(1, max);
    }
    int room = max - queue.backlog(operation.order().options().lane());
    return room > max / 2
        || (room > 0 && pending.hasFewerQueued(operation.owner(), Math.max(LEAST_SHARE, room)));
  }

  private Rejection tooManyPending() {
    return Code.TOO_MANY_PENDING.because(
        "An account has at most "
            + settings.maxPending()
            + " pending operations. A batch counts with its size.");
  }
}
