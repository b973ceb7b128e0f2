package org.coinledger.holds;

import com.fasterxml.jackson.annotation.JsonTypeName;
import java.util.List;
import java.util.Optional;
import org.coinledger.accounts.AccountId;
import org.coinledger.accounts.Book;
import org.coinledger.accounts.Movement;
import org.coinledger.money.Amount;
import org.coinledger.operations.Command;
import org.coinledger.operations.Note;
import org.coinledger.operations.Outcome;
import org.coinledger.operations.Settlement;
import org.coinledger.problems.Code;
import org.coinledger.store.Ref;
import org.coinledger.store.Transaction;
import org.jspecify.annotations.Nullable;

/**
 * The owner takes coins that are on hold for it. The whole hold is released and the amount is paid,
 * as two rows of one commit, so a capture is a payment like any other: it can be refunded, and a
 * freeze stops it.
 *
 * @param amount null for all
 * @param memo the hold's, once it has run
 */
@JsonTypeName("capture")
public record CaptureHold(String holdId, @Nullable Amount amount, @Nullable String memo)
    implements Command {
  @Override
  public String arguments() {
    return holdId + " " + (amount == null ? "all" : amount.sats());
  }

  @Override
  public Outcome apply(Settlement settlement) {
    Hold hold = capturable(settlement.tx(), settlement.owner());
    Amount taken = amount == null ? hold.terms().amount() : amount;
    Movement released = hold.close(settlement, Hold.Stage.CAPTURED, taken);
    settlement.recordFor(
        hold.payer(), new ReleaseHold(holdId, Hold.Stage.CAPTURED, hold.terms(), null), released);
    Movement paid = Book.transfer(settlement.tx(), hold.payer(), hold.payee(), taken);
    return new Outcome.Completed(paid, null, new CaptureHold(holdId, amount, hold.terms().memo()));
  }

  @Override
  public void screen(Transaction tx, AccountId owner) {
    capturable(tx, owner);
  }

  @Override
  public List<Ref<?>> reads(AccountId owner) {
    return List.of(Hold.KIND.ref(holdId));
  }

  @Override
  public Note note() {
    return Note.of(memo).ofHold(holdId);
  }

  @Override
  public Optional<Amount> amountAsked() {
    return Optional.ofNullable(amount);
  }

  private Hold capturable(Transaction tx, AccountId owner) {
    Hold hold = Hold.endableBy(tx, holdId, owner);
    if (amount != null && amount.exceeds(hold.terms().amount())) {
      throw Code.INVALID_AMOUNT.because(
          "amount must be at most the " + hold.terms().amount() + " that are on hold.");
    }
    return hold;
  }
}
