package org.coinledger.statistics;

import java.math.BigInteger;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.coinledger.accounts.Account;
import org.coinledger.accounts.Movement;
import org.coinledger.money.Amount;
import org.coinledger.store.Database;
import org.jspecify.annotations.Nullable;

/**
 * An account's days, worked out backwards from its balance. A day's first row tells where the day
 * began, so its other rows are not read. Only imported days have to be added up row by row.
 */
public final class BalanceGraph {
  private static final int MAX_IMPORTED_ROWS = 2_000;

  private final AccountRows rows;
  private AccountSnapshot position;
  private int rowsLeft = MAX_IMPORTED_ROWS;

  /** A day in UTC, with the balance at its end. */
  public record Day(LocalDate date, Amount balance, BigInteger inSats, BigInteger outSats) {}

  private BalanceGraph(AccountRows rows, AccountSnapshot now) {
    this.rows = rows;
    position = now;
  }

  /** Oldest first, ending today. */
  public static List<Day> of(Database database, Account account, int days) {
    AccountRows rows = new AccountRows(database, account.id());
    long today = Window.DAYS.periodOf(database.clock().nowMs());
    Map<Long, Movement> firsts = rows.firstOfEachDay(today - days + 1, today);
    BalanceGraph graph = new BalanceGraph(rows, AccountSnapshot.of(account));
    Deque<Day> result = new ArrayDeque<>();
    for (long day = today; day > today - days; day--) {
      result.addFirst(graph.undo(day, firsts.get(day)));
    }
    return List.copyOf(result);
  }

  private Day undo(long day, @Nullable Movement first) {
    AccountSnapshot end = position;
    if (first != null) {
      Optional<AccountSnapshot> start = AccountSnapshot.before(first, rows.account());
      if (start.isEmpty()) {
        return undoRowByRow(day);
      }
      position = start.get();
    }
    BigInteger in =
        new BigInteger(Long.toUnsignedString(end.receivedSats() - position.receivedSats()));
    BigInteger out = in.add(BigInteger.valueOf(position.balanceSats() - end.balanceSats()));
    return new Day(
        LocalDate.ofEpochDay(day), new Amount(end.balanceSats()), in, out.max(BigInteger.ZERO));
  }

  private Day undoRowByRow(long day) {
    Amount balance = new Amount(position.balanceSats());
    BigInteger in = BigInteger.ZERO;
    BigInteger out = BigInteger.ZERO;
    for (Movement movement : rows.ofDay(day, rowsLeft)) {
      rowsLeft--;
      if (movement.sender().equals(movement.recipient())) {
        continue; // The Coin API wrote such rows, and they moved nothing.
      }
      position = position.undoing(movement, rows.account());
      BigInteger sats = BigInteger.valueOf(movement.amount().sats());
      if (movement.recipient().equals(rows.account())) {
        in = in.add(sats);
      } else {
        out = out.add(sats);
      }
    }
    return new Day(LocalDate.ofEpochDay(day), balance, in, out);
  }
}
