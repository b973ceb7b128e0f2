package org.coinledger.statistics;

import java.util.List;
import org.coinledger.accounts.Account;
import org.coinledger.accounts.Movement;
import org.coinledger.accounts.Tally;
import org.coinledger.store.Database;
import org.coinledger.store.IndexEntry;
import org.jspecify.annotations.Nullable;

/**
 * Who holds the coins.
 *
 * @param census set while a walk through the accounts is under way
 */
record CoinDistribution(Leaderboard leaderboard, Holders holders, @Nullable AccountWalk census) {
  /** That of a bank whose every balance the ledger explains. */
  static final CoinDistribution NONE =
      new CoinDistribution(Leaderboard.EMPTY, new Holders(0, 0, 0), null);

  static CoinDistribution unknown(long nowMs) {
    return new CoinDistribution(
        Leaderboard.EMPTY, new Holders(nowMs, 0, 0), AccountWalk.start(nowMs, true));
  }

  CoinDistribution after(List<Movement> movements, Database database) {
    Leaderboard board = leaderboard.after(movements, database);
    Holders counted = holders.plus(movements);
    return census == null && board.runsLow()
        ? new CoinDistribution(
            board.withoutFloor(), counted, AccountWalk.start(database.clock().nowMs(), false))
        : new CoinDistribution(board, counted, census);
  }

  /** Takes a census that is under way further, by up to so many accounts. */
  CoinDistribution walking(Database database, int limit) {
    if (census == null) {
      return this;
    }
    List<IndexEntry> page = database.query(census.next(limit));
    List<Account> accounts = database.load(Account.KIND, page);
    return new CoinDistribution(
        leaderboard.with(accounts),
        census.countsHolders() ? holders.counting(accounts, database) : holders,
        page.size() < limit ? null : census.past(page));
  }

  /**
   * As {@link #walking}, but a census that began before the index was sure to list every imported
   * account begins again if it ends with too few.
   */
  CoinDistribution walkingWithCare(Database database, int limit, long indexLagMs) {
    CoinDistribution next = walking(database, limit);
    if (census == null
        || next.census != null
        || !census.countsHolders()
        || census.startedAtMs() >= holders.sinceMs() + indexLagMs) {
      return next;
    }
    boolean missedSome =
        census.seen() + database.count(census.next(limit)) < Tally.sum(database).accounts();
    return missedSome
        ? new CoinDistribution(
            next.leaderboard,
            holders.uncounted(),
            AccountWalk.start(database.clock().nowMs(), true))
        : next;
  }
}
