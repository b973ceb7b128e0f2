package org.coinledger.simulation.model;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One request to move money.
 *
 * @param session the one that signs it, if no card and no operator does
 * @param key names the id that the caller chose. Two requests with one key ask for the same id.
 */
public record Intent(
    String payer,
    Action action,
    @Nullable Plastic card,
    @Nullable String session,
    @Nullable String key,
    Manner manner) {
  /** The payer of what an operator or the bank itself orders. */
  public static final String OPERATOR = "operator";

  /**
   * How it is to run.
   *
   * @param waitMs how long the caller waits for the result; 0 for not at all
   * @param attempts how often it is tried while funds are low
   */
  public record Manner(
      long waitMs, long delayMs, int attempts, long resultTtlMs, long expiresAtMs) {
    public static final long NEVER = Long.MAX_VALUE;

    public Manner(long waitMs, long delayMs, int attempts, long resultTtlMs) {
      this(waitMs, delayMs, attempts, resultTtlMs, NEVER);
    }

    /** Whether a clock can have shown its expiresAt, or a later time. */
    boolean mayHaveExpired(Span span) {
      return span.latestMs() >= expiresAtMs;
    }
  }

  public boolean byOperator() {
    return payer.equals(OPERATOR);
  }

  /** Whether it is a replay, if the two share a key. A limited card replays only its own. */
  boolean replays(Intent first) {
    return payer.equals(first.payer)
        && action.equals(first.action)
        && (!byLimitedCard() || Objects.equals(card, first.card));
  }

  boolean byLimitedCard() {
    return card != null && card.isLimited();
  }

  /** Such a caller sends the payment again if it hears nothing, so it must not run late. */
  boolean waitsWithoutKey() {
    return key == null && manner.waitMs() > 0;
  }

  Intent member(int index) {
    Action part = ((Action.Basket) action).parts().get(index);
    return new Intent(
        payer,
        part,
        card,
        session,
        null,
        new Manner(0, 0, manner.attempts(), manner.resultTtlMs(), manner.expiresAtMs()));
  }
}
