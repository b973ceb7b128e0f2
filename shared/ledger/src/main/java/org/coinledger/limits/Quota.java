package org.coinledger.limits;

import java.util.List;
import java.util.function.LongFunction;
import org.coinledger.problems.Rejection;
import org.coinledger.store.Transaction;

/**
 * Lets a subject do something {@code max} times in any {@code windowMs}.
 *
 * @param refusal makes the answer from the milliseconds until there is room again
 */
public record Quota(String name, int max, long windowMs, LongFunction<Rejection> refusal) {
  public void check(Transaction tx, String subject) {
    List<Strikes.Strike> uses = uses(tx, subject).strikes();
    if (uses.size() >= max) {
      throw refusal.apply(uses.get(uses.size() - max).atMs() + windowMs - tx.nowMs());
    }
  }

  /** The id lets a repeated transaction count once. */
  public void take(Transaction tx, String subject, String id) {
    Strikes.Strike use = new Strikes.Strike(id, "");
    Strikes uses = uses(tx, subject);
    if (!uses.holds(use)) {
      check(tx, subject);
      tx.put(uses.plus(use, tx.nowMs(), windowMs));
    }
  }

  public boolean hasRoom(Transaction tx, String subject) {
    return uses(tx, subject).strikes().size() < max;
  }

  private Strikes uses(Transaction tx, String subject) {
    return Strikes.within(tx, name + '/' + subject, windowMs);
  }
}
