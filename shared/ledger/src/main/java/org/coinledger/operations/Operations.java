package org.coinledger.operations;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.coinledger.accounts.AccountId;
import org.coinledger.problems.Code;
import org.coinledger.problems.Rejection;
import org.coinledger.store.Database;
import org.coinledger.store.Page;
import org.coinledger.store.Partition;
import org.coinledger.store.Range;
import org.coinledger.store.Slice;
import org.coinledger.store.Transaction;
import org.coinledger.time.Deadline;

/** Finds, lists and cancels operations for their owners. */
public final class Operations {
  public static final int PAGE_SIZE = 20;

  /** What fits one transaction, with a card, a notice and an event for each. */
  private static final int SWEEP_SIZE = 20;

  private final Database database;
  private final Lifecycle lifecycle;

  public Operations(Database database, Lifecycle lifecycle) {
    this.database = database;
    this.lifecycle = lifecycle;
  }

  /** Another account's operation, and one whose result has expired, do not exist. */
  public Operation get(Caller caller, TxId id) {
    return database.transact(
        tx -> {
          Operation operation = visible(tx, caller, id);
          // No consumer meets it while the queue is paused.
          boolean expired =
              operation.canBeStopped() && operation.order().options().expiredAt(tx.nowMs());
          return expired
              ? lifecycle.cancel(tx, operation, Status.Cancelled.Reason.EXPIRED)
              : operation;
        });
  }

  /** Newest first, in any of the states. Expired results leave a page short. */
  public List<Operation> list(Caller caller, List<State> states, Page page) {
    return slice(caller, states, page).items();
  }

  /** Everyone's operations in a state: the newest first if it is final, else the next to run. */
  public Slice<Operation> slice(State state, Page page) {
    return page.slice(
            database,
            Operation.KIND,
            new Range(state.everyones(), null, null, state.isFinal(), page.end()))
        .map(found -> found.stream().filter(operation -> operation.state() == state).toList());
  }

  /** As {@link #list}, with a cursor. */
  public Slice<Operation> slice(Caller caller, List<State> states, Page page) {
    List<Partition> partitions = new ArrayList<>();
    states.forEach(state -> partitions.add(state.of(caller.account())));
    if (states.contains(State.DONE)) {
      partitions.add(LedgerRow.orderedBy(caller.account()));
    }
    Range[] ranges = partitions.stream().map(p -> p.descending(page.end())).toArray(Range[]::new);
    long nowMs = database.clock().nowMs();
    return page.slice(database, Operation.KIND, ranges)
        .map(
            found ->
                found.stream()
                    .filter(op -> states.contains(op.state()) && !op.resultExpired(nowMs))
                    .filter(op -> caller.sees(op.owner(), op.order().card()))
                    .toList());
  }

  /** The members that a batch has made so far, without those whose results are gone. */
  public List<Operation> membersOf(Operation batch) {
    int started = batch.progress() == null ? 0 : batch.progress().started();
    return database.findAll(
        IntStream.range(0, started)
            .mapToObj(i -> Operation.KIND.ref(batch.id().member(i)))
            .toList());
  }

  /** Cancelling and settling are conditional writes to one item, so only one of them happens. */
  public Operation cancel(Caller caller, TxId id) {
    return database.transact(
        tx -> lifecycle.stop(tx, controlled(tx, caller, id), Status.Cancelled.Reason.OWNER));
  }

  public Operation reschedule(Caller caller, TxId id, long runAtMs) {
    return database.transact(tx -> lifecycle.reschedule(tx, controlled(tx, caller, id), runAtMs));
  }

  /**
   * Cancels what was ordered with a card or session that has lost its authority, and returns how
   * many. What this misses, for lack of time or in a lagging index, is stopped when it comes to
   * run.
   */
  public int cancelUnauthorised(AccountId owner, Deadline deadline) {
    Set<TxId> cancelled = new HashSet<>();
    for (State state : List.of(State.DELAYED, State.QUEUED, State.DEAD)) {
      database.forEachPage(
          state.of(owner).ascending(SWEEP_SIZE),
          deadline,
          page ->
              database.update(
                  tx -> {
                    for (Operation operation : tx.load(Operation.KIND, page)) {
                      if (operation.canBeStopped() && !operation.order().isAuthorised(tx)) {
                        cancelled.add(
                            lifecycle.cancel(tx, operation, Status.Cancelled.Reason.REVOKED).id());
                      }
                    }
                  }));
    }
    return cancelled.size();
  }

  /**
   * Ends a caller's wait. An operation without a key is cancelled, because its caller will send it
   * again; one with a key goes on unattended. If settlement came first, its result stands.
   */
  public Operation stopWaiting(TxId id) {
    return stopWaiting(id, found -> true);
  }

  /** As {@link #stopWaiting(TxId)}, and it leaves alone whatever else has taken the id since. */
  public Operation stopWaiting(Operation awaited) {
    return stopWaiting(awaited.id(), found -> found.continues(awaited));
  }

  private Operation stopWaiting(TxId id, Predicate<Operation> meant) {
    return database.transact(
        tx -> {
          Operation operation =
              tx.find(Operation.KIND.ref(id)).filter(meant).orElseThrow(Operations::notFound);
          if (!operation.state().isFinal() && operation.endsWithItsWait()) {
            return lifecycle.cancel(tx, operation, Status.Cancelled.Reason.TIMEOUT);
          }
          if (operation.isAttended()) {
            return lifecycle.change(
                tx, operation, new Status.Queued(operation.status().atMs(), false));
          }
          return operation;
        });
  }

  public static Rejection notFound() {
    return Code.OPERATION_NOT_FOUND.because(
        "There is no such operation, or its result has expired.");
  }

  private static Operation controlled(Transaction tx, Caller caller, TxId id) {
    Operation operation = visible(tx, caller, id);
    if (!caller.controls(operation.owner(), operation.order().card())) {
      throw Code.CARD_SCOPE.because("A limited card changes only what it ordered.");
    }
    return operation;
  }

  private static Operation visible(Transaction tx, Caller caller, TxId id) {
    return tx.find(Operation.KIND.ref(id))
        .filter(op -> caller.sees(op.owner(), op.order().card()) && !op.resultExpired(tx.nowMs()))
        .orElseThrow(Operations::notFound);
  }
}
