package org.coinledger.sqlite;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The net effect of some commits that are in the journal and not yet in the tables. It is not safe
 * for several threads while it changes.
 */
final class Unmerged {
  /** What the heap needs for a cell beside its bytes. */
  private static final int OVERHEAD = 100;

  private final Map<Address, byte[]> values = new HashMap<>();
  private final Map<Address, NavigableMap<Address, byte[]>> lists = new HashMap<>();
  private long heapBytes;
  private long lastCommit;

  /** The number of the last commit that it holds, or 0. */
  long lastCommit() {
    return lastCommit;
  }

  long heapBytes() {
    return heapBytes;
  }

  void reach(long commit) {
    lastCommit = commit;
  }

  void add(Change change) {
    Address address = change.address();
    if (address.listLength() == 0) {
      byte[] before = values.put(address, change.value());
      heapBytes +=
          change.value().length
              + (before == null ? OVERHEAD + address.bytes().length : -before.length);
      return;
    }
    NavigableMap<Address, byte[]> list =
        lists.computeIfAbsent(
            address.list(),
            name -> {
              heapBytes += 2 * OVERHEAD;
              return new TreeMap<>();
            });
    if (list.putIfAbsent(address, change.value()) == null) {
      heapBytes += OVERHEAD + address.bytes().length;
    } else {
      list.remove(address); // An entry that came and went, or went and came, is as it was.
      heapBytes -= OVERHEAD + address.bytes().length;
    }
  }

  /**
   * Sets a cell whatever it was, for a copy of several layers whose tables may hold the older one.
   */
  void replace(Change change) {
    Address address = change.address();
    (address.listLength() == 0
            ? values
            : lists.computeIfAbsent(address.list(), name -> new TreeMap<>()))
        .put(address, change.value());
  }

  /** Null if it has not changed. */
  byte @Nullable [] get(Address address) {
    return values.get(address);
  }

  /**
   * Adds its changes within a span, under those that are there, until it has added as many entries
   * as the span's limit.
   */
  void collect(Span span, NavigableMap<Address, byte[]> into) {
    NavigableMap<Address, byte[]> list = lists.get(span.from().list());
    if (list == null) {
      return;
    }
    NavigableMap<Address, byte[]> part = list.subMap(span.from(), true, span.to(), false);
    int added = 0;
    for (Map.Entry<Address, byte[]> entry :
        (span.descending() ? part.descendingMap() : part).entrySet()) {
      if (into.putIfAbsent(entry.getKey(), entry.getValue()) == null
          && entry.getValue() != Change.REMOVED
          && ++added >= span.limit()) {
        return;
      }
    }
  }

  /** Every change, in no order. */
  void forEach(Consumer<Change> visitor) {
    values.forEach((address, value) -> visitor.accept(new Change(address, value)));
    lists
        .values()
        .forEach(
            list -> list.forEach((address, value) -> visitor.accept(new Change(address, value))));
  }

  /** In order of address, in which a merge visits each page once. */
  List<Change> sorted() {
    List<Change> changes = new ArrayList<>(2 * values.size());
    forEach(changes::add);
    changes.sort(Comparator.comparing(Change::address));
    return changes;
  }
}
