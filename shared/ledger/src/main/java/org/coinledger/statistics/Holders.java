package org.coinledger.statistics;

import java.util.List;
import java.util.Optional;
import org.coinledger.accounts.Account;
import org.coinledger.accounts.Movement;
import org.coinledger.money.Amount;
import org.coinledger.store.Database;

/**
 * How many accounts hold coins: those that did at one instant, and the change since then.
 *
 * @param sinceMs the instant, which is 0 unless there was an import
 */
record Holders(long sinceMs, long counted, long change) {
  Holders plus(List<Movement> movements) {
    long sum = change;
    for (Movement movement : movements) {
      if (movement.atMs() >= sinceMs) {
        sum += movement.amount().equals(movement.to().balance()) ? 1 : 0;
        sum -= movement.from() != null && Amount.ZERO.equals(movement.from().balance()) ? 1 : 0;
      }
    }
    return new Holders(sinceMs, counted, sum);
  }

  Holders counting(List<Account> accounts, Database database) {
    long more = accounts.stream().filter(account -> heldCoins(account, database)).count();
    return new Holders(sinceMs, counted + more, change);
  }

  Holders uncounted() {
    return new Holders(sinceMs, 0, change);
  }

  long total() {
    return Math.max(0, counted + change);
  }

  private boolean heldCoins(Account account, Database database) {
    Optional<AccountSnapshot> then =
        account.activity().lastAtMs() < sinceMs
            ? Optional.empty()
            : new AccountRows(database, account.id())
                .firstSince(sinceMs)
                .flatMap(first -> AccountSnapshot.before(first, account.id()));
    return then.orElseGet(() -> AccountSnapshot.of(account)).balanceSats() > 0;
  }
}
