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
public record Restraints(@Nullable Freeze freeze, long heldSats, int openHolds, int minGeneration) {
  static final Restraints NONE = new Restraints(null, 0, 0, 0);

  /** An operator's order that nothing may leave the account. */
  public record Freeze(long atMs, @Nullable String reason) {}

  public Restraints withFreeze(@Nullable Freeze next) {
    return new Restraints(next, heldSats, openHolds, minGeneration);
  }

  public Restraints withMinGeneration(int generation) {
    return new Restraints(freeze, heldSats, openHolds, generation);
  }

  Restraints holding(long moreSats, int moreHolds) {
    return new Restraints(
        freeze, Math.addExact(heldSats, moreSats), openHolds + moreHolds, minGeneration);
  }
}
