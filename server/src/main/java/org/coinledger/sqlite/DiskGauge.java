package org.coinledger.sqlite;

import java.util.concurrent.atomic.AtomicInteger;

/** Tells from the latest reads whether they wait for the disk, or find the system's cache. */
final class DiskGauge {
  /** Finding a key in cached pages takes a third of this. */
  private static final long SLOW_NANOS_PER_KEY = 100_000;

  private static final int MEMORY = 32;

  /** A vote and not an average, which one read that was pre-empted would tip. */
  private final AtomicInteger slowVotes = new AtomicInteger(-MEMORY);

  void note(int keys, long nanos) {
    int vote = nanos > keys * SLOW_NANOS_PER_KEY ? 1 : -1;
    slowVotes.updateAndGet(votes -> Math.max(-MEMORY, Math.min(MEMORY, votes + vote)));
  }

  boolean readsAreSlow() {
    return slowVotes.get() > 0;
  }
}
