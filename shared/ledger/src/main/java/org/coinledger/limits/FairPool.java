package org.coinledger.limits;

import java.util.HashMap;
import java.util.Map;

/**
 * A counted pool that no holder can fill. A holder may take more only while it holds less than is
 * still free, so one gets half of the pool, a second half of the rest, and so on, while many modest
 * holders can use nearly all of it. It counts within one process, and never waits.
 */
public final class FairPool {
  private final Map<String, Long> held = new HashMap<>();
  private final long maxShare;
  private long free;

  public FairPool(long total) {
    this(total, total);
  }

  /** A pool in which no holder gets more than {@code maxShare}, however much is free. */
  public FairPool(long total, long maxShare) {
    this.maxShare = maxShare;
    free = total;
  }

  /** Takes all of the amount or nothing. What was taken must be {@link #release released}. */
  public synchronized boolean tryTake(String holder, long amount) {
    if (held.getOrDefault(holder, 0L) + amount > Math.min(free, maxShare)) {
      return false;
    }
    held.merge(holder, amount, Long::sum);
    free -= amount;
    return true;
  }

  public synchronized void release(String holder, long amount) {
    held.computeIfPresent(holder, (key, before) -> before == amount ? null : before - amount);
    free += amount;
  }
}
