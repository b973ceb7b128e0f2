package org.coinledger.simulation.model;

/**
 * A stretch of true time, at some unknown moment of which something was decided.
 *
 * @param behindMs how far back the clock that decided had jumped, at most
 * @param aheadMs how far ahead it had
 */
public record Span(long fromMs, long toMs, long behindMs, long aheadMs) {
  /** No clock that has not jumped is further from the true time. */
  public static final long MAX_SKEW_MS = 2_000;

  public Span(long fromMs, long toMs) {
    this(fromMs, toMs, 0, 0);
  }

  /** The least that a clock can have shown. */
  public long earliestMs() {
    return fromMs - MAX_SKEW_MS - behindMs;
  }

  /** The most that a clock can have shown. */
  public long latestMs() {
    return toMs + MAX_SKEW_MS + aheadMs;
  }

  public boolean hadWrongClock() {
    return behindMs > 0 || aheadMs > 0;
  }

  public Span plus(long ms) {
    return new Span(fromMs + ms, toMs + ms, behindMs, aheadMs);
  }

  /** Whether clocks can have shown this to be no earlier than the other. */
  boolean mayBeAfter(Span other) {
    return latestMs() >= other.earliestMs();
  }

  /** Whether clocks can have shown this to be earlier than the other. */
  boolean mayBeBefore(Span other) {
    return earliestMs() < other.latestMs();
  }
}
