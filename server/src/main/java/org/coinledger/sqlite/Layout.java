package org.coinledger.sqlite;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.coinledger.accounts.Account;
import org.coinledger.operations.LedgerRow;
import org.coinledger.operations.Operation;
import org.coinledger.store.Index;
import org.coinledger.store.IndexKey;
import org.coinledger.store.Item;
import org.coinledger.store.Key;
import org.coinledger.store.Range;
import org.coinledger.store.SortKeys;
import org.jspecify.annotations.Nullable;

/**
 * Where items and their places lie among the cells. The first byte of an address says what it is:
 *
 * <ul>
 *   <li>B, an account's book. In order come the rows that it ordered, oldest first, then the
 *       account, then its other rows, newest first. A payment changes the account and adds to its
 *       history, so both share a page.
 *   <li>K, any other item by its key. An operation's cell holds only the number of its row, since
 *       operations are large and come in no order of key.
 *   <li>R, those rows, in the order of arrival.
 *   <li>0 to 2, the entries of the three indexes: partition, sort key, and a pointer to the item.
 *   <li>T, the items that have a TTL, by that.
 * </ul>
 */
final class Layout {
  static final int BOOK = 'B';
  static final int KEYED = 'K';

  private static final int TTL = 'T';
  private static final int END = 0;
  private static final int ORDERED = 1;
  private static final int ACCOUNT = 2;
  private static final int TOUCHING = 3;
  private static final int TO_ROW = 1;
  private static final int TO_KEY = 2;

  /** What an entry says: its sort key, and the item's key or else its row. */
  record Entry(String sort, @Nullable Key key, long row) {}

  private Layout() {}

  static boolean hasRow(String kind) {
    return kind.equals(Operation.KIND.name());
  }

  static Address of(Key key) {
    Bytes address =
        key.kind().equals(Account.KIND.name())
            ? book(key.id()).add(ACCOUNT)
            : SortableText.write(new Bytes(64).add(KEYED), key.toString());
    return new Address(address.toArray(), 0);
  }

  /** The key of the item at an address in a book or among the keyed. */
  static Key keyAt(byte[] address) {
    String text = SortableText.read(ByteBuffer.wrap(address, 1, address.length - 1), false);
    return address[0] == BOOK ? Account.KIND.ref(text).key() : Key.parse(text);
  }

  /** What the addresses of all items of a kind begin with. */
  static byte[] startOf(String kind) {
    return kind.equals(Account.KIND.name())
        ? new byte[] {BOOK}
        : SortableText.write(new Bytes(32).add(KEYED), kind + '/').toArray();
  }

  /**
   * An item's entries in the indexes and among the TTLs. The row counts only for an item that has
   * one.
   */
  static List<Address> entriesOf(Item item, long row) {
    List<Address> entries = new ArrayList<>(item.indexKeys().size() + 1);
    for (Index index : ItemBytes.INDEXES) {
      IndexKey place = ItemBytes.placeIn(index, item);
      if (place != null) {
        entries.add(
            entry(
                list(index, place.partition()),
                place.sort(),
                falls(index, place.partition()),
                item.key(),
                row));
      }
    }
    if (item.ttlEpochSeconds() != 0) {
      entries.add(
          entry(
              new Bytes(64).add(TTL),
              SortKeys.time(item.ttlEpochSeconds()),
              false,
              item.key(),
              row));
    }
    return entries;
  }

  static Span span(Range range) {
    Index index = range.partition().index();
    String partition = range.partition().name();
    boolean falls = falls(index, partition);
    Address from =
        bound(list(index, partition), falls ? range.below() : range.above(), falls, true);
    Address to = bound(list(index, partition), falls ? range.above() : range.below(), falls, false);
    return new Span(from, to, range.descending() != falls, range.limit());
  }

  static Span expiredBy(long epochSeconds, int limit) {
    return new Span(
        bound(new Bytes(8).add(TTL), null, false, true),
        bound(new Bytes(16).add(TTL), SortKeys.time(epochSeconds + 1), false, false),
        false,
        limit);
  }

  static Entry read(Address entry) {
    byte[] bytes = entry.bytes();
    ByteBuffer in = ByteBuffer.wrap(bytes).position(entry.listLength());
    String sort =
        SortableText.read(in, bytes[0] == BOOK && bytes[entry.listLength() - 1] == TOUCHING);
    return in.get() == TO_ROW
        ? new Entry(sort, null, Bytes.readVarint(in))
        : new Entry(sort, Key.parse(SortableText.read(in, false)), 0);
  }

  private static Address entry(Bytes list, String sort, boolean falls, Key key, long row) {
    int listLength = list.size();
    sorted(list, sort, falls);
    Bytes entry =
        hasRow(key.kind())
            ? list.add(TO_ROW).addVarint(row)
            : SortableText.write(list.add(TO_KEY), key.toString());
    return new Address(entry.toArray(), listLength);
  }

  /** Just after the entries with a sort key if it is the lower bound, else just before them. */
  private static Address bound(Bytes list, @Nullable String sort, boolean falls, boolean lower) {
    int listLength = list.size();
    if (sort != null) {
      sorted(list, sort, falls).add(lower ? 0xff : 0);
    } else if (!lower) {
      list.add(0xff).add(0xff);
    }
    return new Address(list.toArray(), listLength);
  }

  private static Bytes sorted(Bytes list, String sort, boolean falls) {
    int start = list.size();
    SortableText.write(list, sort).add(END);
    if (falls) {
      list.invertFrom(start);
    }
    return list;
  }

  private static Bytes list(Index index, String partition) {
    if (index != Index.GLOBAL && partition.startsWith(LedgerRow.PARTITION_PREFIX)) {
      return book(partition.substring(LedgerRow.PARTITION_PREFIX.length()))
          .add(index == Index.OWNER ? ORDERED : TOUCHING);
    }
    int first =
        switch (index) {
          case OWNER -> '0';
          case OTHER -> '1';
          case GLOBAL -> '2';
        };
    return SortableText.write(new Bytes(64).add(first), partition).add(END);
  }

  private static boolean falls(Index index, String partition) {
    return index == Index.OTHER && partition.startsWith(LedgerRow.PARTITION_PREFIX);
  }

  private static Bytes book(String account) {
    return SortableText.write(new Bytes(48).add(BOOK), account).add(END);
  }
}
