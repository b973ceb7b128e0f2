package org.coinledger.migration;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coinledger.accounts.Account;
import org.coinledger.accounts.Tally;
import org.coinledger.backups.Backup;
import org.coinledger.backups.BackupList;
import org.coinledger.bank.Databases;
import org.coinledger.bills.Bill;
import org.coinledger.cards.Card;
import org.coinledger.holds.Hold;
import org.coinledger.logins.Login;
import org.coinledger.logins.NameClaim;
import org.coinledger.logins.Session;
import org.coinledger.operations.Operation;
import org.coinledger.refunds.RefundedAmount;
import org.coinledger.secrets.Keyring;
import org.coinledger.store.Item;
import org.coinledger.store.Key;
import org.coinledger.store.Kind;
import org.coinledger.store.Stored;
import org.coinledger.time.Millis;

/** Reads raw items of the kinds that hold money, or the means to spend it. */
public final class Items {
  private static final Map<String, Kind<?>> KINDS =
      Stream.<Kind<?>>of(
              Account.KIND,
              Tally.KIND,
              Operation.KIND,
              Hold.KIND,
              RefundedAmount.KIND,
              Bill.KIND,
              Card.KIND,
              Backup.KIND,
              BackupList.KIND,
              Login.KIND,
              NameClaim.KIND,
              Session.KIND,
              new Kind<>(Keyring.REF.key().kind(), Keyring.class))
          .collect(Collectors.toUnmodifiableMap(Kind::name, kind -> kind));

  private Items() {}

  /** Empty for any other kind, and for an item that cannot be read, which is only ever copied. */
  public static Optional<Stored> decode(Item item) {
    try {
      return Optional.ofNullable(KINDS.get(item.key().kind()))
          .<Stored>map(kind -> Databases.CODEC.decode(item, kind.type()))
          .filter(value -> isWhole(value, item));
    } catch (RuntimeException unreadable) {
      return Optional.empty();
    }
  }

  /** Whether a sound item of this key would be decoded. */
  public static boolean isKnown(Key key) {
    return KINDS.containsKey(key.kind());
  }

  /** JSON may lack what a record needs. That shows only when it is used, so this uses it. */
  private static boolean isWhole(Stored value, Item item) {
    new Census().add(value);
    if (value instanceof RefundedAmount returned) {
      Objects.requireNonNull(returned.amount());
    } else if (value instanceof NameClaim claim) {
      claim
          .holders()
          .forEach(
              holder ->
                  Objects.requireNonNull(holder.spelling().folded() + holder.account().value()));
    } else if (value instanceof Keyring keyring) {
      Objects.requireNonNull(keyring.sealedKey());
    }
    return value.ref().key().equals(item.key());
  }

  /** A store deletes expired items late. */
  public static boolean isLive(Item item, long nowMs) {
    return item.ttlEpochSeconds() == 0 || item.ttlEpochSeconds() * Millis.SECOND > nowMs;
  }
}
