package org.coinledger.queue;

import java.util.List;
import org.coinledger.operations.Operation;
import org.coinledger.operations.Receipt;
import org.coinledger.operations.State;
import org.coinledger.store.Transaction;
import org.coinledger.time.Clock;
import org.coinledger.time.Deadline;
import org.coinledger.time.Millis;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Sees a recorded operation into the queue and to its result, for a caller who waits. */
final class ResultAwaiter {
  /**
   * The longest that a payment waits to be {@link BusyAccountSettler gathered} before it is sent
   * after all.
   */
  static final long MAX_HELD_MS = Millis.SECOND;

  private static final Logger LOG = LoggerFactory.getLogger(ResultAwaiter.class);

  private final Dispatcher dispatcher;
  private final ResultWatcher watcher;
  private final Clock clock;

  ResultAwaiter(Dispatcher dispatcher, ResultWatcher watcher, Clock clock) {
    this.dispatcher = dispatcher;
    this.watcher = watcher;
    this.clock = clock;
  }

  /** The operation once it is answerable, or as it is at the deadline. */
  Operation await(Receipt receipt, Deadline deadline) {
    Operation latest = receipt.operation();
    if (latest.isAttended() && !receipt.replay()) {
      latest = dispatch(latest, deadline);
    }
    return watcher.await(latest, deadline, ResultAwaiter::answerable);
  }

  /**
   * Sends an operation again that a replay has found. Its request may have died before the send.
   */
  void remind(Transaction tx, Receipt earlier) {
    if (earlier.operation().needsConsumer()) {
      tx.afterCommit(dispatcher::send, earlier.operation());
    }
  }

  static boolean answerable(Operation operation) {
    return operation.state().isFinal() || operation.state() == State.DELAYED;
  }

  private Operation dispatch(Operation operation, Deadline deadline) {
    Deadline held = Deadline.after(clock, Math.min(MAX_HELD_MS, deadline.remainingMs() / 2));
    Operation latest = operation;
    try {
      while (latest.isAttended() && !dispatcher.sendUnlessGathered(latest, !held.passed())) {
        long lookMs = Math.max(1, Math.min(Dispatcher.AT_WORK_MS, held.remainingMs()));
        latest = watcher.await(latest, Deadline.after(clock, lookMs), op -> !op.isAttended());
      }
      if (!latest.isAttended() && latest.needsConsumer()) {
        dispatcher.send(List.of(latest));
      }
    } catch (RuntimeException e) {
      LOG.warn("A step after a commit failed; the timer makes up for it", e);
    }
    return latest;
  }
}
