package org.coinledger.functions;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.coinledger.store.IndexEntry;
import org.coinledger.store.Item;
import org.coinledger.store.Key;
import org.coinledger.store.Range;
import org.coinledger.store.Store;
import org.coinledger.store.Write;

/** A map, for one thread. Each call also goes to a store that keeps nothing, to warm that. */
final class WarmUpStore implements Store {
  private final Store echo;
  private final Map<Key, Item> items = new HashMap<>();

  WarmUpStore(Store echo) {
    this.echo = echo;
  }

  @Override
  public Map<Key, Item> get(Collection<Key> keys) {
    Map<Key, Item> found = new HashMap<>(echo.get(keys));
    keys.stream().filter(items::containsKey).forEach(key -> found.put(key, items.get(key)));
    return found;
  }

  @Override
  public List<IndexEntry> query(Range range) {
    return echo.query(range);
  }

  @Override
  public void commit(List<Write> writes) {
    echo.commit(writes);
    for (Write write : writes) {
      if (write instanceof Write.Put put) {
        items.put(put.key(), put.item());
      } else if (write instanceof Write.Delete) {
        items.remove(write.key());
      }
    }
  }

  @Override
  public int maxWrites() {
    return echo.maxWrites();
  }

  @Override
  public void scan(Set<String> kinds, Consumer<Item> visitor) {
    echo.scan(kinds, visitor);
  }
}
