package org.coinledger.migration.exports;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.LongStream;
import org.coinledger.accounts.Account;
import org.coinledger.accounts.AccountId;
import org.coinledger.backups.Backup;
import org.coinledger.cards.Card;
import org.coinledger.logins.Login;
import org.coinledger.logins.NameClaim;
import org.coinledger.migration.Census;
import org.coinledger.migration.Examples;
import org.coinledger.migration.Figures;
import org.coinledger.migration.Items;
import org.coinledger.migration.Outlook;
import org.coinledger.secrets.Digests;
import org.coinledger.secrets.Keyring;
import org.coinledger.store.IndexKey;
import org.coinledger.store.Item;
import org.coinledger.store.Stored;
import org.jspecify.annotations.Nullable;

/** What the first pass over an export learns. Of an account it keeps a hash of eight bytes. */
final class Survey {
  /** SQLite's bytes for a hundred characters, as measured for docs/coin-api.md. */
  private static final int BYTES_PER_HUNDRED = 50;

  private final Census census = new Census();
  private final Examples unreadable = new Examples();
  private final Map<String, Integer> sharedNames = new HashMap<>();
  private final LongStream.Builder funded = LongStream.builder();
  private final LongStream.Builder reachable = LongStream.builder();
  private final Set<Phase> phases = EnumSet.noneOf(Phase.class);
  private @Nullable Keyring keyring;
  private long characters;

  /** The pass's result. */
  record Report(
      Figures figures,
      Optional<String> unreadable,
      Map<String, Integer> sharedNames,
      Optional<Keyring> keyring,
      Outlook outlook,
      Set<Phase> phases) {}

  void add(Lines.ItemLine line) {
    Item item = line.item();
    // A key and a place are each stored twice: in the row, and in an index.
    characters += item.body().length() + 2L * line.key().length();
    for (IndexKey place : item.indexKeys()) {
      characters += 2L * (place.partition().length() + place.sort().length());
    }
    Optional<Stored> value = Items.decode(item);
    value.ifPresent(this::add);
    phases.add(Phase.of(item, value.orElse(null)));
    if (line.isUnreadable(value)) {
      unreadable.add(line.key());
    }
  }

  /** Ends the pass. */
  Report report() {
    long[] known = reachable.build().sorted().toArray();
    long stranded = funded.build().filter(id -> Arrays.binarySearch(known, id) < 0).count();
    return new Report(
        census.figures(),
        unreadable.cases(),
        sharedNames,
        Optional.ofNullable(keyring),
        new Outlook(stranded, characters * BYTES_PER_HUNDRED / 100),
        phases);
  }

  private void add(Stored value) {
    census.add(value);
    if (value instanceof Account account) {
      if (account.balance().sats() > 0 && account.mainCard() == null) {
        funded.add(hash(account.id()));
      }
    } else if (value instanceof Login login && login.passwordHash() != null) {
      reachable.add(hash(login.account()));
    } else if (value instanceof Card card && card.terms() != null) {
      reachable.add(hash(card.owner()));
    } else if (value instanceof Backup backup) {
      reachable.add(hash(backup.owner()));
    } else if (value instanceof NameClaim claim && claim.holders().size() > 1) {
      sharedNames.put(claim.folded(), claim.holders().size());
    } else if (value instanceof Keyring sealed) {
      keyring = sealed;
    }
  }

  private static long hash(AccountId id) {
    return ByteBuffer.wrap(Digests.sha256(String.valueOf(id))).getLong();
  }
}
