package org.coinledger.simulation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.coinledger.store.IndexEntry;
import org.coinledger.store.IndexKey;
import org.coinledger.store.Key;
import org.coinledger.store.Range;
import org.coinledger.time.Millis;

/** Indexes that follow each item's writes in order, but late. */
final class StaleIndexes {
  static final long MAX_LAG_MS = 30 * Millis.SECOND;

  private static final Places NOWHERE = new Places(0, List.of());

  private final World world;
  private final MemoryIndexes indexes = new MemoryIndexes();
  private final Map<Key, Places> shown = new HashMap<>();
  private long writes;

  StaleIndexes(World world) {
    this.world = world;
  }

  void follow(Key key, List<IndexKey> keys) {
    Places places = new Places(++writes, keys);
    if (world.strikes(Fault.STALE_INDEX)) {
      world.time().after(world.chance().upTo(MAX_LAG_MS), () -> show(key, places));
    } else {
      show(key, places);
    }
  }

  List<IndexEntry> query(Range range) {
    return indexes.query(range);
  }

  private void show(Key key, Places places) {
    Places before = shown.getOrDefault(key, NOWHERE);
    if (places.write() > before.write()) {
      indexes.move(key, before.keys(), places.keys());
      shown.put(key, places);
    }
  }

  private record Places(long write, List<IndexKey> keys) {}
}
