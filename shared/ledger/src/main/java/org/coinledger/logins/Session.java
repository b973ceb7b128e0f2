package org.coinledger.logins;

import java.util.List;
import org.coinledger.accounts.AccountId;
import org.coinledger.secrets.Digests;
import org.coinledger.store.Index;
import org.coinledger.store.IndexKey;
import org.coinledger.store.Kind;
import org.coinledger.store.Partition;
import org.coinledger.store.Ref;
import org.coinledger.store.Stored;
import org.coinledger.time.Millis;

/** A login, stored under the SHA-256 hex of its token. */
public record Session(String tokenHash, AccountId account, int generation, long expiresAtMs)
    implements Stored {

  public static final Kind<Session> KIND = new Kind<>("session", Session.class);
  public static final long LIFE_MS = Millis.DAY;

  static Session start(String token, Login login, long nowMs) {
    return new Session(
        Digests.sha256Hex(token), login.account(), login.generation(), nowMs + LIFE_MS);
  }

  @Override
  public Ref<Session> ref() {
    return KIND.ref(tokenHash);
  }

  /** An account's sessions, by expiry. Those of format 1 are not listed. */
  static Partition of(AccountId account) {
    return Index.OWNER.partition("sessions/" + account);
  }

  @Override
  public List<IndexKey> indexKeys() {
    return List.of(
        of(account).at(expiresAtMs, tokenHash.substring(0, Math.min(16, tokenHash.length()))));
  }

  @Override
  public long discardAtMs() {
    return expiresAtMs;
  }
}
