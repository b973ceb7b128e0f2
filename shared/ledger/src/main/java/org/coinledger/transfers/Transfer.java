package org.coinledger.transfers;

import com.fasterxml.jackson.annotation.JsonTypeName;
import java.util.List;
import java.util.Optional;
import org.coinledger.accounts.Account;
import org.coinledger.accounts.AccountId;
import org.coinledger.accounts.Book;
import org.coinledger.money.Amount;
import org.coinledger.operations.Command;
import org.coinledger.operations.Note;
import org.coinledger.operations.Outcome;
import org.coinledger.operations.Settlement;
import org.coinledger.store.Ref;
import org.coinledger.store.Transaction;
import org.jspecify.annotations.Nullable;

/** The owner pays another account. */
@JsonTypeName("transfer")
public record Transfer(AccountId to, Amount amount, @Nullable String memo) implements Command {
  public Transfer(AccountId to, Amount amount) {
    this(to, amount, null);
  }

  @Override
  public String arguments() {
    return to + " " + amount.sats() + Note.argument(memo);
  }

  @Override
  public Note note() {
    return Note.of(memo);
  }

  @Override
  public Outcome apply(Settlement settlement) {
    return Outcome.moved(settlement.pay(to, amount));
  }

  @Override
  public void screen(Transaction tx, AccountId owner) {
    Book.requireDifferent(owner, to);
  }

  @Override
  public List<Ref<?>> reads(AccountId owner) {
    return List.of(Account.KIND.ref(to));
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
