package org.coinledger.accounts;

import java.util.List;
import java.util.Optional;
import org.coinledger.money.Amount;
import org.jspecify.annotations.Nullable;

/**
 * Money that moved.
 *
 * @param from null if it was minted, or came back from a hold
 */
public record Movement(long atMs, Amount amount, @Nullable Posting from, Posting to) {
  public AccountId sender() {
    return from == null ? AccountId.SYSTEM : from.account();
  }

  public AccountId recipient() {
    return to.account();
  }

  public Optional<Posting> postingOf(AccountId account) {
    return postings().stream().filter(posting -> posting.account().equals(account)).findFirst();
  }

  public List<Posting> postings() {
    if (from == null) {
      return List.of(to);
    }
    return to.equals(Posting.NOWHERE) ? List.of(from) : List.of(from, to);
  }

  /** Whether the coins reached no balance: they were burnt, or put on hold. */
  public boolean leavesBalances() {
    return to.equals(Posting.NOWHERE);
  }
}
