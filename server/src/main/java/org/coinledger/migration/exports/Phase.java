package org.coinledger.migration.exports;

import org.coinledger.accounts.Account;
import org.coinledger.accounts.Tally;
import org.coinledger.holds.Hold;
import org.coinledger.logins.Login;
import org.coinledger.logins.NameClaim;
import org.coinledger.logins.Session;
import org.coinledger.migration.Items;
import org.coinledger.operations.Operation;
import org.coinledger.refunds.RefundedAmount;
import org.coinledger.store.Index;
import org.coinledger.store.Item;
import org.coinledger.store.Stored;
import org.jspecify.annotations.Nullable;

/**
 * The order in which items are restored. A table's timer and API may be running, so nothing that
 * lets them act arrives before all that they would act on.
 */
enum Phase {
  /** How much of each payment has gone back, ahead of the payments that could go back again. */
  RETURNS,
  /** Balances, and the rows that keep a txId from paying twice. */
  LEDGER,
  /** Cards, bills, backup codes and whatever else just lies there. */
  BELONGINGS,
  /** Logins, and the holds and batches under way that pending operations refer to. */
  LOGINS,
  /** Sessions, login links, and all that the timer finds through the global index. */
  ACTIVITY;

  static Phase of(Item item) {
    return of(item, Items.decode(item).orElse(null));
  }

  static Phase of(Item item, @Nullable Stored value) {
    if (value == null && Items.isKnown(item.key())) {
      return ACTIVITY; // It is damaged, and no merge may read it.
    }
    if (value instanceof RefundedAmount) {
      return RETURNS;
    }
    if (value instanceof Operation operation) {
      if (operation.state().isFinal()) {
        return LEDGER;
      }
      return operation.progress() == null ? ACTIVITY : LOGINS;
    }
    if (value instanceof Account || value instanceof Tally) {
      return LEDGER;
    }
    if (value instanceof Login || value instanceof NameClaim || value instanceof Hold) {
      return LOGINS;
    }
    boolean timed =
        value == null && item.indexKeys().stream().anyMatch(key -> key.index() == Index.GLOBAL);
    return timed || value instanceof Session || item.key().kind().equals("link")
        ? ACTIVITY
        : BELONGINGS;
  }
}
