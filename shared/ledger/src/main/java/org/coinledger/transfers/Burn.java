package org.coinledger.transfers;

import com.fasterxml.jackson.annotation.JsonTypeName;
import java.util.List;
import java.util.Optional;
import org.coinledger.accounts.Account;
import org.coinledger.accounts.AccountId;
import org.coinledger.accounts.Book;
import org.coinledger.accounts.Tally;
import org.coinledger.money.Amount;
import org.coinledger.operations.Command;
import org.coinledger.operations.Note;
import org.coinledger.operations.OperatorRequest;
import org.coinledger.operations.Outcome;
import org.coinledger.operations.Settlement;
import org.coinledger.store.Ref;

/** The operator destroys coins. */
@JsonTypeName("burn")
public record Burn(AccountId from, Amount amount, OperatorRequest by) implements Command {
  @Override
  public String arguments() {
    return from + " " + amount.sats();
  }

  @Override
  public Outcome apply(Settlement settlement) {
    return Outcome.moved(Book.burn(settlement.tx(), from, amount));
  }

  @Override
  public List<Ref<?>> reads(AccountId owner) {
    return List.of(Account.KIND.ref(from), Tally.refFor(from));
  }

  @Override
  public Note note() {
    return Note.NONE.by(by);
  }

  @Override
  public Optional<Amount> amountAsked() {
    return Optional.of(amount);
  }
}
