package org.coinledger.deliveries;

import org.coinledger.problems.Code;
import org.coinledger.store.Kind;
import org.coinledger.store.Ref;
import org.coinledger.store.Stored;
import org.coinledger.store.Transaction;
import org.coinledger.time.Millis;

/** A rate that is kept in the store, so that all processes share it and none forgets it. */
public record Allowance(long intervalMs, int burst) {

  /** The burst is a second's worth, and at least two, which absorbs a queue's uneven timing. */
  public static Allowance perMinute(int count) {
    return new Allowance((Millis.MINUTE + count - 1) / count, Math.max(2, count / 60));
  }

  public static Allowance perHour(int count) {
    return new Allowance(Millis.HOUR / count, count);
  }

  /** Takes one and returns 0, or returns the milliseconds until there is one. */
  public long take(Transaction tx, String name) {
    // Only a clock that was ahead can have left a later time than this.
    long latestMs = tx.nowMs() + burst * intervalMs + Millis.MINUTE;
    long fullAtMs =
        tx.find(Use.KIND.ref(name))
            .map(Use::discardAtMs)
            .filter(atMs -> atMs <= latestMs)
            .orElse(tx.nowMs());
    long waitMs = fullAtMs - (burst - 1) * intervalMs - tx.nowMs();
    if (waitMs > 0) {
      return waitMs;
    }
    tx.put(new Use(name, fullAtMs + intervalMs));
    return 0;
  }

  public void takeOrRefuse(Transaction tx, String name, String message) {
    long waitMs = take(tx, name);
    if (waitMs > 0) {
      throw Code.RATE_LIMIT_EXCEEDED.because(message, waitMs);
    }
  }

  /** It lasts until the allowance is whole again. */
  record Use(String name, long discardAtMs) implements Stored {
    static final Kind<Use> KIND = new Kind<>("allowance", Use.class);

    @Override
    public Ref<Use> ref() {
      return KIND.ref(name);
    }
  }
}
