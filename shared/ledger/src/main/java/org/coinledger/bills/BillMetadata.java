package org.coinledger.bills;

import com.fasterxml.jackson.annotation.JsonInclude;
import org.coinledger.accounts.AccountId;
import org.coinledger.cards.CardUse;
import org.jspecify.annotations.Nullable;

/**
 * Who made a bill and when, and what has been done with it since.
 *
 * @param maker null for an imported bill, and for one of format 1
 * @param dismissed whether the billed account has taken it off its list
 * @param closedAtMs 0 while it is open
 */
@JsonInclude(JsonInclude.Include.NON_DEFAULT)
public record BillMetadata(
    @Nullable AccountId maker,
    @Nullable CardUse card,
    long createdAtMs,
    boolean dismissed,
    long closedAtMs) {
  BillMetadata asDismissed() {
    return new BillMetadata(maker, card, createdAtMs, true, closedAtMs);
  }

  BillMetadata closedAt(long nowMs) {
    return new BillMetadata(maker, card, createdAtMs, dismissed, nowMs);
  }
}
