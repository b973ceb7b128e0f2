package org.coinledger.bills;

import org.coinledger.accounts.AccountId;
import org.coinledger.store.Kind;
import org.coinledger.store.Ref;
import org.coinledger.store.Stored;
import org.coinledger.store.Transaction;

/** How many of the bills that an account has made are open. */
record OpenBills(AccountId maker, int count) implements Stored {
  private static final Kind<OpenBills> KIND = new Kind<>("open-bills", OpenBills.class);

  /** Returns the new count. */
  static int add(Transaction tx, AccountId maker, int change) {
    int count = tx.find(KIND.ref(maker)).map(OpenBills::count).orElse(0) + change;
    if (count > 0) {
      tx.put(new OpenBills(maker, count));
    } else {
      tx.delete(KIND.ref(maker));
    }
    return count;
  }

  @Override
  public Ref<OpenBills> ref() {
    return KIND.ref(maker);
  }
}
