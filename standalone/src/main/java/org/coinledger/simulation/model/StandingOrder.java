package org.coinledger.simulation.model;

import static org.coinledger.simulation.model.Guarantee.EXACTLY_ONCE;
import static org.coinledger.simulation.model.Guarantee.RULES;

import java.util.HashSet;
import java.util.Set;

/** A schedule: the same payment at even intervals, so many times. */
public final class StandingOrder {
  private final Intent payment;
  private final long firstMs;
  private final long everyMs;
  private final int limit;
  private final Set<Long> instants = new HashSet<>();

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
    // After a jump it may take up instants that it had skipped, but never one that has run.
    EXACTLY_ONCE.require(
        (clocksHaveJumped || instants.stream().allMatch(earlier -> earlier < instantMs))
            && instants.add(instantMs)
            && runs() <= limit,
        "%s ran once too often",
        this);

    Guarantee.CANCELLATION.require(stance != Stance.STOPPED, "%s ran after it was stopped", this);

    lastMadeMs = span.toMs();
    return payment;
  }

  int runs() {
    return instants.size();
  }

  /** One that was made with a card may have ended with it. */
  boolean hasRunsToMake(Keys keys) {
    return stance == Stance.RUNNING
        && runs() < limit
        && payment.card() == null
        && !keys.disown(payment);
  }

  /** One that was put while the clock was ahead starts from the time that this clock showed. */
  boolean hasStalledSince(long sinceMs) {
    return lastMadeMs < sinceMs && !putAhead;
  }

  @Override
  public String toString() {
    return "the schedule of " + payment + " after " + runs() + " of " + limit + " runs";
  }
}
