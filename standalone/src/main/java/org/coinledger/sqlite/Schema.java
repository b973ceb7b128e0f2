package org.coinledger.sqlite;

import java.nio.file.Path;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.coinledger.operations.LedgerRow;
import org.coinledger.problems.SetupException;
import org.coinledger.store.Format;
import org.coinledger.store.Index;
import org.coinledger.store.IndexKey;
import org.coinledger.store.Item;
import org.coinledger.store.Key;
import org.jspecify.annotations.Nullable;

/** The tables, and how an item becomes their columns. */
final class Schema {
  static final String CONTENT = "version, body, ttl, owner_key, other_key, global_key";
  static final String COLUMNS = "key, " + CONTENT;

  /** "Coin" in ASCII. */
  private static final int APPLICATION_ID = 0x436f696e;

  /** Sorts below every character of a partition's name, so partitions never interleave. */
  private static final char SEPARATOR = 1;

  private static final String ITEMS =
      """
      CREATE TABLE items (
        id INTEGER PRIMARY KEY, key TEXT NOT NULL UNIQUE,
        version INTEGER NOT NULL, body TEXT NOT NULL, ttl INTEGER,
        owner_key TEXT, other_key TEXT, global_key TEXT
      ) STRICT\
      """;

  /** A row is an account (side 0), or points to one of its ledger rows by the id of that item. */
  private static final String BOOKS =
      """
      CREATE TABLE books (
        key TEXT NOT NULL, side INTEGER NOT NULL DEFAULT 0,
        rising TEXT NOT NULL DEFAULT '', falling TEXT NOT NULL DEFAULT '',
        item INTEGER NOT NULL DEFAULT 0,
        version INTEGER, body TEXT, ttl INTEGER,
        owner_key TEXT, other_key TEXT, global_key TEXT,
        PRIMARY KEY (key, side, rising, falling DESC, item)
      ) STRICT, WITHOUT ROWID\
      """;

  private static final Map<Index, String> RANGES =
      Arrays.stream(Index.values())
          .collect(Collectors.toUnmodifiableMap(index -> index, Schema::rangeSql));

  private Schema() {}

  static void check(Link link, Path file) throws SQLException {
    if (link.number("PRAGMA application_id") != APPLICATION_ID) {
      throw new SetupException(
          file + " is not a Coin Ledger database. A Coin API one is read by: coin import FILE");
    }
    Format.require((int) link.number("PRAGMA user_version"));
  }

  /** Before the first write, so that an earlier release refuses the file and cannot misread it. */
  static void markCurrent(Link link) throws SQLException {
    if (link.number("PRAGMA user_version") < Format.CURRENT) {
      link.syncFully();
      link.execute("PRAGMA user_version = " + Format.CURRENT);
    }
  }

  static void createIfEmpty(Link link) throws SQLException {
    if (link.number("SELECT count(*) FROM sqlite_schema") > 0) {
      return;
    }

    link.execute("PRAGMA journal_mode = WAL");
    link.execute("BEGIN IMMEDIATE");
    link.execute(ITEMS);
    link.execute(BOOKS);
    createIndexes(link, "ttl", "ttl IS NOT NULL");
    for (Index index : Index.values()) {
      createIndexes(link, column(index), indexed(index));
    }
    link.execute("PRAGMA application_id = " + APPLICATION_ID);
    link.execute("PRAGMA user_version = " + Format.CURRENT);
    link.execute("COMMIT");
  }

  /** Selects the places and keys of a partition (?1) above ?2 and below ?3, which may be null. */
  static String range(Index index) {
    return Objects.requireNonNull(RANGES.get(index));
  }

  static @Nullable IndexKey placeIn(Index index, Item item) {
    for (IndexKey key : item.indexKeys()) {
      if (key.index() == index) {
        return key;
      }
    }
    return null;
  }

  /** What follows the partition's name, or all of a text that has none. */
  static String sortOf(String place) {
    return place.substring(place.indexOf(SEPARATOR) + 1);
  }

  /** The values for {@link #COLUMNS}, and then any further arguments. */
  static @Nullable Object[] values(Item item, Object... more) {
    List<@Nullable Object> values = new ArrayList<>();
    Collections.addAll(values, item.key().toString(), item.version(), item.body());
    values.add(item.ttlEpochSeconds() == 0 ? null : item.ttlEpochSeconds());
    for (Index index : Index.values()) {
      IndexKey place = placeIn(index, item);
      values.add(place == null ? null : place.partition() + SEPARATOR + place.sort());
    }
    Collections.addAll(values, more);
    return values.toArray();
  }

  /** Reads {@link #CONTENT}, from the second column of a row on. */
  static Item item(Key key, ResultSet row) throws SQLException {
    List<IndexKey> places = new ArrayList<>(3);
    int column = 5;
    for (Index index : Index.values()) {
      String place = row.getString(column++);
      if (place != null) {
        places.add(
            new IndexKey(index, place.substring(0, place.indexOf(SEPARATOR)), sortOf(place)));
      }
    }
    return new Item(key, row.getLong(2), row.getString(3), row.getLong(4), List.copyOf(places));
  }

  private static String rangeSql(Index index) {
    return Table.inBoth(
        """
        SELECT %1$s, key FROM {table} WHERE %2$s AND %1$s > ?1 || char(%3$s) || ?2
          AND %1$s < coalesce(?1 || char(%3$s) || ?3, ?1 || char(%3$s + 1))\
        """
            .formatted(column(index), indexed(index), (int) SEPARATOR));
  }

  private static void createIndexes(Link link, String column, String condition)
      throws SQLException {
    for (Table table : Table.values()) {
      link.execute(
          table.sql(
              "CREATE INDEX {table}_by_%1$s ON {table} (%1$s) WHERE %2$s"
                  .formatted(column, condition)));
    }
  }

  private static String column(Index index) {
    return switch (index) {
      case OWNER -> "owner_key";
      case OTHER -> "other_key";
      case GLOBAL -> "global_key";
    };
  }

  /** The condition that a row has a place in an index, and not one that {@link Books} keeps. */
  private static String indexed(Index index) {
    return column(index)
        + (index == Index.GLOBAL
            ? " IS NOT NULL"
            : " NOT GLOB '" + LedgerRow.PARTITION_PREFIX + "*'");
  }
}
