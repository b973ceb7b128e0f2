package org.coinledger.operations;

import java.util.List;
import java.util.function.Consumer;
import org.coinledger.problems.Code;
import org.coinledger.store.Transaction;

/** Writes every change of an operation's state, together with all that follows from it. */
public final class Lifecycle {
  private final OperationObserver observer;
  private final Consumer<List<Operation>> dispatch;
  private final Consumer<List<Operation>> announce;

  /**
   * Both sinks are called after the commit.
   *
   * @param dispatch takes operations that need a message in the queue
   * @param announce takes operations that have left the queue
   */
  public Lifecycle(
      OperationObserver observer,
      Consumer<List<Operation>> dispatch,
      Consumer<List<Operation>> announce) {
    this.observer = observer;
    this.dispatch = dispatch;
    this.announce = announce;
  }

  /** Records a new operation. */
  public Operation begin(Transaction tx, Operation operation) {
    remind(tx, operation);
    return save(tx, operation);
  }

  /** Sends a queued operation's message. The queue drops it if it has had the same one. */
  public void remind(Transaction tx, Operation operation) {
    if (operation.needsConsumer()) {
      tx.afterCommit(dispatch, operation);
    }
  }

  public Operation change(Transaction tx, Operation before, Status next) {
    if (!before.state().canBecome(next.state())) {
      throw new IllegalStateException(before.state() + " cannot become " + next.state());
    }
    return save(tx, before.with(next));
  }

  /** Puts an operation in the queue again, under a new deduplication id. */
  public Operation requeue(Transaction tx, Operation before) {
    Operation queued =
        change(tx, before.with(before.tries().resent()), new Status.Queued(tx.nowMs(), false));
    remind(tx, queued);
    return closeIfComplete(tx, queued);
  }

  /** Gives a delayed operation another time. One that is to run now may be in the queue already. */
  public Operation reschedule(Transaction tx, Operation before, long runAtMs) {
    boolean now = runAtMs <= tx.nowMs();
    if (before.state() != State.DELAYED) {
      if (now && before.state() == State.QUEUED) {
        return before;
      }
      throw Code.TOO_LATE.because("The operation is no longer delayed.");
    }
    before.order().options().requireUnexpiredAt(Math.max(runAtMs, tx.nowMs()));
    return now ? requeue(tx, before) : change(tx, before, new Status.Delayed(runAtMs));
  }

  /** Cancels an operation unless it has run. One that is cancelled already stays as it is. */
  public Operation stop(Transaction tx, Operation before, Status.Cancelled.Reason reason) {
    if (before.state() == State.CANCELLED) {
      return before;
    }
    if (!before.canBeStopped()) {
      throw Code.TOO_LATE.because("The operation has already run, or begun to.");
    }
    return cancel(tx, before, reason);
  }

  public Operation cancel(Transaction tx, Operation before, Status.Cancelled.Reason reason) {
    return change(tx, before, new Status.Cancelled(tx.nowMs(), reason));
  }

  private Operation save(Transaction tx, Operation operation) {
    tx.put(operation);
    if (operation.state() != State.QUEUED) {
      tx.afterCommit(announce, operation);
    }
    if (operation.state().isFinal()) {
      observer.finished(tx, operation);
      countInParent(tx, operation);
    }
    return operation;
  }

  private void countInParent(Transaction tx, Operation member) {
    TxId parentId = member.order().parent();
    Operation parent = parentId == null ? null : tx.find(Operation.KIND.ref(parentId)).orElse(null);
    // An atomic batch counts its members itself: they end before it has stored any progress.
    if (parent != null && parent.progress() != null) {
      Operation counted = parent.with(parent.progress().oneEnded(member.state()));
      tx.put(counted);
      closeIfComplete(tx, counted);
    }
  }

  private Operation closeIfComplete(Transaction tx, Operation batch) {
    Progress progress = batch.progress();
    boolean complete = batch.state() == State.QUEUED && progress != null && progress.pending() == 0;
    return complete ? change(tx, batch, new Status.Done(tx.nowMs(), null, null)) : batch;
  }
}
