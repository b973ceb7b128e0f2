package org.coinledger.cards;

import java.util.List;
import org.coinledger.money.Amount;
import org.jspecify.annotations.Nullable;

/** What a limited card allows. A null limit is no limit. A day is a day in UTC. */
public record Terms(
    String label,
    List<Scope> scopes,
    @Nullable Amount dailyLimit,
    @Nullable Amount perPaymentLimit,
    @Nullable Long expiresAtMs) {
  /** Whether these terms allow nothing that the others do not. */
  public boolean areWithin(Terms other) {
    return other.scopes.containsAll(scopes)
        && isWithin(dailyLimit, other.dailyLimit)
        && isWithin(perPaymentLimit, other.perPaymentLimit);
  }

  private static boolean isWithin(@Nullable Amount limit, @Nullable Amount other) {
    return other == null || (limit != null && !limit.exceeds(other));
  }
}
