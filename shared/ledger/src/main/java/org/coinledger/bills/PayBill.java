package org.coinledger.bills;

import com.fasterxml.jackson.annotation.JsonTypeName;
import java.util.List;
import org.coinledger.accounts.AccountId;
import org.coinledger.accounts.Movement;
import org.coinledger.cards.CardUse;
import org.coinledger.operations.Command;
import org.coinledger.operations.Note;
import org.coinledger.operations.Operation;
import org.coinledger.operations.Outcome;
import org.coinledger.operations.Settlement;
import org.coinledger.problems.Code;
import org.coinledger.store.Ref;
import org.coinledger.store.Transaction;
import org.jspecify.annotations.Nullable;

/**
 * The owner pays a bill. If it is the payee itself, that cancels the bill and moves nothing.
 *
 * @param billNote the bill's, once it is paid
 */
@JsonTypeName("bill")
public record PayBill(String billId, @Nullable Note billNote) implements Command {
  public PayBill(String billId) {
    this(billId, null);
  }

  @Override
  public Note note() {
    return billNote == null ? Note.NONE : billNote;
  }

  @Override
  public String arguments() {
    return billId;
  }

  @Override
  public Outcome apply(Settlement settlement) {
    Transaction tx = settlement.tx();
    Bill bill = payable(tx);
    if (bill.to().equals(settlement.owner())) {
      CardUse card = settlement.operation().order().card();
      if (card != null && card.limited()) {
        throw Code.CARD_SCOPE.because(
            "A limited card cannot cancel its owner's bill by paying it.");
      }
      bill.close(tx, Bill.Stage.CANCELLED, null);
      return Outcome.withoutRow();
    }
    Operation operation = settlement.operation();
    Movement movement = settlement.pay(bill.to(), bill.amount());
    bill.close(tx, Bill.Stage.PAID, operation.id());
    // Clients that choose no id expect the row under the bill's.
    Note note = bill.checkout().note();
    return new Outcome.Completed(
        movement,
        operation.order().keyed() ? null : billId,
        note.equals(Note.NONE) ? null : new PayBill(billId, note));
  }

  @Override
  public void screen(Transaction tx, AccountId owner) {
    payable(tx);
  }

  @Override
  public List<Ref<?>> reads(AccountId owner) {
    return List.of(Bill.KIND.ref(billId));
  }

  private Bill payable(Transaction tx) {
    return tx.find(Bill.KIND.ref(billId)).orElseThrow(Bill::notFound).requirePayableAt(tx.nowMs());
  }
}
