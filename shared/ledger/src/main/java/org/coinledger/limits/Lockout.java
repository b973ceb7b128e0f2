package org.coinledger.limits;

import java.util.List;
import java.util.function.LongFunction;
import org.coinledger.problems.Rejection;
import org.coinledger.store.Transaction;

/**
 * Shuts a subject out once it has had {@code maxStrikes} within {@code lockMs}, until {@code
 * lockMs} after the last of them. Older strikes lapse, so a trickle never adds up to a lock.
 *
 * @param refusal makes the answer from the milliseconds that are left
 */
public record Lockout(String name, int maxStrikes, long lockMs, LongFunction<Rejection> refusal) {
  public void check(Transaction tx, String subject) {
    if (isLocked(tx, subject)) {
      throw refusal.apply(strikes(tx, subject).lapsesAtMs() - tx.nowMs());
    }
  }

  public boolean isLocked(Transaction tx, String subject) {
    return strikes(tx, subject).strikes().size() >= maxStrikes;
  }

  /** Counts a strike, or refuses a subject that is already shut out. */
  public void strike(Transaction tx, String subject, Strikes.Strike strike) {
    if (!strikes(tx, subject).holds(strike)) {
      check(tx, subject);
      tx.put(Strikes.within(tx, name + '/' + subject, lockMs).plus(strike, tx.nowMs(), lockMs));
    }
  }

  /** Drops the strikes of one topic only, so that a success cannot hide guesses at another. */
  public void forgive(Transaction tx, String subject, String topic) {
    Strikes before = strikes(tx, subject);
    List<Strikes.Strike> kept =
        before.strikes().stream().filter(strike -> !strike.topic().equals(topic)).toList();
    if (kept.size() < before.strikes().size()) {
      tx.put(new Strikes(before.subject(), kept, before.lapsesAtMs()));
    }
  }

  private Strikes strikes(Transaction tx, String subject) {
    return Strikes.stored(tx, name + '/' + subject);
  }
}
