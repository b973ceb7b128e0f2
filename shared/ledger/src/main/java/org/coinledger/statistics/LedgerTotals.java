package org.coinledger.statistics;

import java.util.HashMap;
import java.util.Map;
import org.coinledger.holds.PlaceHold;
import org.coinledger.holds.ReleaseHold;
import org.coinledger.operations.Command;
import org.coinledger.operations.Operation;
import org.coinledger.operations.Status;
import org.coinledger.time.Millis;

/**
 * The ledger's rows, added up: for all time, by day for a year, and by hour for a day.
 *
 * @param openings new accounts, by hour
 */
record LedgerTotals(
    Figures total, Map<Long, Figures> days, Map<Long, Figures> hours, Map<Long, Long> openings) {
  static final LedgerTotals NONE = new LedgerTotals(Figures.ZERO, Map.of(), Map.of(), Map.of());

  LedgerTotals plus(RecentChanges news, long nowMs) {
    Map<Long, Figures> fresh = new HashMap<>();
    for (Operation operation : news.done()) {
      if (operation.status() instanceof Status.Done done
          && done.movement() != null
          && paysSomebody(operation.order().command())) {
        fresh.merge(
            Window.HOURS.periodOf(done.atMs()),
            Figures.of(done.movement(), operation.order().command()),
            Figures::plus);
      }
    }
    Map<Long, Figures> byDay = new HashMap<>(days);
    Map<Long, Figures> byHour = new HashMap<>(hours);
    fresh.forEach(
        (hour, figures) -> {
          byDay.merge(Window.DAYS.periodOf(hour * Millis.HOUR), figures, Figures::plus);
          byHour.merge(hour, figures, Figures::plus);
        });
    Map<Long, Long> opened = new HashMap<>(openings);
    news.openingsMs().forEach(atMs -> opened.merge(Window.HOURS.periodOf(atMs), 1L, Long::sum));
    return new LedgerTotals(
        fresh.values().stream().reduce(total, Figures::plus),
        Window.DAYS.keep(byDay, nowMs),
        Window.HOURS.keep(byHour, nowMs),
        Window.HOURS.keep(opened, nowMs));
  }

  Figures lastDay() {
    return hours.values().stream().reduce(Figures.ZERO, Figures::plus);
  }

  long openedInLastDay() {
    return openings.values().stream().mapToLong(Long::longValue).sum();
  }

  /** Coins that go on hold or come back from one are no traffic. Their capture is. */
  private static boolean paysSomebody(Command command) {
    return !(command instanceof PlaceHold || command instanceof ReleaseHold);
  }
}
