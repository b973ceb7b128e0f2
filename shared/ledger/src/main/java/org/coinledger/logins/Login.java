package org.coinledger.logins;

import org.coinledger.accounts.Account;
import org.coinledger.accounts.AccountId;
import org.coinledger.accounts.Book;
import org.coinledger.store.Kind;
import org.coinledger.store.Ref;
import org.coinledger.store.Stored;
import org.coinledger.store.Transaction;
import org.jspecify.annotations.Nullable;

/**
 * An account's credentials, both null once it has unregistered. An operator who secures it removes
 * the password alone.
 *
 * @param generation rises with each change of credentials, which ends sessions of earlier ones
 */
public record Login(
    AccountId account, @Nullable Username username, @Nullable String passwordHash, int generation)
    implements Stored {

  public static final Kind<Login> KIND = new Kind<>("login", Login.class);

  @Override
  public Ref<Login> ref() {
    return KIND.ref(account);
  }

  static Login of(Transaction tx, AccountId account) {
    return tx.find(KIND.ref(account)).orElseGet(() -> new Login(account, null, null, 0));
  }

  /** Stores this login, and stops all that sessions of earlier generations have ordered. */
  void supersede(Transaction tx) {
    tx.put(this);
    Account owner = Book.open(tx, account);
    tx.put(owner.with(owner.restraints().withMinGeneration(generation)));
  }
}
