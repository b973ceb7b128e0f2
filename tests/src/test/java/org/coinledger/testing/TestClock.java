package org.coinledger.testing;

import java.time.Duration;
import java.time.Instant;
import org.coinledger.time.Clock;

/** The real time until a test moves it. Waits and pauses always take real time. */
public final class TestClock implements Clock {
  private volatile long offsetMs;
  private volatile Long fixedMs;

  public synchronized void advance(Duration by) {
    offsetMs += by.toMillis();
    fixedMs = fixedMs == null ? null : fixedMs + by.toMillis();
  }

  /** Stops the clock at an instant such as 2030-01-01T00:00:00Z. */
  public synchronized void setTo(String instant) {
    fixedMs = Instant.parse(instant).toEpochMilli();
  }

  @Override
  public long nowMs() {
    Long fixed = fixedMs;
    return fixed != null ? fixed : SYSTEM.nowMs() + offsetMs;
  }

  @Override
  public long monotonicMs() {
    return SYSTEM.monotonicMs();
  }

  @Override
  public void sleepMs(long ms) {
    SYSTEM.sleepMs(ms);
  }

  /** This clock, for what measures lengths of time and should feel it move. */
  public Clock asMonotonic() {
    return new Clock() {
      @Override
      public long nowMs() {
        return TestClock.this.nowMs();
      }

      @Override
      public long monotonicMs() {
        return nowMs();
      }

      @Override
      public void sleepMs(long ms) {
        SYSTEM.sleepMs(ms);
      }
    };
  }
}
