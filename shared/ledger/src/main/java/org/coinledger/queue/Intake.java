package org.coinledger.queue;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.coinledger.limits.FairPool;
import org.coinledger.operations.Admission;
import org.coinledger.operations.Lane;
import org.coinledger.operations.Lifecycle;
import org.coinledger.operations.Operation;
import org.coinledger.operations.Operations;
import org.coinledger.operations.Options;
import org.coinledger.operations.Receipt;
import org.coinledger.problems.Code;
import org.coinledger.problems.Rejection;
import org.coinledger.store.Database;
import org.coinledger.store.StoreException;
import org.coinledger.store.StoreUnavailableException;
import org.coinledger.store.Transaction;
import org.coinledger.time.Deadline;
import org.coinledger.time.Later;

/** Records operations, and waits for their results on behalf of callers. */
public final class Intake {
  private final Database database;
  private final Lifecycle lifecycle;
  private final Capacity capacity;
  private final Operations operations;
  private final OperationQueue queue;
  private final ResultAwaiter awaiter;
  private final FairPool waiting;

  public Intake(
      Database database,
      Lifecycle lifecycle,
      Capacity capacity,
      Operations operations,
      OperationQueue queue,
      ResultWatcher watcher,
      QueueSettings settings) {
    this(
        database,
        lifecycle,
        capacity,
        operations,
        queue,
        new ResultAwaiter(
            new Dispatcher(database, queue, new Switchboard(database)), watcher, database.clock()),
        settings);
  }

  Intake(
      Database database,
      Lifecycle lifecycle,
      Capacity capacity,
      Operations operations,
      OperationQueue queue,
      ResultAwaiter awaiter,
      QueueSettings settings) {
    this.database = database;
    this.lifecycle = lifecycle;
    this.capacity = capacity;
    this.operations = operations;
    this.queue = queue;
    this.awaiter = awaiter;
    waiting = new FairPool(settings.maxWaiting());
  }

  /**
   * Records a {@link Drafter draft}. For an attended one, the receipt comes when the operation is
   * final or delayed, or when the wait has ended. Getting it throws a {@link StoreException} if the
   * outcome is unknown.
   */
  public Later<Receipt> submit(Draft draft) {
    String payer = draft.operation().owner().value();
    if (!waiting.tryTake(payer, 1)) {
      throw Capacity.full();
    }
    return Later.started(() -> begin(draft))
        .around(
            receipt -> {
              try {
                return receipt.get();
              } finally {
                waiting.release(payer, 1);
              }
            });
  }

  private Later<Receipt> begin(Draft draft) {
    Operation candidate = draft.operation();
    if (draft.waitMs() == 0) {
      return Later.waiting(() -> admit(candidate, () -> record(candidate)));
    }
    Deadline deadline = Deadline.after(database.clock(), draft.waitMs());
    return Later.of(settleAtOnce(candidate), Intake::answers)
        .around(
            verdict -> await(admit(candidate, () -> follow(verdict.get(), candidate)), deadline));
  }

  private CompletableFuture<Verdict> settleAtOnce(Operation candidate) {
    Options options = candidate.order().options();
    boolean plain = options.lane() == Lane.INTERACTIVE && options.retry() == null;
    return plain ? queue.settleAtOnce(candidate) : Verdict.notTaken();
  }

  private Receipt follow(Verdict verdict, Operation candidate) {
    if (verdict instanceof Verdict.Settled settled) {
      return settled.receipt();
    }
    if (verdict instanceof Verdict.Rejected rejected) {
      throw new Rejection(rejected.problem());
    }
    if (verdict instanceof Verdict.Failed failed
        && failed.cause() instanceof StoreException outage) {
      throw outage;
    }
    // After any other fault it goes the usual way too, where failures are counted.
    return record(candidate);
  }

  private Receipt await(Receipt receipt, Deadline deadline) {
    Operation latest = awaiter.await(receipt, deadline);
    return receipt.with(ResultAwaiter.answerable(latest) ? latest : operations.stopWaiting(latest));
  }

  /**
   * A rejection writes nothing, so no condition guards what it read. A twin of this request may
   * have paid a bill between the look at the id and the look at the bill, which makes this a
   * replay.
   */
  private Receipt admit(Operation candidate, Supplier<Receipt> recorder) {
    try {
      return recorder.get();
    } catch (Rejection rejection) {
      if (!candidate.order().keyed() || rejection.problem().code() == Code.TXID_CONFLICT) {
        throw rejection;
      }
      return database.transact(tx -> Admission.earlier(tx, candidate)).orElseThrow(() -> rejection);
    }
  }

  private Receipt record(Operation candidate) {
    AtomicBoolean sent = new AtomicBoolean();
    try {
      return database.transact(tx -> recordIn(tx, candidate, sent));
    } catch (Rejection rejection) {
      // A commit that timed out may yet take effect, so "nothing was queued" could be untrue.
      if (sent.get() && rejection.problem().code() != Code.TXID_CONFLICT) {
        throw new StoreUnavailableException("An earlier commit may yet take effect", rejection);
      }
      throw rejection;
    }
  }

  private Receipt recordIn(Transaction tx, Operation candidate, AtomicBoolean sent) {
    Optional<Receipt> earlier = Admission.earlier(tx, candidate);
    if (earlier.isPresent()) {
      awaiter.remind(tx, earlier.get());
      return earlier.get();
    }
    Operation accepted = Admission.accept(tx, candidate);
    capacity.requireRoomFor(accepted);
    sent.set(true);
    return new Receipt(lifecycle.begin(tx, accepted), false);
  }

  private static boolean answers(Verdict verdict) {
    return verdict instanceof Verdict.Settled settled
        && ResultAwaiter.answerable(settled.receipt().operation());
  }
}
