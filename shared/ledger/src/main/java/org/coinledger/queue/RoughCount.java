package org.coinledger.queue;

import java.util.function.Supplier;
import org.coinledger.time.Clock;
import org.coinledger.time.Millis;

/**
 * Holds a stretch of an index to a limit, without reading all of it for each newcomer. A short one
 * is counted every time. The count of a long one is carried forward, so a newcomer costs about
 * {@value #ENTRIES_PER_USE} entries on average, and each process can miss one in as many of what
 * the others add.
 */
final class RoughCount {
  private static final int ENTRIES_PER_USE = 50;

  private final Clock clock;
  private final Supplier<Reading> source;
  private int count;
  private int usesLeft;
  private long countedAtMs;
  private boolean costly;

  /** A count, and how many index entries it took. */
  record Reading(int count, int entries) {
    static Reading of(int entries) {
      return new Reading(entries, entries);
    }
  }

  RoughCount(Clock clock, Supplier<Reading> source) {
    this.clock = clock;
    this.source = source;
  }

  /** Adds so many if they fit. A refusal rests on a count that is at most a second old. */
  synchronized boolean tryAdd(int wanted, int limit) {
    boolean fresh = costly && Math.abs(clock.nowMs() - countedAtMs) < Millis.SECOND;
    if (count + wanted <= limit ? usesLeft < wanted : !fresh) {
      Reading reading = source.get();
      count = reading.count();
      usesLeft = reading.entries() / ENTRIES_PER_USE;
      costly = usesLeft > 1;
      countedAtMs = clock.nowMs();
    }
    if (count + wanted > limit) {
      return false;
    }
    count += wanted;
    usesLeft -= wanted;
    return true;
  }
}
