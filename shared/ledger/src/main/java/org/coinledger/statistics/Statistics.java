package org.coinledger.statistics;

import java.util.List;
import org.coinledger.accounts.Tally;
import org.coinledger.accounts.Totals;
import org.coinledger.store.Database;
import org.coinledger.store.SortKeys;
import org.coinledger.store.Transaction;
import org.coinledger.time.Deadline;
import org.coinledger.time.Duty;
import org.coinledger.time.Millis;

/**
 * Figures about the whole bank, at no cost to a payment. As a duty it follows the indexes that
 * payments write anyway, and adds what it finds to the {@link Summary}.
 */
public final class Statistics implements Duty {
  public static final int TOP = 25;
  public static final int MAX_DAYS = 365;

  private static final int CENSUS_STEP = 2_000;
  private static final int CENSUS_STEP_OF_A_REQUEST = 500;

  private final Database database;
  private final long indexLagMs;
  private final CachedUnderLoad<Totals> totals;
  private final CachedUnderLoad<Report> report;
  private final CachedUnderLoad<List<Leader>> leaders;

  public Statistics(Database database, long indexLagMs) {
    this.database = database;
    this.indexLagMs = indexLagMs;
    totals = new CachedUnderLoad<>(database.clock(), () -> Tally.sum(database));
    report = new CachedUnderLoad<>(database.clock(), this::read);
    leaders =
        new CachedUnderLoad<>(database.clock(), () -> Leader.top(database, report().standings()));
  }

  /** Has everything counted afresh. Call it after writing accounts or old rows directly. */
  public static void reset(Database database) {
    database.update(tx -> tx.put(Summary.EMPTY.with(CoinDistribution.unknown(tx.nowMs()))));
  }

  public Totals totals() {
    return totals.get();
  }

  public Report report() {
    return report.get();
  }

  /** The {@link #TOP} richest accounts, richest first. */
  public List<Leader> leaders() {
    return leaders.get();
  }

  @Override
  public void run(Deadline deadline) {
    // Nobody waits for this work, and standalone it shares its processors with payments.
    Deadline share = Deadline.after(database.clock(), deadline.remainingMs() / 3);
    boolean more;
    do {
      more = database.transact(this::step);
    } while (more && !share.passed());
  }

  /** Returns whether there is more to do. */
  private boolean step(Transaction tx) {
    Summary before = tx.find(Summary.REF).orElse(Summary.EMPTY);
    if (before.cursors().lieAfter(tx.nowMs() + Millis.MINUTE)) {
      // The clock was ahead. Rows that come from now on would lie behind the cursors.
      tx.put(Summary.EMPTY.with(CoinDistribution.unknown(tx.nowMs())));
      return true;
    }
    RecentChanges news = RecentChanges.next(database, before.cursors(), tx.nowMs() - indexLagMs);
    Summary after = news.isEmpty() ? before : before.plus(news, database);
    after =
        after
            .with(after.pulse().sampling(database))
            .with(after.wealth().walkingWithCare(database, CENSUS_STEP, indexLagMs));
    if (!after.equals(before)) {
      tx.put(after);
    }
    AccountWalk census = after.wealth().census();
    return news.partial() || (census != null && census.after() != null);
  }

  private Report read() {
    long nowMs = database.clock().nowMs();
    Summary saved = database.find(Summary.REF).orElse(Summary.EMPTY);
    // A consumer's clock may be ahead of this one.
    RecentChanges news = RecentChanges.latest(database, saved.cursors(), nowMs + indexLagMs);
    Summary current = saved.plus(news, database);
    return new Report(
        current.with(current.wealth().walking(database, CENSUS_STEP_OF_A_REQUEST)),
        nowMs,
        news.partial() ? SortKeys.timeOf(saved.cursors().done()) : nowMs);
  }
}
