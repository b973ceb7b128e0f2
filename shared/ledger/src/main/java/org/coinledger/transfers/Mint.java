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
import org.jspecify.annotations.Nullable;

/** The operator makes new coins. */
@JsonTypeName("mint")
public record Mint(AccountId to, Amount amount, @Nullable String memo, @Nullable OperatorRequest by)
    implements Command {
  public Mint(AccountId to, Amount amount) {
    this(to, amount, null, null);
  }

  @Override
  public String arguments() {
    return to + " " + amount.sats() + Note.argument(memo);
  }

  @Override
  public Note note() {
    return Note.of(memo).by(by);
  }

  @Override
  public Outcome apply(Settlement settlement) {
    return Outcome.moved(Book.mint(settlement.tx(), to, amount));
  }

  @Override
  public List<Ref<?>> reads(AccountId owner) {
    return List.of(Account.KIND.ref(to), Tally.refFor(to));
  }

  @Override
  public Optional<AccountId> payee() {
    return Optional.of(to);
  }

  @Override
  public Optional<Amount> amountAsked() {
    return Optional.of(amount);
  }
}
