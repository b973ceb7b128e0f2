package org.coinledger.schedules;

import org.coinledger.store.Kind;
import org.coinledger.store.Ref;
import org.coinledger.store.Stored;
import org.coinledger.store.Transaction;
import org.coinledger.time.Millis;
import org.jspecify.annotations.Nullable;

/**
 * When any schedule last skipped runs. If that lies in the future the clock was wrong, and the
 * timer looks through the schedules for those that it stalled.
 *
 * @param checkedThrough the sort key up to which it has looked
 */
record LastSkip(long atMs, @Nullable String checkedThrough) implements Stored {
  static final Ref<LastSkip> REF = new Kind<>("last-skip", LastSkip.class).ref("schedules");

  /** Clocks that differ by less are merely skewed. */
  static final long TOLERANCE_MS = Millis.MINUTE;

  /** It writes at most once a minute. */
  static void note(Transaction tx) {
    if (tx.find(REF).filter(last -> last.atMs > tx.nowMs() - TOLERANCE_MS).isEmpty()) {
      tx.put(new LastSkip(tx.nowMs(), null));
    }
  }

  @Override
  public Ref<LastSkip> ref() {
    return REF;
  }
}
