package org.coinledger.refunds;

import com.fasterxml.jackson.annotation.JsonTypeName;
import java.util.List;
import java.util.Optional;
import org.coinledger.accounts.AccountId;
import org.coinledger.accounts.Book;
import org.coinledger.accounts.Movement;
import org.coinledger.money.Amount;
import org.coinledger.operations.Command;
import org.coinledger.operations.Note;
import org.coinledger.operations.Operation;
import org.coinledger.operations.OperatorRequest;
import org.coinledger.operations.Outcome;
import org.coinledger.operations.Settlement;
import org.coinledger.operations.TxId;
import org.coinledger.store.Ref;
import org.coinledger.store.Transaction;
import org.jspecify.annotations.Nullable;

/**
 * An operator moves a payment back, or burns what a mint or a claim made.
 *
 * @param rowId the payment's public id
 * @param amount null for all that remains
 */
@JsonTypeName("reversal")
public record Reversal(TxId payment, String rowId, @Nullable Amount amount, OperatorRequest by)
    implements Command {
  @Override
  public String arguments() {
    return payment + " " + (amount == null ? "rest" : amount.sats());
  }

  @Override
  public Outcome apply(Settlement settlement) {
    Transaction tx = settlement.tx();
    Movement paid = RefundedAmount.payment(tx, payment).row().orElseThrow().movement();
    Amount back = RefundedAmount.add(tx, payment, paid, amount);
    return Outcome.moved(
        paid.sender().equals(AccountId.SYSTEM)
            ? Book.burn(tx, paid.recipient(), back)
            : Book.seize(tx, paid.recipient(), paid.sender(), back));
  }

  @Override
  public void screen(Transaction tx, AccountId owner) {
    RefundedAmount.payment(tx, payment);
  }

  @Override
  public List<Ref<?>> reads(AccountId owner) {
    return List.of(Operation.KIND.ref(payment), RefundedAmount.KIND.ref(payment));
  }

  @Override
  public Note note() {
    return Note.NONE.refunding(rowId).by(by);
  }

  @Override
  public Optional<Amount> amountAsked() {
    return Optional.ofNullable(amount);
  }
}
