package org.coinledger.operations;

import static java.util.Objects.requireNonNull;

import java.util.Objects;
import org.coinledger.accounts.AccountId;
import org.coinledger.accounts.Book;
import org.coinledger.accounts.Movement;
import org.coinledger.cards.CardUse;
import org.coinledger.money.Amount;
import org.coinledger.store.Transaction;
import org.jspecify.annotations.Nullable;

/** What a command may do while its operation settles. */
public final class Settlement {
  private final Transaction tx;
  private final Operation operation;
  private final Lifecycle lifecycle;
  private @Nullable Progress progress;

  Settlement(Transaction tx, Operation operation, Lifecycle lifecycle) {
    this.tx = tx;
    this.operation = operation;
    this.lifecycle = lifecycle;
    progress = operation.progress();
  }

  public Transaction tx() {
    return tx;
  }

  public Operation operation() {
    return operation;
  }

  public AccountId owner() {
    return operation.owner();
  }

  /** Pays from the owner's account, within the limits of the card that was used. */
  public Movement pay(AccountId to, Amount amount) {
    chargeCard(amount);
    return Book.transfer(tx, owner(), to, amount);
  }

  /** Counts an amount against the limits of the card that was used. */
  public void chargeCard(Amount amount) {
    CardUse card = operation.order().card();
    if (card != null) {
      card.charge(tx, amount);
    }
  }

  /** Writes the one further ledger row of this operation, as a row of another account's own. */
  public void recordFor(AccountId account, Command part, Movement movement) {
    TxId id = operation.id().member(0);
    Order order =
        Order.of(
            new Submission(account, part, null, id, operation.order().options(), null),
            tx.nowMs(),
            0,
            null);
    lifecycle.begin(
        tx,
        Operation.start(id, order, new Status.Done(movement.atMs(), movement, null))
            .with(Tries.NONE.attempted()));
  }

  public int membersStarted() {
    return progress == null ? 0 : progress.started();
  }

  /** Puts the next of a batch's members in the queue. */
  public void queueMember(int total, Command part) {
    lifecycle.begin(tx, nextMember(total, part, new Status.Queued(tx.nowMs(), false)));
  }

  /** Writes the ledger row of the next of an atomic batch's members. */
  public void recordMember(int total, Command part, Movement movement) {
    Operation member = nextMember(total, part, new Status.Done(movement.atMs(), movement, null));
    lifecycle.begin(tx, member.with(Tries.NONE.attempted()));
    progress = requireNonNull(progress).oneEnded(State.DONE);
  }

  @Nullable Progress progress() {
    return progress;
  }

  private Operation nextMember(int total, Command part, Status status) {
    TxId id = operation.id().member(membersStarted());
    progress = Objects.requireNonNullElse(progress, Progress.of(total)).oneStarted();
    Operation member =
        Operation.start(id, operation.order().member(operation.id(), part, tx.nowMs()), status);
    tx.insert(member); // Nobody else can have used this id.
    return member;
  }
}
