package org.coinledger.sqlite;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.coinledger.store.Index;
import org.coinledger.store.IndexKey;
import org.coinledger.store.Item;
import org.coinledger.store.Key;
import org.jspecify.annotations.Nullable;

/**
 * An item as the value of a cell: its key, version, TTL, places and body in one text, {@link Packer
 * packed}.
 */
final class ItemBytes {
  /** It never occurs in UTF-8. */
  static final int SEPARATOR = 0xff;

  static final List<Index> INDEXES = List.of(Index.values());

  private final byte[] text;
  private int position;

  private ItemBytes(byte[] text) {
    this.text = text;
  }

  static byte[] of(Item item) {
    Bytes text = new Bytes(item.body().length() + 256);
    part(text, item.key().toString());
    text.addDigits(item.version()).add(SEPARATOR);
    part(text, Long.toString(item.ttlEpochSeconds()));
    for (Index index : INDEXES) {
      IndexKey place = placeIn(index, item);
      if (place != null) {
        part(part(text, place.partition()), place.sort());
      }
      text.add(SEPARATOR);
    }
    return Packer.pack(text.add(item.body().getBytes(UTF_8)).toArray());
  }

  /** An imported row from an account to itself names its one place twice. */
  static @Nullable IndexKey placeIn(Index index, Item item) {
    for (IndexKey place : item.indexKeys()) {
      if (place.index() == index) {
        return place;
      }
    }
    return null;
  }

  /** Empty if the bytes are damaged. */
  static Optional<Item> read(byte[] packed) {
    try {
      return Optional.of(new ItemBytes(Unpacker.unpack(packed)).item());
    } catch (RuntimeException damaged) {
      return Optional.empty();
    }
  }

  /**
   * Damaged bytes give an item that no record can be read from, which then fails only its own use.
   */
  static Item read(Key key, byte[] packed) {
    return read(packed)
        .filter(item -> item.key().kind().equals(key.kind()))
        .orElseGet(
            () -> new Item(key, 1, "damaged " + HexFormat.of().formatHex(packed), 0, List.of()));
  }

  private Item item() {
    Key key = Key.parse(part());
    long version = Long.parseLong(part());
    long ttl = Long.parseLong(part());
    List<IndexKey> places = new ArrayList<>(INDEXES.size());
    for (Index index : INDEXES) {
      if (text[position] != (byte) SEPARATOR) {
        places.add(new IndexKey(index, part(), part()));
      }
      position++;
    }
    return new Item(
        key, version, new String(text, position, text.length - position, UTF_8), ttl, places);
  }

  private String part() {
    int start = position;
    while (text[position] != (byte) SEPARATOR) {
      position++;
    }
    return new String(text, start, position++ - start, UTF_8);
  }

  private static Bytes part(Bytes text, String part) {
    return text.add(part.getBytes(UTF_8)).add(SEPARATOR);
  }
}
