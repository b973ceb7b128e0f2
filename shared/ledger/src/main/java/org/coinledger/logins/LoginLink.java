package org.coinledger.logins;

import org.coinledger.accounts.AccountId;
import org.coinledger.store.Kind;
import org.coinledger.store.Ref;
import org.coinledger.store.Stored;

/**
 * Starts one session without a password. It is stored under the SHA-256 of its code, and ends with
 * any change of credentials.
 */
record LoginLink(String hash, AccountId account, int generation, long discardAtMs)
    implements Stored {
  static final Kind<LoginLink> KIND = new Kind<>("link", LoginLink.class);

  @Override
  public Ref<LoginLink> ref() {
    return KIND.ref(hash);
  }
}
