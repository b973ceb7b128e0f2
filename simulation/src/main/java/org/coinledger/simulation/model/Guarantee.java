package org.coinledger.simulation.model;

import org.jspecify.annotations.Nullable;

/** What the simulation checks. */
public enum Guarantee {
  /**
   * Balances and holds are what the rows made them, and sum to what was minted less what was burnt.
   */
  CONSERVATION,
  /** An id pays once, and a result that is final stays as it is. */
  EXACTLY_ONCE,
  /** Money moves only as it was asked to, and when the rules allow it. */
  RULES,
  /** A refusal has a cause that held, is replayed, and is no fault. */
  REFUSAL,
  /** What a caller was told to have happened has happened. */
  ACKNOWLEDGED,
  /** What was cancelled, timed out or turned away moved no money and never does. */
  CANCELLATION,
  /** A result is gone when it has expired, and not before. */
  EXPIRY,
  /** Nothing that a thief held or ordered spends or listens once the account is secured. */
  RECOVERY,
  /** Each change by an operator is logged once. */
  LOG,
  /** Each event reaches its webhooks, and tells of something that happened. */
  DELIVERY,
  /**
   * A result bears the time of the clock that made it, and only a wrong clock disorders a history.
   */
  DATES,
  /** Plain transfers write nothing but their own items. */
  NO_HOT_ITEM,
  /** Nothing stays pending once the faults have stopped. */
  PROGRESS,
  /** The bank meets no error but those that were injected. */
  NO_ERROR;

  /** Throws unless the condition holds. The arguments fill the format. */
  public void require(boolean holds, String format, @Nullable Object... arguments) {
    if (!holds) {
      throw broken(format, arguments);
    }
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation is not on the class path.
  public Violation broken(String format, @Nullable Object... arguments) {
    return new Violation(this, format.formatted(arguments));
  }
}
