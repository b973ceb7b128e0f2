package org.coinledger.refunds;

import com.fasterxml.jackson.annotation.JsonTypeName;
import java.util.List;
import java.util.Optional;
import org.coinledger.accounts.AccountId;
import org.coinledger.accounts.Movement;
import org.coinledger.money.Amount;
import org.coinledger.operations.Command;
import org.coinledger.operations.Note;
import org.coinledger.operations.Operation;
import org.coinledger.operations.Outcome;
import org.coinledger.operations.Settlement;
import org.coinledger.operations.TxId;
import org.coinledger.problems.Code;
import org.coinledger.store.Ref;
import org.coinledger.store.Transaction;
import org.jspecify.annotations.Nullable;

/**
 * The owner gives back a payment that it received.
 *
 * @param rowId the payment's public id
 * @param amount null for all that remains
 */
@JsonTypeName("refund")
public record Refund(TxId payment, String rowId, @Nullable Amount amount, @Nullable String memo)
    implements Command {
  @Override
  public String arguments() {
    return payment + " " + (amount == null ? "rest" : amount.sats()) + Note.argument(memo);
  }

  @Override
  public Outcome apply(Settlement settlement) {
    Movement paid = refundable(settlement.tx(), settlement.owner());
    return Outcome.moved(
        settlement.pay(paid.sender(), RefundedAmount.add(settlement.tx(), payment, paid, amount)));
  }

  @Override
  public void screen(Transaction tx, AccountId owner) {
    refundable(tx, owner);
  }

  @Override
  public List<Ref<?>> reads(AccountId owner) {
    return List.of(Operation.KIND.ref(payment), RefundedAmount.KIND.ref(payment));
  }

  @Override
  public Note note() {
    return Note.of(memo).refunding(rowId);
  }

  @Override
  public Optional<Amount> amountAsked() {
    return Optional.ofNullable(amount);
  }

  private Movement refundable(Transaction tx, AccountId owner) {
    Operation operation = RefundedAmount.payment(tx, payment);
    Movement paid = operation.row().orElseThrow().movement();
    if (!paid.recipient().equals(owner)) {
      throw Code.FORBIDDEN.because("Only the account that received a payment can refund it.");
    }
    if (paid.sender().equals(AccountId.SYSTEM)
        || operation.order().command().note().refundOf() != null) {
      throw Code.NOT_REFUNDABLE.because("New coins, refunds and reversals cannot be refunded.");
    }
    return paid;
  }
}
