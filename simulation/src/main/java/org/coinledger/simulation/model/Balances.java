package org.coinledger.simulation.model;

import static org.coinledger.simulation.model.Guarantee.CONSERVATION;
import static org.coinledger.simulation.model.Guarantee.DATES;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Every account's balance, held coins, freeze and history. */
public final class Balances {
  private final Map<String, Purse> purses = new LinkedHashMap<>();
  private BigInteger mintedSats = BigInteger.ZERO;
  private BigInteger burntSats = BigInteger.ZERO;

  Balances() {}

  public long of(String account) {
    return purse(account).sats.now();
  }

  /** The public ids of the account's rows by date, oldest first. */
  public List<String> historyOf(String account) {
    return purse(account).rows.stream()
        .sorted(Comparator.comparingLong(Dated::atMs))
        .map(Dated::id)
        .toList();
  }

  /** Net of what was burnt. */
  public BigInteger mintedSats() {
    return mintedSats.subtract(burntSats);
  }

  public BigInteger burntSats() {
    return burntSats;
  }

  /** The sum of all balances and holds. */
  public BigInteger totalSats() {
    return purses.values().stream()
        .map(purse -> BigInteger.valueOf(purse.sats.now() + purse.heldSats))
        .reduce(BigInteger.ZERO, BigInteger::add);
  }

  /** Whether the balance passed a test at some moment of the span. */
  public boolean ever(String account, Span span, Predicate<Long> test) {
    return purse(account).sats.ever(span, test);
  }

  Timeline<Boolean> frozen(String account) {
    return purse(account).frozen;
  }

  long heldBy(String account) {
    return purse(account).heldSats;
  }

  void changeHeld(String account, long sats) {
    purse(account).heldSats += sats;
  }

  /** Counts a move that has one side as a mint or a burn. */
  Move tally(Move move) {
    if (move.from() == null) {
      mintedSats = mintedSats.add(BigInteger.valueOf(move.sats()));
    } else if (move.to() == null) {
      burntSats = burntSats.add(BigInteger.valueOf(move.sats()));
    }
    return move;
  }

  /** Whether the row is the next in the history of each of its accounts. */
  boolean isNext(Commit.Row row) {
    return isNext(row.to()) && isNext(row.from());
  }

  void post(Commit.Row row, long atMs, Span span) {
    if (row.from() != null) {
      post(row, row.from(), -row.sats(), span);
      date(row, purse(row.from().account()), atMs, span);
    }
    if (row.to() != null) {
      post(row, row.to(), row.sats(), span);
      date(row, purse(row.to().account()), atMs, span);
    }
  }

  private void post(Commit.Row row, Commit.Side side, long change, Span span) {
    Purse purse = purse(side.account());
    long before = purse.sats.now();
    // An overflow, too, shows as a negative sum.
    long after = before + change;
    CONSERVATION.require(
        after >= 0 && after == side.balance() && isNext(side),
        "%s does not follow from a balance of %d after %d rows of account %s",
        row,
        before,
        purse.rows.size(),
        side.account());
    purse.sats.set(span.toMs(), after);
  }

  private static void date(Commit.Row row, Purse purse, long atMs, Span span) {
    Dated last = purse.rows.isEmpty() ? null : purse.rows.get(purse.rows.size() - 1);
    DATES.require(
        last == null || atMs >= last.atMs() || last.inFuture() || span.hadWrongClock(),
        "%s at %d is dated before %s, although no clock was wrong",
        row,
        atMs,
        last);
    purse.rows.add(new Dated(row.publicId(), atMs, atMs > span.toMs() + Span.MAX_SKEW_MS));
  }

  private boolean isNext(Commit.@Nullable Side side) {
    return side == null || side.number() == purse(side.account()).rows.size() + 1;
  }

  private Purse purse(String account) {
    return purses.computeIfAbsent(account, id -> new Purse());
  }

  private static final class Purse {
    final Timeline<Long> sats = new Timeline<>(0L);
    final Timeline<Boolean> frozen = new Timeline<>(false);
    final List<Dated> rows = new ArrayList<>();
    long heldSats;
  }

  private record Dated(String id, long atMs, boolean inFuture) {}
}
