package org.coinledger.simulation;

import java.util.List;
import org.coinledger.accounts.Account;
import org.coinledger.admin.AdminAction;
import org.coinledger.bank.Databases;
import org.coinledger.bills.Bill;
import org.coinledger.events.PendingEvent;
import org.coinledger.holds.Hold;
import org.coinledger.operations.Operation;
import org.coinledger.operations.State;
import org.coinledger.refunds.RefundedAmount;
import org.coinledger.store.Item;
import org.coinledger.store.Write;

/** A flaw that the simulated store can be given, to show that the simulation notices. */
public enum Mutation {
  /** A balance is written whether or not it has changed since it was read. */
  BALANCE,
  /** An operation is recorded whether or not its id is still free. */
  TXID,
  /** An operation is cancelled whether or not it has settled meanwhile. */
  CANCEL,
  /** An operation is settled whether or not it is still queued. */
  SETTLE,
  /** That a bill was paid or cancelled is not stored. */
  BILL,
  /** An account is written whether or not it has been frozen since it was read. */
  FREEZE,
  /** An account forgets that it was secured. */
  SECURE,
  /** What has been given back of a payment is not stored. */
  REFUND,
  /** The end of a hold is not stored. */
  HOLD,
  /** The operators' log is not stored. */
  LOG,
  /** The timer cannot find the work of lost errands. */
  REMINDER,
  /** The note by which the timer learns that its clock was ahead is not stored. */
  REWIND;

  /** What the store does in place of a write. */
  Write distort(Write.Put put, MemoryStore store) {
    Item item = put.item();
    if (ignoresConditionOf(put, store)) {
      return new Write.Put(item, store.version(put.key()));
    }
    if (drops(put)) {
      return new Write.Check(put.key(), put.expectedVersion());
    }
    if (this == SECURE && Commits.holds(put, Account.KIND)) {
      Account account = Commits.decode(item, Account.KIND);
      Account forgetful = account.with(account.restraints().withMinGeneration(0));
      return new Write.Put(
          Databases.CODEC.encode(forgetful, item.version()), put.expectedVersion());
    }
    return this == REMINDER && Commits.holds(put, PendingEvent.KIND)
        ? new Write.Put(
            new Item(item.key(), item.version(), item.body(), item.ttlEpochSeconds(), List.of()),
            put.expectedVersion())
        : put;
  }

  private boolean ignoresConditionOf(Write.Put put, MemoryStore store) {
    boolean creates = put.expectedVersion() == Write.ABSENT;
    return switch (this) {
      case BALANCE -> !creates && Commits.holds(put, Account.KIND);
      case TXID -> creates && Commits.holds(put, Operation.KIND);
      case CANCEL -> !creates && Commits.stateOf(put) == State.CANCELLED;
      case SETTLE -> !creates && Commits.stateOf(put) == State.DONE;

      case FREEZE ->
          Commits.holds(put, Account.KIND)
              && store.version(put.key()) == put.expectedVersion() + 1
              && store.get(List.of(put.key())).values().stream()
                  .anyMatch(item -> Commits.decode(item, Account.KIND).isFrozen());
      default -> false;
    };
  }

  private boolean drops(Write.Put put) {
    return switch (this) {
      case BILL -> put.expectedVersion() != Write.ABSENT && Commits.holds(put, Bill.KIND);
      case REFUND -> Commits.holds(put, RefundedAmount.KIND);
      case HOLD ->
          Commits.holds(put, Hold.KIND) && Commits.decode(put.item(), Hold.KIND).end() != null;
      case LOG -> Commits.holds(put, AdminAction.KIND);
      case REWIND -> put.key().kind().equals("last-skip");
      default -> false;
    };
  }
}
