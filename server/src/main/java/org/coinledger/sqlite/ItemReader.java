package org.coinledger.sqlite;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.coinledger.operations.Operation;
import org.coinledger.store.IndexEntry;
import org.coinledger.store.Item;
import org.coinledger.store.Key;
import org.coinledger.store.Listing;
import org.jspecify.annotations.Nullable;

/** Finds items and ranges among the cells. */
final class ItemReader {
  /** An item, and the number of its row if it has one. */
  record Located(Item item, long row) {}

  private ItemReader() {}

  static Map<Key, Item> get(CellReader cells, Collection<Key> keys) {
    List<Key> wanted = List.copyOf(keys);
    @Nullable Located[] found = locate(cells, wanted, wanted.stream().map(Layout::of).toList());
    Map<Key, Item> items = new HashMap<>(2 * wanted.size());
    for (int i = 0; i < found.length; i++) {
      Located located = found[i];
      if (located != null) {
        items.put(wanted.get(i), located.item());
      }
    }
    return items;
  }

  /** For each key its item, or null. */
  static @Nullable Located[] locate(CellReader cells, List<Key> keys, List<Address> addresses) {
    byte[] @Nullable [] values = cells.get(addresses);
    @Nullable Located[] found = new Located[values.length];
    List<Integer> withRows = new ArrayList<>();
    List<Address> rows = new ArrayList<>();
    for (int i = 0; i < values.length; i++) {
      byte[] value = values[i];
      if (value != null && Layout.hasRow(keys.get(i).kind())) {
        withRows.add(i);
        rows.add(Address.ofRow(Bytes.readVarint(ByteBuffer.wrap(value))));
      } else if (value != null) {
        found[i] = new Located(ItemBytes.read(keys.get(i), value), 0);
      }
    }
    if (!rows.isEmpty()) {
      // An item keeps its row, so one that is missing has just been deleted.
      byte[] @Nullable [] packed = cells.get(rows);
      for (int i = 0; i < packed.length; i++) {
        byte[] value = packed[i];
        found[withRows.get(i)] =
            value == null
                ? null
                : new Located(
                    ItemBytes.read(keys.get(withRows.get(i)), value), rows.get(i).rowNumber());
      }
    }
    return found;
  }

  /** The entries of a span, and those of their items that had to be read to learn their keys. */
  static Listing list(CellReader cells, Span span) {
    List<Layout.Entry> entries =
        span.isEmpty() ? List.of() : cells.list(span).stream().map(Layout::read).toList();
    byte[] @Nullable [] rows =
        cells.get(
            entries.stream()
                .filter(entry -> entry.key() == null)
                .map(entry -> Address.ofRow(entry.row()))
                .toList());
    List<IndexEntry> listed = new ArrayList<>(entries.size());
    Map<Key, Item> items = new HashMap<>(2 * rows.length);
    int next = 0;
    for (Layout.Entry entry : entries) {
      if (entry.key() != null) {
        listed.add(new IndexEntry(entry.sort(), entry.key()));
        continue;
      }
      byte[] packed = rows[next++];
      if (packed != null) {
        Item item = inRow(entry.row(), packed);
        listed.add(new IndexEntry(entry.sort(), item.key()));
        items.put(item.key(), item);
      }
    }
    return new Listing(listed, items);
  }

  static void scan(Snapshot cells, Set<String> kinds, Consumer<Item> visitor) {
    Consumer<Change> keyed =
        cell -> {
          Key key = Layout.keyAt(cell.address().bytes());
          if (!Layout.hasRow(key.kind())) {
            visitor.accept(ItemBytes.read(key, cell.value()));
          }
        };
    if (kinds.isEmpty()) {
      cells.scan(new byte[] {Layout.BOOK}, keyed);
      cells.scan(new byte[] {Layout.KEYED}, keyed);
    }
    kinds.stream()
        .filter(kind -> !Layout.hasRow(kind))
        .forEach(kind -> cells.scan(Layout.startOf(kind), keyed));
    if (kinds.isEmpty() || kinds.stream().anyMatch(Layout::hasRow)) {
      cells.scan(
          new byte[] {Address.ROW},
          row -> visitor.accept(inRow(row.address().rowNumber(), row.value())));
    }
  }

  /** A damaged row has lost its key, so it is named by its number. */
  private static Item inRow(long number, byte[] packed) {
    return ItemBytes.read(packed)
        .orElseGet(() -> ItemBytes.read(Operation.KIND.ref("row~" + number).key(), packed));
  }
}
