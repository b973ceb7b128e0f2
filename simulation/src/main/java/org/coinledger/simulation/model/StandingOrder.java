package org.coinledger.simulation.model;

import static org.coinledger.simulation.model.Guarantee.EXACTLY_ONCE;
import static org.coinledger.simulation.model.Guarantee.RULES;

/** A schedule: the same payment at even intervals, so many times. */
public final class StandingOrder {
  private final Intent payment;
  private final long firstMs;
  private final long everyMs;
  private final int limit;
  private long lastRunMs;
  private int runs;

  private long lastMadeMs;
  private boolean putAhead;

  private Stance stance = Stance.UNKNOWN;

  /** What its owner has been told. */
  public enum Stance {
    RUNNING,
    STOPPED,
    UNKNOWN
  }

  public StandingOrder(Intent payment, long firstMs, long everyMs, int limit) {
    this.payment = payment;
    this.firstMs = firstMs;
    this.everyMs = everyMs;
    this.limit = limit;
  }

  public void told(Stance latest) {
    stance = latest;
  }

  /** Its owner has made, paused or resumed it. */
  public void put(boolean paused, Span span) {
    stance = paused ? Stance.STOPPED : Stance.RUNNING;
    putAhead |= span.aheadMs() > 0;
  }

  /** Judges a run as it is recorded, and returns what it is to do. */
  Intent run(long instantMs, Span span, boolean clocksHaveJumped) {
    RULES.require(
        instantMs >= firstMs
            && (instantMs - firstMs) % everyMs == 0
            && instantMs <= span.latestMs(),
        "%s was not due at %d",
        this,
        instantMs);
    // After a jump it may go back. The register then sees to it that no run's id pays twice.
    EXACTLY_ONCE.require(
        (clocksHaveJumped || instantMs > lastRunMs) && runs < limit, "%s ran once too often", this);
    Guarantee.CANCELLATION.require(stance != Stance.STOPPED, "%s ran after it was stopped", this);

    lastRunMs = instantMs;
    lastMadeMs = span.toMs();
    runs++;
    return payment;
  }

  int runs() {
    return runs;
  }

  /** One that was made with a card may have ended with it. */
  boolean hasRunsToMake(Keys keys) {
    return stance == Stance.RUNNING
        && runs < limit
        && payment.card() == null
        && !keys.disown(payment);
  }

  /** One that was put while the clock was ahead starts from the time that this clock showed. */
  boolean hasStalledSince(long sinceMs) {
    return lastMadeMs < sinceMs && !putAhead;
  }

  @Override
  public String toString() {
    return "the schedule of " + payment + " after " + runs + " of " + limit + " runs";
  }
}
