package org.coinledger.simulation.model;

import org.jspecify.annotations.Nullable;

/** Coins that leave one balance and reach another. A side that is null is no balance. */
record Move(@Nullable String from, @Nullable String to, long sats) {
  static Move of(Commit.Row row) {
    return new Move(accountOf(row.from()), accountOf(row.to()), row.sats());
  }

  private static @Nullable String accountOf(Commit.@Nullable Side side) {
    return side == null ? null : side.account();
  }
}
