package org.coinledger.store;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** The store port. Any method may throw {@link StoreUnavailableException}. */
public interface Store {
  /** The latest committed state of those items that exist. It need not be one snapshot. */
  Map<Key, Item> get(Collection<Key> keys);

  List<IndexEntry> query(Range range);

  /** A range with its items, for a store that can read both in one go. */
  default Listing list(Range range) {
    return new Listing(query(range), Map.of()).completedFrom(this);
  }

  /** The size of a range, which is at most its limit. */
  default int count(Range range) {
    return query(range).size();
  }

  /**
   * Makes all of the writes or none, durably. No two may name one item.
   *
   * @throws ConflictException if an item has changed; nothing was written
   */
  void commit(List<Write> writes);

  /** Throws if the store is not working. */
  default void probe() {
    get(List.of(Format.REF.key()));
  }

  /** The most writes that one commit takes. It is at least 100. */
  int maxWrites();

  /**
   * Visits every item of these kinds, or of all kinds if none is named, in no order. It is for
   * audits and exports, and never serves a player's request.
   */
  void scan(Set<String> kinds, Consumer<Item> visitor);
}
