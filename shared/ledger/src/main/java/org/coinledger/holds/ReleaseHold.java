package org.coinledger.holds;

import com.fasterxml.jackson.annotation.JsonTypeName;
import java.util.List;
import org.coinledger.accounts.AccountId;
import org.coinledger.money.Amount;
import org.coinledger.operations.Command;
import org.coinledger.operations.Note;
import org.coinledger.operations.OperatorRequest;
import org.coinledger.operations.Outcome;
import org.coinledger.operations.Settlement;
import org.coinledger.store.Ref;
import org.coinledger.store.Transaction;
import org.jspecify.annotations.Nullable;

/**
 * A hold's coins go back to its payer.
 *
 * @param stage what the hold becomes
 * @param terms the hold's, once it has run
 */
@JsonTypeName("release")
public record ReleaseHold(
    String holdId, Hold.Stage stage, @Nullable PlaceHold terms, @Nullable OperatorRequest by)
    implements Command {
  /** By the payee, or by an operator. */
  public static ReleaseHold of(String holdId, @Nullable OperatorRequest by) {
    return new ReleaseHold(holdId, Hold.Stage.RELEASED, null, by);
  }

  @Override
  public String arguments() {
    return holdId + " " + stage;
  }

  @Override
  public Outcome apply(Settlement settlement) {
    Hold hold = Hold.endableBy(settlement.tx(), holdId, settlement.owner());
    return new Outcome.Completed(
        hold.close(settlement, stage, Amount.ZERO),
        null,
        new ReleaseHold(holdId, stage, hold.terms(), by));
  }

  @Override
  public void screen(Transaction tx, AccountId owner) {
    Hold.endableBy(tx, holdId, owner);
  }

  @Override
  public List<Ref<?>> reads(AccountId owner) {
    return List.of(Hold.KIND.ref(holdId));
  }

  @Override
  public Note note() {
    return (terms == null ? Note.NONE : terms.note()).ofHold(holdId).by(by);
  }
}
