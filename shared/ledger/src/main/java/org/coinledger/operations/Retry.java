package org.coinledger.operations;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.nio.ByteBuffer;
import org.coinledger.secrets.Digests;
import org.coinledger.time.Millis;

/**
 * How often, and how far apart, a payment is tried while funds are low.
 *
 * @param jitterPerMille the most that is taken off a pause, in thousandths of it
 */
public record Retry(
    int attempts,
    boolean exponential,
    long delayMs,
    @JsonInclude(JsonInclude.Include.NON_DEFAULT) int jitterPerMille) {
  public static final int MAX_ATTEMPTS = 100;

  public Retry(int attempts, boolean exponential, long delayMs) {
    this(attempts, exponential, delayMs, 0);
  }

  /** With jitter, which is drawn from the id so that a repeated transaction draws the same. */
  long pauseMsAfter(int attemptsMade, TxId id) {
    long pauseMs = pauseMsAfter(attemptsMade);
    long draw = ByteBuffer.wrap(Digests.sha256(id + "#" + attemptsMade)).getLong();
    return pauseMs - Math.floorMod(draw, pauseMs * jitterPerMille / 1_000 + 1);
  }

  /** The pause after this many attempts, which is at most a year. */
  long pauseMsAfter(int attemptsMade) {
    int doublings = exponential ? attemptsMade - 1 : 0;
    boolean overflows = doublings >= Long.numberOfLeadingZeros(delayMs) - 1;
    return overflows && delayMs > 0 ? Millis.YEAR : Math.min(Millis.YEAR, delayMs << doublings);
  }
}
