package org.coinledger.operations;

import org.coinledger.accounts.AccountId;
import org.coinledger.cards.Card;
import org.coinledger.cards.CardUse;
import org.coinledger.cards.Scope;
import org.jspecify.annotations.Nullable;

/**
 * An account, acting by a session or by a card. A limited card has a say only in what it made.
 *
 * @param generation that of the session. What it orders stops when the account is secured.
 */
public record Caller(AccountId account, @Nullable Card card, int generation) {
  public Caller(AccountId account, @Nullable Card card) {
    this(account, card, 0);
  }

  public @Nullable CardUse cardUse() {
    return card == null ? null : card.use();
  }

  public Caller require(Scope scope) {
    if (card != null) {
      card.require(scope);
    }
    return this;
  }

  /** Whether it may look at something that an owner made, perhaps with a card. */
  public boolean sees(AccountId owner, @Nullable CardUse madeWith) {
    return controls(owner, madeWith)
        || (account.equals(owner) && card != null && card.allows(Scope.READ));
  }

  /** Whether it may change or end that thing. */
  public boolean controls(AccountId owner, @Nullable CardUse madeWith) {
    return account.equals(owner)
        && (card == null || card.terms() == null || card.use().equals(madeWith));
  }
}
