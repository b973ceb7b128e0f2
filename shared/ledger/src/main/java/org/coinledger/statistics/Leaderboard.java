package org.coinledger.statistics;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.coinledger.accounts.Account;
import org.coinledger.accounts.AccountId;
import org.coinledger.accounts.Movement;
import org.coinledger.accounts.Posting;
import org.coinledger.money.Amount;
import org.coinledger.store.Database;
import org.coinledger.store.Ref;

/**
 * The richest accounts, richest first. No account outside it holds more than the floor and none in
 * it holds less, so its order is the bank's. Empty accounts are left out.
 */
record Leaderboard(List<Standing> standings, Amount floor) {
  static final Leaderboard EMPTY = new Leaderboard(List.of(), Amount.ZERO);

  private static final int CAPACITY = 200;

  /**
   * Postings only say whom to look at, and the balances are read from the accounts: the feed orders
   * the rows of one millisecond by id, so an account's last row in it need not be its latest.
   */
  Leaderboard after(List<Movement> movements, Database database) {
    Set<AccountId> members = standings.stream().map(Standing::account).collect(Collectors.toSet());
    List<Ref<Account>> affected =
        movements.stream()
            .flatMap(movement -> movement.postings().stream())
            .filter(
                p -> members.contains(p.account()) || (p.balance() != null && admits(p.balance())))
            .map(Posting::account)
            .distinct()
            .map(Account.KIND::ref)
            .toList();
    return with(database.findReadable(affected));
  }

  Leaderboard with(List<Account> accounts) {
    Map<AccountId, Standing> all = new HashMap<>();
    standings.forEach(standing -> all.put(standing.account(), standing));
    accounts.forEach(account -> all.put(account.id(), Standing.of(account)));
    List<Standing> sorted =
        all.values().stream()
            .filter(standing -> !standing.balance().isZero() && !floor.exceeds(standing.balance()))
            .sorted(Standing.RICHEST_FIRST)
            .toList();
    return sorted.size() <= CAPACITY
        ? new Leaderboard(sorted, floor)
        : new Leaderboard(List.copyOf(sorted.subList(0, CAPACITY)), sorted.get(CAPACITY).balance());
  }

  /** Whether so many have fallen below the floor that the top may soon lack somebody. */
  boolean runsLow() {
    return !floor.isZero() && standings.size() < 2 * Statistics.TOP;
  }

  /**
   * Open to everyone again. Its promise holds once an {@link AccountWalk} has shown it every
   * account.
   */
  Leaderboard withoutFloor() {
    return new Leaderboard(standings, Amount.ZERO);
  }

  /** A full board needs no more of the many who may hold exactly the floor. */
  private boolean admits(Amount balance) {
    return balance.exceeds(floor) || (balance.equals(floor) && standings.size() < CAPACITY);
  }
}
