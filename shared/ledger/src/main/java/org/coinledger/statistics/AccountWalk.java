package org.coinledger.statistics;

import java.util.List;
import org.coinledger.accounts.Account;
import org.coinledger.store.IndexEntry;
import org.coinledger.store.Range;
import org.jspecify.annotations.Nullable;

/**
 * How far a walk through all accounts has come. It refills the leaderboard.
 *
 * @param after the sort key of the last account seen, or null at the start
 * @param countsHolders set after an import, whose balances no ledger row explains
 */
record AccountWalk(long startedAtMs, @Nullable String after, long seen, boolean countsHolders) {
  static AccountWalk start(long nowMs, boolean countsHolders) {
    return new AccountWalk(nowMs, null, 0, countsHolders);
  }

  Range next(int limit) {
    return Account.BY_AGE.ascending(limit).above(after);
  }

  AccountWalk past(List<IndexEntry> page) {
    return page.isEmpty()
        ? this
        : new AccountWalk(
            startedAtMs, page.get(page.size() - 1).sort(), seen + page.size(), countsHolders);
  }
}
