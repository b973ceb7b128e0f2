package org.coinledger.accounts;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.coinledger.money.Amount;
import org.coinledger.store.Index;
import org.coinledger.store.IndexKey;
import org.coinledger.store.Kind;
import org.coinledger.store.Partition;
import org.coinledger.store.Ref;
import org.coinledger.store.Stored;
import org.jspecify.annotations.Nullable;

/**
 * A balance, with only those facts that a payment needs. Logins live elsewhere, because every write
 * to this item competes with payments.
 *
 * @param lastClaimAtMs 0 if it never claimed
 * @param createdAtMs 0 if that is not known, as for some imported accounts
 * @param mainCard the id of its main card, if it has one
 * @param subscribed whether any webhook, socket or mail address wants its events
 * @param restrained null, and so not stored, while there are no {@link #restraints}
 */
public record Account(
    AccountId id,
    Amount balance,
    Activity activity,
    long lastClaimAtMs,
    long createdAtMs,
    @Nullable String mainCard,
    boolean subscribed,
    @Nullable SpendingRestrictions restrained)
    implements Stored {

  public static final Kind<Account> KIND = new Kind<>("account", Account.class);

  /** Every account, by the time of its creation. */
  public static final Partition BY_AGE = Index.GLOBAL.partition("accounts");

  public Account {
    // So that a stored account without one of these counts as unreadable.
    requireNonNull(id);
    requireNonNull(balance);
    requireNonNull(activity);
  }

  public Account(
      AccountId id,
      Amount balance,
      Activity activity,
      long lastClaimAtMs,
      long createdAtMs,
      @Nullable String mainCard,
      boolean subscribed) {
    this(id, balance, activity, lastClaimAtMs, createdAtMs, mainCard, subscribed, null);
  }

  public static Account empty(AccountId id, long createdAtMs) {
    return new Account(id, Amount.ZERO, Activity.NONE, 0, createdAtMs, null, false);
  }

  public SpendingRestrictions restraints() {
    return restrained == null ? SpendingRestrictions.NONE : restrained;
  }

  public boolean isFrozen() {
    return restraints().freeze() != null;
  }

  public Amount held() {
    return new Amount(restraints().heldSats());
  }

  public Account with(SpendingRestrictions next) {
    return new Account(
        id,
        balance,
        activity,
        lastClaimAtMs,
        createdAtMs,
        mainCard,
        subscribed,
        next.equals(SpendingRestrictions.NONE) ? null : next);
  }

  public Account withMainCard(String cardId) {
    return new Account(
        id, balance, activity, lastClaimAtMs, createdAtMs, cardId, subscribed, restrained);
  }

  public Account withLastClaim(long atMs) {
    return new Account(id, balance, activity, atMs, createdAtMs, mainCard, subscribed, restrained);
  }

  public Account withSubscribed(boolean wanted) {
    return new Account(
        id, balance, activity, lastClaimAtMs, createdAtMs, mainCard, wanted, restrained);
  }

  Account posted(Amount newBalance, Amount received, long atMs) {
    Activity after = activity.posted(received, atMs);
    return new Account(
        id, newBalance, after, lastClaimAtMs, createdAtMs, mainCard, subscribed, restrained);
  }

  @Override
  public int formatVersion() {
    return restrained == null ? 1 : 2;
  }

  @Override
  public Ref<Account> ref() {
    return KIND.ref(id);
  }

  @Override
  public List<IndexKey> indexKeys() {
    return List.of(BY_AGE.at(createdAtMs, id));
  }
}
