package org.coinledger.admin;

import java.util.function.BiFunction;
import org.coinledger.accounts.Account;
import org.coinledger.accounts.AccountId;
import org.coinledger.accounts.Book;
import org.coinledger.accounts.SpendingRestrictions;
import org.coinledger.events.Event;
import org.coinledger.events.EventRecorder;
import org.coinledger.events.EventType;
import org.coinledger.logins.LoginLinks;
import org.coinledger.operations.Command;
import org.coinledger.operations.Lifecycle;
import org.coinledger.operations.Note;
import org.coinledger.operations.Operation;
import org.coinledger.operations.Operations;
import org.coinledger.operations.OperatorRequest;
import org.coinledger.operations.State;
import org.coinledger.operations.Status;
import org.coinledger.operations.TxId;
import org.coinledger.recovery.EndedCounts;
import org.coinledger.recovery.Recovery;
import org.coinledger.secrets.Tokens;
import org.coinledger.store.Database;
import org.coinledger.store.Transaction;

/**
 * What an operator does to an account without moving money. The change, its log entry and the
 * player's notice are one commit.
 */
public final class AccountActions {
  private final Database database;
  private final Tokens tokens;
  private final Lifecycle lifecycle;
  private final EventRecorder recorder;
  private final Recovery recovery;

  public AccountActions(
      Database database,
      Tokens tokens,
      Lifecycle lifecycle,
      EventRecorder recorder,
      Recovery recovery) {
    this.database = database;
    this.tokens = tokens;
    this.lifecycle = lifecycle;
    this.recorder = recorder;
    this.recovery = recovery;
  }

  /** Asking for what already holds changes nothing, and is not logged. */
  public void setFrozen(AccountId id, boolean frozen, OperatorRequest by) {
    String actionId = tokens.uuid();
    EventType type = frozen ? EventType.ACCOUNT_FROZEN : EventType.ACCOUNT_UNFROZEN;
    database.update(
        tx -> {
          Account account = Book.open(tx, id);
          if (account.isFrozen() != frozen && record(tx, actionId, type, id, by)) {
            tx.put(
                account.with(
                    account
                        .restraints()
                        .withFreeze(
                            frozen
                                ? new SpendingRestrictions.Freeze(tx.nowMs(), by.reason())
                                : null)));
          }
        });
  }

  public EndedCounts secure(AccountId id, OperatorRequest by) {
    String actionId = tokens.uuid();
    return recovery.secure(id, tx -> record(tx, actionId, EventType.ACCOUNT_SECURED, id, by));
  }

  public LoginLinks.Ticket issueLoginLink(AccountId id, OperatorRequest by) {
    String actionId = tokens.uuid();
    return new LoginLinks(database, tokens)
        .issue(id, tx -> record(tx, actionId, EventType.LINK_ISSUED, id, by));
  }

  /** Runs a delayed payment now. */
  public Operation promote(TxId id, OperatorRequest by) {
    return change(
        id,
        EventType.PAYMENT_PROMOTED,
        by,
        (tx, operation) -> lifecycle.reschedule(tx, operation, tx.nowMs()));
  }

  /** Cancels a payment that has not run, a dead one included. */
  public Operation cancel(TxId id, OperatorRequest by) {
    return change(
        id,
        EventType.PAYMENT_CANCELLED,
        by,
        (tx, operation) -> lifecycle.stop(tx, operation, Status.Cancelled.Reason.OPERATOR));
  }

  /** Cancels a dead operation, even a batch that has begun. Returns false if there is none. */
  public boolean discard(TxId id, OperatorRequest by) {
    return database
            .find(Operation.KIND.ref(id))
            .filter(found -> found.state() == State.DEAD)
            .isPresent()
        && change(id, EventType.PAYMENT_CANCELLED, by, this::cancelIfDead).state()
            == State.CANCELLED;
  }

  private Operation cancelIfDead(Transaction tx, Operation operation) {
    return operation.state() == State.DEAD
        ? lifecycle.cancel(tx, operation, Status.Cancelled.Reason.OPERATOR)
        : operation;
  }

  private Operation change(
      TxId id,
      EventType type,
      OperatorRequest by,
      BiFunction<Transaction, Operation, Operation> step) {
    String actionId = tokens.uuid();
    return database.transact(
        tx -> {
          Operation before = tx.find(Operation.KIND.ref(id)).orElseThrow(Operations::notFound);
          if (tx.find(AdminAction.KIND.ref(actionId)).isPresent()) {
            return before;
          }
          Operation after = step.apply(tx, before);
          if (after.state() != before.state()) {
            Command command = before.order().command();
            Event.Payment payment =
                new Event.Payment(
                    before.owner(),
                    command.payee().orElse(null),
                    command.amountAsked().orElse(null));
            AdminLog.record(
                tx,
                actionId,
                by,
                id.value(),
                new AdminAction.Effect(payment.from(), payment.to(), payment.amount(), null));
            if (!before.owner().equals(AccountId.SYSTEM)) {
              recorder.announce(
                  tx,
                  Event.ofOperator(type, before.owner(), tx.nowMs(), actionId, id.value(), payment)
                      .with(command.note().by(by)));
            }
          }
          return after;
        });
  }

  /** Logs an action and tells the player, or returns false if an earlier commit has. */
  private boolean record(
      Transaction tx, String actionId, EventType type, AccountId account, OperatorRequest by) {
    boolean fresh = AdminLog.record(tx, actionId, by, null, AdminAction.Effect.on(account));
    if (fresh) {
      recorder.announce(
          tx,
          Event.ofOperator(type, account, tx.nowMs(), actionId, null, Event.Payment.NONE)
              .with(Note.NONE.by(by)));
    }
    return fresh;
  }
}
