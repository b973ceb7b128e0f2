package org.coinledger.operations;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.coinledger.accounts.Account;
import org.coinledger.accounts.AccountId;
import org.coinledger.accounts.Movement;
import org.coinledger.cards.Card;
import org.coinledger.problems.Code;
import org.coinledger.problems.Problem;
import org.coinledger.problems.Rejection;
import org.coinledger.store.Ref;
import org.coinledger.store.Transaction;

/** Applies one queued operation within a transaction. A refusal is a result like any other. */
public final class Settler {
  private final Lifecycle lifecycle;

  public Settler(Lifecycle lifecycle) {
    this.lifecycle = lifecycle;
  }

  /** What settling the operation will read. */
  public static List<Ref<?>> reads(Operation operation) {
    Order order = operation.order();
    List<Ref<?>> refs = new ArrayList<>(order.command().reads(order.owner()));
    refs.add(Account.KIND.ref(order.owner()));
    if (order.card() != null && order.card().limited()) {
      refs.add(Card.KIND.ref(order.card().id()));
    }
    return refs;
  }

  /** Does nothing to an operation that is no longer queued, so a message may arrive twice. */
  public Operation settle(Transaction tx, Operation operation) {
    if (!operation.needsConsumer()) {
      return operation;
    }
    if (operation.endsWithItsWait()
        && tx.nowMs() >= requireNonNull(operation.order().cancelAtMs())) {
      return lifecycle.cancel(tx, operation, Status.Cancelled.Reason.TIMEOUT);
    }
    boolean resumed = operation.progress() != null;
    // A batch that has begun goes on. Each of its members is checked for itself.
    if (!resumed && operation.order().options().expiredAt(tx.nowMs())) {
      return lifecycle.cancel(tx, operation, Status.Cancelled.Reason.EXPIRED);
    }
    if (!resumed && operation.order().card() == null && !operation.order().isAuthorised(tx)) {
      return lifecycle.cancel(tx, operation, Status.Cancelled.Reason.REVOKED);
    }
    Operation attempted = resumed ? operation : operation.with(operation.tries().attempted());
    try {
      return tx.atomically(() -> apply(tx, attempted));
    } catch (Rejection refusal) {
      return lifecycle.change(
          tx, attempted, afterRefusal(attempted, refusal.problem(), tx.nowMs()));
    }
  }

  private Operation apply(Transaction tx, Operation operation) {
    Order order = operation.order();

    if (order.card() != null && operation.progress() == null) {
      order.card().requireValid(tx, order.owner());
    }
    Settlement settlement = new Settlement(tx, operation, lifecycle);
    Outcome outcome = order.command().apply(settlement);
    Operation applied = operation.with(settlement.progress());
    if (outcome instanceof Outcome.Completed completed) {
      Movement movement = completed.movement();
      if (operation.progress() == null && !order.owner().equals(AccountId.SYSTEM)) {
        // A release or a bill to oneself does not write the account, and must see it secured.
        tx.dependOn(Account.KIND.ref(order.owner()));
      }
      long atMs = movement == null ? tx.nowMs() : movement.atMs();
      Operation done =
          completed.resolved() == null
              ? applied
              : applied.with(order.reducedTo(completed.resolved()));
      return lifecycle.change(tx, done, new Status.Done(atMs, movement, completed.alias()));
    }
    Order reduced = order.reducedTo(((Outcome.Delegated) outcome).remainder());
    return lifecycle.change(tx, applied.with(reduced), operation.status());
  }

  private static Status afterRefusal(Operation operation, Problem problem, long nowMs) {
    Retry retry = operation.order().options().retry();
    int attempts = operation.tries().attempts();
    if (problem.code() == Code.INSUFFICIENT_FUNDS && retry != null && attempts < retry.attempts()) {
      long lastMs =
          Objects.requireNonNullElse(operation.order().options().expiresAtMs(), Long.MAX_VALUE);
      return new Status.Delayed(
          Math.min(lastMs, nowMs + retry.pauseMsAfter(attempts, operation.id())));
    }
    return new Status.Refused(nowMs, problem);
  }
}
