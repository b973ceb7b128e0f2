package org.coinledger.queue;

import org.coinledger.operations.Lane;
import org.coinledger.operations.Options;
import org.coinledger.settings.Environment;
import org.coinledger.time.Millis;

/**
 * The limits of the queue.
 *
 * @param waitMs how long a request waits for its result
 * @param maxBacklog the length of a lane above which new operations are refused
 * @param maxPending how many operations one account may have waiting without a caller
 * @param maxWaiting how many requests one process holds open for payments, and as many for polls.
 *     One account gets half of them at most.
 * @param busyRate from how many postings a second an account's waiting payments are gathered on
 *     AWS, or 0 for never
 */
public record QueueSettings(
    long waitMs, long resultTtlMs, int maxBacklog, int maxPending, int maxWaiting, int busyRate) {

  /** API Gateway gives up after 30 s. */
  public static final long MAX_WAIT_MS = 25 * Millis.SECOND;

  private static final int BUSY_RATE = 50;

  public QueueSettings(
      long waitMs, long resultTtlMs, int maxBacklog, int maxPending, int maxWaiting) {
    this(waitMs, resultTtlMs, maxBacklog, maxPending, maxWaiting, BUSY_RATE);
  }

  public static QueueSettings from(Environment environment) {
    // The original's default is 30 s, and an old configuration should still start.
    long waitMs = environment.number("QUEUE_WAIT_TIMEOUT_MS", 8_000, 1, Millis.HOUR);
    return new QueueSettings(
        Math.min(waitMs, MAX_WAIT_MS),
        environment.number("QUEUE_RESULT_TTL_MS", Millis.DAY, 1, Millis.YEAR),
        environment.integer("COIN_MAX_BACKLOG", 10_000, 1, 1_000_000),
        environment.integer("COIN_MAX_PENDING_PER_ACCOUNT", 5_000, 1, 1_000_000),
        environment.integer("COIN_MAX_WAITING", 512, 1, 4_000),
        environment.integer("COIN_BUSY_ACCOUNT_RATE", BUSY_RATE, 0, 1_000_000));
  }

  public Options defaultOptions() {
    return new Options(resultTtlMs, Lane.INTERACTIVE, null);
  }
}
