package org.coinledger.sqlite;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Lays what is {@link Unmerged} over what the tables hold. The layers come newest first. */
final class Overlay {
  private Overlay() {}

  /** Null if no layer has changed the cell. */
  static byte @Nullable [] get(List<Unmerged> layers, Address address) {
    for (Unmerged layer : layers) {
      byte[] value = layer.get(address);
      if (value != null) {
        return value;
      }
    }
    return null;
  }

  /**
   * Fills in the values that are known without the tables, and returns the positions of the others.
   *
   * @param known gives null for a cell of which it knows nothing
   */
  static List<Integer> fill(
      List<Address> addresses,
      byte[] @Nullable [] values,
      Function<Address, byte @Nullable []> known) {
    List<Integer> unknown = new ArrayList<>();
    for (int i = 0; i < values.length; i++) {
      byte[] value = known.apply(addresses.get(i));
      if (value == null) {
        unknown.add(i);
      } else if (value != Change.REMOVED) {
        values[i] = value;
      }
    }
    return unknown;
  }

  /** All changes that can bear on the first entries of a span. */
  static NavigableMap<Address, byte[]> changesIn(List<Unmerged> layers, Span span) {
    NavigableMap<Address, byte[]> changes = new TreeMap<>();
    layers.forEach(layer -> layer.collect(span, changes));
    return changes;
  }

  /** The first entries of a span. It uses up the changes. */
  static List<Address> list(
      NavigableMap<Address, byte[]> changes, Span span, Function<Span, List<Address>> tables) {
    int removed = (int) changes.values().stream().filter(value -> value == Change.REMOVED).count();
    List<Address> merged =
        tables.apply(
            span.limitedTo((int) Math.min(Integer.MAX_VALUE, (long) span.limit() + removed)));
    if (changes.isEmpty()) {
      return merged;
    }
    merged.forEach(entry -> changes.putIfAbsent(entry, Change.LISTED));
    return (span.descending() ? changes.descendingMap() : changes)
        .entrySet().stream()
            .filter(entry -> entry.getValue() != Change.REMOVED)
            .limit(span.limit())
            .map(Map.Entry::getKey)
            .toList();
  }
}
