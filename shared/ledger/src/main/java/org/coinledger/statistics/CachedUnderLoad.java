package org.coinledger.statistics;

import java.util.function.Supplier;
import org.coinledger.limits.LocalRateLimiter;
import org.coinledger.limits.Rate;
import org.coinledger.limits.RateLimiter;
import org.coinledger.time.Clock;
import org.coinledger.time.Millis;
import org.jspecify.annotations.Nullable;

/** A reading that is fresh while it is seldom asked for, and up to a second old under a flood. */
final class CachedUnderLoad<T> implements Supplier<T> {
  private static final Rate FRESH_READINGS = new Rate(2, 50);

  private final Clock clock;
  private final Supplier<T> source;
  private final RateLimiter allowance;
  private volatile @Nullable T last;
  private volatile long lastAtMs;

  CachedUnderLoad(Clock clock, Supplier<T> source) {
    this.clock = clock;
    this.source = source;
    allowance = new LocalRateLimiter(clock);
  }

  @Override
  public T get() {
    // The wall clock as well, because the allowance need not refill while a Lambda is frozen.
    long nowMs = clock.nowMs();
    boolean recent = Math.abs(nowMs - lastAtMs) < Millis.SECOND;
    T reading = last;
    if (allowance.take("readings", FRESH_READINGS) == 0 || reading == null || !recent) {
      reading = source.get();
      last = reading;
      lastAtMs = nowMs;
    }
    return reading;
  }
}
