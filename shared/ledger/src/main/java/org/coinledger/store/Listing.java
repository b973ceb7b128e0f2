package org.coinledger.store;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The entries of a range, and the items behind them, as far as those exist. */
public record Listing(List<IndexEntry> entries, Map<Key, Item> items) {
  /** With the items that it lacks. */
  public Listing completedFrom(Store store) {
    List<Key> lacking =
        entries.stream()
            .map(IndexEntry::key)
            .filter(key -> !items.containsKey(key))
            .distinct()
            .toList();
    if (lacking.isEmpty()) {
      return this;
    }
    Map<Key, Item> all = new HashMap<>(items);
    all.putAll(store.get(lacking));
    return new Listing(entries, all);
  }
}
