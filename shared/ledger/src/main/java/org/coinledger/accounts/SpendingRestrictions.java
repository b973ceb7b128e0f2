package org.coinledger.accounts;

import com.fasterxml.jackson.annotation.JsonInclude;
import org.jspecify.annotations.Nullable;

/**
 * What limits an account's spending, beside its balance. It is part of the account, so a payment
 * checks it in its own transaction at no cost.
 *
 * @param heldSats what has left the balance for holds that are still open
 * @param minGeneration what a session of an earlier generation ordered does not run
 */
@JsonInclude(JsonInclude.Include.NON_DEFAULT)
public record SpendingRestrictions(
    @Nullable Freeze freeze, long heldSats, int openHolds, int minGeneration) {
  static final SpendingRestrictions NONE = new SpendingRestrictions(null, 0, 0, 0);

  /** An operator's order that nothing may leave the account. */
  public record Freeze(long atMs, @Nullable String reason) {}

  public SpendingRestrictions withFreeze(@Nullable Freeze next) {
    return new SpendingRestrictions(next, heldSats, openHolds, minGeneration);
  }

  public SpendingRestrictions withMinGeneration(int generation) {
    return new SpendingRestrictions(freeze, heldSats, openHolds, generation);
  }

  SpendingRestrictions holding(long moreSats, int moreHolds) {
    return new SpendingRestrictions(
        freeze, Math.addExact(heldSats, moreSats), openHolds + moreHolds, minGeneration);
  }
}
