package org.coinledger.sqlite;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.coinledger.store.Item;
import org.coinledger.store.Key;
import org.coinledger.store.Write;
import org.jspecify.annotations.Nullable;

/**
 * Turns conditional writes into changes of cells. It serves one group of commits, and knows what
 * the earlier ones wrote.
 */
final class ItemWriter {
  private final AtomicLong lastRow;
  private final List<Change> changes = new ArrayList<>();
  private final Map<Key, Optional<ItemReader.Located>> written = new HashMap<>();

  ItemWriter(AtomicLong lastRow) {
    this.lastRow = lastRow;
  }

  /** The changes for items that are known to be new. */
  static List<Change> inserting(List<Item> items, AtomicLong lastRow) {
    ItemWriter writer = new ItemWriter(lastRow);
    items.forEach(item -> writer.put(Layout.of(item.key()), null, item));
    return writer.changes;
  }

  List<Change> changes() {
    return changes;
  }

  /** Returns false, and changes nothing, if a condition fails. */
  boolean applyAll(CellReader cells, List<Write> writes) {
    List<Key> keys = writes.stream().map(Write::key).toList();
    List<Address> addresses = keys.stream().map(Layout::of).toList();
    ItemReader.@Nullable Located[] before = ItemReader.locate(cells, keys, addresses);
    for (int i = 0; i < before.length; i++) {
      Optional<ItemReader.Located> inGroup = written.get(keys.get(i));
      ItemReader.Located old = inGroup == null ? before[i] : inGroup.orElse(null);
      if (writes.get(i).expectedVersion() != (old == null ? Write.ABSENT : old.item().version())) {
        return false;
      }
      before[i] = old;
    }
    for (int i = 0; i < before.length; i++) {
      ItemReader.Located old = before[i];
      if (writes.get(i) instanceof Write.Put put) {
        written.put(put.key(), Optional.of(put(addresses.get(i), old, put.item())));
      } else if (writes.get(i) instanceof Write.Delete && old != null) {
        delete(addresses.get(i), old);
        written.put(keys.get(i), Optional.empty());
      }
    }
    return true;
  }

  private ItemReader.Located put(Address address, ItemReader.@Nullable Located old, Item item) {
    boolean hasRow = Layout.hasRow(item.key().kind());
    long row = old != null ? old.row() : hasRow ? lastRow.incrementAndGet() : 0;
    if (hasRow && old == null) {
      changes.add(new Change(address, new Bytes(5).addVarint(row).toArray()));
    }
    changes.add(new Change(hasRow ? Address.ofRow(row) : address, ItemBytes.of(item)));
    if (old == null) {
      move(List.of(), Layout.entriesOf(item, row));
    } else if (!old.item().indexKeys().equals(item.indexKeys())
        || old.item().ttlEpochSeconds() != item.ttlEpochSeconds()) {
      move(Layout.entriesOf(old.item(), row), Layout.entriesOf(item, row));
    }
    return new ItemReader.Located(item, row);
  }

  private void delete(Address address, ItemReader.Located old) {
    changes.add(new Change(address, Change.REMOVED));
    if (Layout.hasRow(old.item().key().kind())) {
      changes.add(new Change(Address.ofRow(old.row()), Change.REMOVED));
    }
    move(Layout.entriesOf(old.item(), old.row()), List.of());
  }

  private void move(List<Address> from, List<Address> to) {
    for (Address entry : from) {
      if (!to.contains(entry)) {
        changes.add(new Change(entry, Change.REMOVED));
      }
    }
    for (Address entry : to) {
      if (!from.contains(entry)) {
        changes.add(new Change(entry, Change.LISTED));
      }
    }
  }
}
