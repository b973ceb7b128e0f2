package org.coinledger.bench;

import java.util.concurrent.locks.LockSupport;

/**
 * How long the model's calls take, in milliseconds. The writes are the medians that
 * github.com/alexdebrie/dynamodb-performance-testing measured from Lambda. The rest are assumed.
 */
final class Latency {
  static final double PUT_MS = 7.55;
  static final double QUERY_MS = 5;
  static final long INDEX_LAG_MS = 20;
  static final double SEND_MS = 10;

  /** From a free group to the consumer's first line: a receive and an invocation. */
  static final double DELIVERY_MS = 20;

  static final double DELETE_MS = 10;

  private volatile boolean applies;

  /** Measured at 5 and 25 items. Beyond them the line is only continued. */
  static double transactionMs(int items) {
    return 25.3 + Math.max(0, items - 5) * (32.1 - 25.3) / 20;
  }

  static double getMs(int keys) {
    return 5 + 0.1 * (keys - 1);
  }

  /** Until now calls took no time, so that a measurement could be prepared. */
  void begin() {
    applies = true;
  }

  void pass(double ms) {
    long endNanos = System.nanoTime() + (long) (ms * 1e6);
    while (applies && System.nanoTime() < endNanos) {
      LockSupport.parkNanos(endNanos - System.nanoTime());
    }
  }
}
