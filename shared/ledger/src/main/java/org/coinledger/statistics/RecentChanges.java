package org.coinledger.statistics;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.coinledger.accounts.Account;
import org.coinledger.accounts.Movement;
import org.coinledger.operations.LedgerRow;
import org.coinledger.operations.Operation;
import org.coinledger.operations.State;
import org.coinledger.store.Database;
import org.coinledger.store.IndexEntry;
import org.coinledger.store.Partition;
import org.coinledger.store.Range;
import org.coinledger.store.SortKeys;

/**
 * A bounded piece of what has happened since some cursors.
 *
 * @param refusalsMs when each refusal happened
 * @param openingsMs when each new account was made
 * @param partial whether there is more
 */
record RecentChanges(
    List<Operation> done,
    List<Long> refusalsMs,
    List<Long> openingsMs,
    Cursors cursors,
    boolean partial) {
  private static final int STEP = 2_000;
  private static final int TAIL = 200;

  /** What comes next, up to a time before which the indexes no longer change. */
  static RecentChanges next(Database database, Cursors cursors, long throughMs) {
    return read(database, cursors, feed -> feed.ascending(STEP).through(throughMs));
  }

  /** The newest entries. They may leave a hole behind them, so their sum must not be saved. */
  static RecentChanges latest(Database database, Cursors cursors, long throughMs) {
    return read(database, cursors, feed -> feed.descending(TAIL).through(throughMs));
  }

  boolean isEmpty() {
    return done.isEmpty() && refusalsMs.isEmpty() && openingsMs.isEmpty();
  }

  List<Movement> movements() {
    return done.stream()
        .flatMap(operation -> operation.row().stream())
        .map(LedgerRow::movement)
        .toList();
  }

  private static RecentChanges read(
      Database database, Cursors from, Function<Partition, Range> part) {
    long nowMs = database.clock().nowMs();
    Range doneRange = part.apply(State.DONE.everyones()).above(from.done());
    List<Operation> operations = new ArrayList<>();
    List<IndexEntry> done = database.visit(doneRange, Operation.KIND, operations::add);
    List<IndexEntry> refused =
        database.query(
            part.apply(State.REFUSED.everyones())
                .above(notBefore(from.refused(), Window.MINUTES.startMs(nowMs))));
    List<IndexEntry> accounts =
        database.query(
            part.apply(Account.BY_AGE)
                .above(notBefore(from.accounts(), Window.HOURS.startMs(nowMs))));
    return new RecentChanges(
        operations,
        times(refused),
        times(accounts),
        new Cursors(
            last(done, from.done()),
            last(refused, from.refused()),
            last(accounts, from.accounts())),
        Stream.of(done, refused, accounts).anyMatch(page -> page.size() == doneRange.limit()));
  }

  private static String notBefore(String cursor, long epochMs) {
    return SortKeys.timeOf(cursor) < epochMs ? SortKeys.time(epochMs) : cursor;
  }

  private static String last(List<IndexEntry> entries, String otherwise) {
    return entries.isEmpty() ? otherwise : entries.get(entries.size() - 1).sort();
  }

  private static List<Long> times(List<IndexEntry> entries) {
    return entries.stream().map(entry -> SortKeys.timeOf(entry.sort())).toList();
  }
}
