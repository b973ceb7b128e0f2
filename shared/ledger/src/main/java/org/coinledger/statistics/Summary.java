package org.coinledger.statistics;

import java.util.List;
import org.coinledger.accounts.Movement;
import org.coinledger.store.Database;
import org.coinledger.store.Kind;
import org.coinledger.store.Ref;
import org.coinledger.store.Stored;

/**
 * All that has been counted, with the cursors up to which it was. Being one item, it counts every
 * row once however many timers race. Only the timer writes it, and nothing in it grows with the
 * bank.
 */
record Summary(
    Cursors cursors,
    LedgerTotals traffic,
    ActiveAccounts active,
    QueueMinutes pulse,
    CoinDistribution wealth)
    implements Stored {
  static final Ref<Summary> REF = new Kind<>("statistics", Summary.class).ref("summary");
  static final Summary EMPTY =
      new Summary(
          Cursors.START,
          LedgerTotals.NONE,
          ActiveAccounts.NONE,
          QueueMinutes.NONE,
          CoinDistribution.NONE);

  /** It also drops what has grown too old, so even no news brings the windows up to date. */
  Summary plus(RecentChanges news, Database database) {
    long nowMs = database.clock().nowMs();
    List<Movement> movements = news.movements();
    return new Summary(
        news.cursors(),
        traffic.plus(news, nowMs),
        active.plus(movements, nowMs),
        pulse.plus(news, nowMs),
        wealth.after(movements, database));
  }

  Summary with(QueueMinutes next) {
    return new Summary(cursors, traffic, active, next, wealth);
  }

  Summary with(CoinDistribution next) {
    return new Summary(cursors, traffic, active, pulse, next);
  }

  @Override
  public Ref<Summary> ref() {
    return REF;
  }
}
