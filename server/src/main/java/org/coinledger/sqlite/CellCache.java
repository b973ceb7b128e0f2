package org.coinledger.sqlite;

import org.jspecify.annotations.Nullable;

/**
 * Values that were read from the tables, and cells that were not there. Each is kept briefly, for
 * the commit that follows the read, and for longer once it has been read twice. In a large bank
 * most are not, and keeping them only feeds the collector.
 *
 * <p>Readers may use it side by side. Its owner sees to it that a cell is not added while it
 * changes.
 */
final class CellCache {
  private static final int MAX_VALUE_BYTES = 256;

  private final @Nullable Change[] brief = new Change[1 << 12];
  private final @Nullable Change[] lasting = new Change[1 << 16];

  /**
   * The hashes of addresses that were read lately. A race here only delays or hastens a promotion.
   */
  private final int[] missed = new int[1 << 15];

  /** Null if it is not known, and {@link Change#REMOVED} if there is no such cell. */
  byte @Nullable [] get(Address address) {
    byte[] value = find(lasting, address);
    return value != null ? value : find(brief, address);
  }

  void add(Address address, byte[] value) {
    if (value.length <= MAX_VALUE_BYTES && !address.isRow()) {
      int hash = address.hashCode();
      @Nullable Change[] slots = missed[hash & (missed.length - 1)] == hash ? lasting : brief;
      missed[hash & (missed.length - 1)] = hash;
      slots[hash & (slots.length - 1)] = new Change(address, value);
    }
  }

  void forget(Address address) {
    forget(brief, address);
    forget(lasting, address);
  }

  private static void forget(@Nullable Change[] slots, Address address) {
    if (find(slots, address) != null) {
      slots[address.hashCode() & (slots.length - 1)] = null;
    }
  }

  private static byte @Nullable [] find(@Nullable Change[] slots, Address address) {
    Change known = slots[address.hashCode() & (slots.length - 1)];
    return known != null && known.address().equals(address) ? known.value() : null;
  }
}
