package org.coinledger.migration;

import java.security.SecureRandom;
import java.util.Optional;
import java.util.function.Supplier;
import org.coinledger.accounts.Tally;
import org.coinledger.accounts.Totals;
import org.coinledger.problems.SetupException;
import org.coinledger.secrets.Keyring;
import org.coinledger.secrets.Tokens;
import org.coinledger.secrets.Vault;
import org.coinledger.store.Database;
import org.coinledger.store.Format;

/** The bank that is imported into. It takes one source in its life, and only while it is empty. */
public final class Target {
  private final Database database;
  private final Supplier<String> masterKey;
  private final boolean mayReplaceKey;
  private final Tokens tokens = new Tokens(new SecureRandom());

  /**
   * A running server keeps the data key in memory.
   *
   * @param mayReplaceKey whether no server is running, or the operator will restart it
   */
  public Target(Database database, Supplier<String> masterKey, boolean mayReplaceKey) {
    this.database = database;
    this.masterKey = masterKey;
    this.mayReplaceKey = mayReplaceKey;
  }

  /** Refuses a source that does not belong here, and finds an earlier run. It writes nothing. */
  public Optional<Bookmark> check(Source source) {
    Optional<String> ownKey = database.find(Keyring.REF).map(ring -> ring.open(masterKey.get()));
    Optional<Bookmark> earlier = database.find(Bookmark.REF);
    if (earlier.isPresent()) {
      return earlier.map(bookmark -> requireSame(bookmark, source));
    }
    if (!Tally.sum(database).equals(Totals.ZERO)) {
      throw new SetupException(
          "This bank already has accounts, and an import would mix two banks. Import into a new"
              + " data folder or table.");
    }
    boolean replacesKey =
        ownKey.isPresent() && source.dataKey().isPresent() && !ownKey.equals(source.dataKey());
    if (replacesKey && !mayReplaceKey) {
      throw new SetupException(
          "This table has no accounts, but it has a data key that running functions may hold in"
              + " memory. Pass --replace-key, and restart the functions before the bank is used.");
    }
    return Optional.empty();
  }

  /** Gives the bank to this source, or finds how far an earlier run came. */
  Bookmark begin(Source source) {
    Optional<Bookmark> earlier = check(source);
    if (earlier.isPresent()) {
      return earlier.get();
    }
    // Asked for now, so that a missing master key stops the import before its first write.
    String master = masterKey.get();
    Format.check(database);
    return database.transact(
        tx -> {
          if (tx.find(Bookmark.REF).isEmpty()) {
            source.dataKey().ifPresent(key -> tx.put(Keyring.seal(key, master, tokens)));
            tx.put(new Bookmark(source.fingerprint(), tx.nowMs(), 0, false));
          }
          return requireSame(tx.find(Bookmark.REF).orElseThrow(), source);
        });
  }

  Database database() {
    return database;
  }

  Vault newVault() {
    return new Vault(database, masterKey, tokens);
  }

  private static Bookmark requireSame(Bookmark bookmark, Source source) {
    if (!bookmark.source().equals(source.fingerprint())) {
      throw new SetupException(
          "This bank holds an import of other data: another file, this file before it changed, or"
              + " this file with another --unit. Import into a new data folder or table.");
    }
    return bookmark;
  }
}
