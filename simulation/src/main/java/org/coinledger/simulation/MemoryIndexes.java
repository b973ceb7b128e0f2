package org.coinledger.simulation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.coinledger.store.IndexEntry;
import org.coinledger.store.IndexKey;
import org.coinledger.store.Key;
import org.coinledger.store.Partition;
import org.coinledger.store.Range;

/** The sorted partitions of every index, in memory. It is not thread-safe. */
final class MemoryIndexes {
  private final Map<Partition, NavigableMap<String, Key>> partitions = new HashMap<>();

  /** Moves an item from the places that it had to those that it has now. */
  void move(Key key, List<IndexKey> from, List<IndexKey> to) {
    for (IndexKey place : from) {
      partition(place).remove(place.sort(), key);
    }
    for (IndexKey place : to) {
      partition(place).put(place.sort(), key);
    }
  }

  List<IndexEntry> query(Range range) {
    NavigableMap<String, Key> rows = partitions.get(range.partition());
    if (rows == null) {
      return List.of();
    }
    String start = range.descending() ? range.below() : range.above();
    NavigableMap<String, Key> ordered = range.descending() ? rows.descendingMap() : rows;
    List<IndexEntry> entries = new ArrayList<>();
    for (Map.Entry<String, Key> row :
        (start == null ? ordered : ordered.tailMap(start, false)).entrySet()) {
      if (entries.size() == range.limit() || !range.contains(row.getKey())) {
        break;
      }
      entries.add(new IndexEntry(row.getKey(), row.getValue()));
    }
    return entries;
  }

  private NavigableMap<String, Key> partition(IndexKey place) {
    return partitions.computeIfAbsent(
        place.index().partition(place.partition()), absent -> new TreeMap<>());
  }
}
