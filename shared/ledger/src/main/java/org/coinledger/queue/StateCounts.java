package org.coinledger.queue;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.coinledger.operations.State;
import org.coinledger.store.Database;
import org.coinledger.store.Range;
import org.coinledger.time.Millis;

/**
 * Counts the operations in each state. Where reads are billed, a large count is kept for a while,
 * the longer the larger it is, so that an open console costs little however much there is to count.
 */
final class StateCounts {
  /** Below this a count is always up to date. */
  private static final int LARGE = 1_000;

  private static final long KEPT_MS_PER_ENTRY = 10;

  /** The day's total of a final state moves slowly. */
  private static final long KEPT_MS_PER_FINAL_ENTRY = 60;

  private final Database database;
  private final boolean billed;
  private final Map<State, Kept> large = new ConcurrentHashMap<>();

  private record Kept(int count, long atMs) {}

  StateCounts(Database database, boolean billed) {
    this.database = database;
    this.billed = billed;
  }

  int of(State state) {
    long nowMs = database.clock().nowMs();
    Kept kept = large.get(state);
    if (kept != null && Math.abs(nowMs - kept.atMs()) < kept.count() * keptMsPerEntry(state)) {
      // A queue that has drained must not go on looking long.
      int upToLarge = state.isFinal() ? LARGE : read(state, LARGE);
      if (upToLarge == LARGE) {
        return kept.count();
      }
      large.remove(state);
      return upToLarge;
    }
    int count = read(state, QueueAdmin.MAX_COUNT);
    if (billed && count >= LARGE) {
      large.put(state, new Kept(count, nowMs));
    }
    return count;
  }

  private int read(State state, int limit) {
    Range range = state.everyones().ascending(limit);
    return database.count(
        state.isFinal() ? range.since(database.clock().nowMs() - Millis.DAY) : range);
  }

  private static long keptMsPerEntry(State state) {
    return state.isFinal() ? KEPT_MS_PER_FINAL_ENTRY : KEPT_MS_PER_ENTRY;
  }
}
