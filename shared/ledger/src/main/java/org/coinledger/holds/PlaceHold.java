package org.coinledger.holds;

import com.fasterxml.jackson.annotation.JsonTypeName;
import java.util.List;
import java.util.Optional;
import org.coinledger.accounts.Account;
import org.coinledger.accounts.AccountId;
import org.coinledger.accounts.Book;
import org.coinledger.accounts.Movement;
import org.coinledger.money.Amount;
import org.coinledger.operations.Command;
import org.coinledger.operations.Note;
import org.coinledger.operations.Operation;
import org.coinledger.operations.Outcome;
import org.coinledger.operations.Settlement;
import org.coinledger.problems.Code;
import org.coinledger.store.Ref;
import org.coinledger.store.Transaction;
import org.coinledger.time.Millis;
import org.jspecify.annotations.Nullable;

/**
 * The owner sets coins aside for a payee. Its ledger row leads to no account, so that no shop takes
 * it for a payment.
 */
@JsonTypeName("hold")
public record PlaceHold(AccountId to, Amount amount, long lifeMs, @Nullable String memo)
    implements Command {
  public static final long DEFAULT_LIFE_MS = Millis.DAY;
  public static final long MAX_LIFE_MS = 30 * Millis.DAY;
  private static final int MAX_OPEN = 1_000;

  @Override
  public String arguments() {
    return to + " " + amount.sats() + " " + lifeMs + Note.argument(memo);
  }

  @Override
  public Outcome apply(Settlement settlement) {
    Transaction tx = settlement.tx();
    AccountId payer = settlement.owner();
    if (Book.open(tx, payer).restraints().openHolds() >= MAX_OPEN) {
      throw Code.LIMIT_REACHED.because("An account has at most " + MAX_OPEN + " open holds.");
    }
    settlement.chargeCard(amount);
    Movement movement = Book.hold(tx, payer, amount);
    Operation operation = settlement.operation();
    // An id is done once, so no hold has this one.
    tx.insert(
        new Hold(
            operation.id().value(),
            payer,
            this,
            operation.order().card(),
            movement.atMs(),
            movement.atMs() + lifeMs,
            null));
    return Outcome.moved(movement);
  }

  @Override
  public void screen(Transaction tx, AccountId owner) {
    Book.requireDifferent(owner, to);
  }

  @Override
  public Optional<AccountId> payee() {
    return Optional.of(to);
  }

  @Override
  public List<Ref<?>> reads(AccountId owner) {
    return List.of(Account.KIND.ref(to));
  }

  @Override
  public Note note() {
    return Note.of(memo);
  }

  @Override
  public Optional<Amount> amountAsked() {
    return Optional.of(amount);
  }
}
