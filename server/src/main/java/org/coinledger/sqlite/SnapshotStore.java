package org.coinledger.sqlite;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.coinledger.store.IndexEntry;
import org.coinledger.store.Item;
import org.coinledger.store.Key;
import org.coinledger.store.Range;

/** The items of a {@link Snapshot}. */
final class SnapshotStore extends ReadOnlyStore {
  private final Snapshot cells;

  SnapshotStore(Snapshot cells) {
    this.cells = cells;
  }

  @Override
  public Map<Key, Item> get(Collection<Key> keys) {
    return ItemReader.get(cells, keys);
  }

  @Override
  public List<IndexEntry> query(Range range) {
    return ItemReader.list(cells, Layout.span(range)).entries();
  }

  @Override
  public void scan(Set<String> kinds, Consumer<Item> visitor) {
    ItemReader.scan(cells, kinds, visitor);
  }

  @Override
  public void close() {
    cells.close();
  }
}
