package org.coinledger.operations;

import org.coinledger.accounts.Account;
import org.coinledger.accounts.AccountId;
import org.coinledger.cards.CardUse;
import org.coinledger.problems.Rejection;
import org.coinledger.store.Transaction;
import org.jspecify.annotations.Nullable;

/** Whether the card or the session with which something was ordered may still spend. */
public final class SpendingAuthority {
  private SpendingAuthority() {}

  public static boolean stands(
      Transaction tx, AccountId owner, @Nullable CardUse card, int generation) {
    if (card == null) {
      return owner.equals(AccountId.SYSTEM)
          || tx.find(Account.KIND.ref(owner))
                  .map(account -> account.restraints().minGeneration())
                  .orElse(0)
              <= generation;
    }
    try {
      card.requireValid(tx, owner);
      return true;
    } catch (Rejection ended) {
      return false;
    }
  }
}
