package org.coinledger.simulation;

import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.coinledger.store.ConflictException;
import org.coinledger.store.IndexEntry;
import org.coinledger.store.IndexKey;
import org.coinledger.store.Item;
import org.coinledger.store.Key;
import org.coinledger.store.Range;
import org.coinledger.store.Store;
import org.coinledger.store.Write;
import org.jspecify.annotations.Nullable;

/** The store port in memory, with DynamoDB's limit on a commit. It is thread-safe. */
public final class MemoryStore implements Store {
  private static final int MAX_WRITES = 100;

  /** In order of insertion, so that a scan is the same in every run. */
  private final Map<Key, Item> items = new LinkedHashMap<>();

  private final MemoryIndexes indexes = new MemoryIndexes();

  @Override
  public synchronized Map<Key, Item> get(Collection<Key> keys) {
    Map<Key, Item> found = new LinkedHashMap<>();
    for (Key key : keys) {
      Item item = items.get(key);
      if (item != null) {
        found.put(key, item);
      }
    }
    return found;
  }

  @Override
  public synchronized List<IndexEntry> query(Range range) {
    return indexes.query(range);
  }

  @Override
  public synchronized void commit(List<Write> writes) {
    if (writes.size() > MAX_WRITES) {
      throw new IllegalArgumentException("A commit takes at most " + MAX_WRITES + " writes");
    }
    Set<Key> named = new HashSet<>();
    for (Write write : writes) {
      if (!named.add(write.key())) {
        throw new IllegalArgumentException("Two writes name one " + write.key().kind());
      }
      if (version(write.key()) != write.expectedVersion()) {
        throw new ConflictException("A " + write.key().kind() + " has changed");
      }
    }
    for (Write write : writes) {
      if (write instanceof Write.Put put) {
        reindex(put.key(), items.put(put.key(), put.item()), put.item().indexKeys());
      } else if (write instanceof Write.Delete) {
        reindex(write.key(), items.remove(write.key()), List.of());
      }
    }
  }

  @Override
  public int maxWrites() {
    return MAX_WRITES;
  }

  /** One snapshot, whatever is written meanwhile. */
  @Override
  public void scan(Set<String> kinds, Consumer<Item> visitor) {
    for (Item item : snapshot()) {
      if (kinds.isEmpty() || kinds.contains(item.key().kind())) {
        visitor.accept(item);
      }
    }
  }

  /** The version that a write to this item must expect. */
  synchronized long version(Key key) {
    Item item = items.get(key);
    return item == null ? Write.ABSENT : item.version();
  }

  private synchronized List<Item> snapshot() {
    return List.copyOf(items.values());
  }

  private void reindex(Key key, @Nullable Item before, List<IndexKey> places) {
    indexes.move(key, before == null ? List.of() : before.indexKeys(), places);
  }
}
