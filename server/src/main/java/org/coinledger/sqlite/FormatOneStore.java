package org.coinledger.sqlite;

import java.nio.file.Path;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.coinledger.store.Index;
import org.coinledger.store.IndexEntry;
import org.coinledger.store.IndexKey;
import org.coinledger.store.Item;
import org.coinledger.store.Key;
import org.coinledger.store.Range;

/**
 * A database of format 1, for a command that only reads, and for the {@link Upgrade}. It has a row
 * of text for each item: accounts in the table books, and all others in items.
 */
final class FormatOneStore extends ReadOnlyStore {
  private static final String ITEMS =
      """
      (SELECT key, version, body, ttl, owner_key, other_key, global_key FROM items
       UNION ALL SELECT key, version, body, ttl, owner_key, other_key, global_key FROM books WHERE side = 0)\
      """;

  /** Between the partition and the sort key of a place. */
  private static final char SEPARATOR = 1;

  private static final int FIRST_PLACE = 5;

  private final Link link;

  FormatOneStore(Path file) throws SQLException {
    link = new Link(file, true);
    link.pin();
  }

  @Override
  public Map<Key, Item> get(Collection<Key> keys) {
    Map<Key, Item> items = new HashMap<>();
    keys.forEach(key -> select("WHERE key = ?", item -> items.put(key, item), key.toString()));
    return items;
  }

  @Override
  public List<IndexEntry> query(Range range) {
    Index index = range.partition().index();
    String column = index.name().toLowerCase(Locale.ROOT) + "_key";
    String name = range.partition().name();
    List<IndexEntry> entries = new ArrayList<>();
    select(
        "WHERE %1$s > ? AND %1$s < ? ORDER BY %1$s %2$s LIMIT ?"
            .formatted(column, range.descending() ? "DESC" : "ASC"),
        item ->
            item.indexKeys().stream()
                .filter(place -> place.index() == index)
                .forEach(place -> entries.add(new IndexEntry(place.sort(), item.key()))),
        name + SEPARATOR + Objects.requireNonNullElse(range.above(), ""),
        range.below() == null ? name + (char) (SEPARATOR + 1) : name + SEPARATOR + range.below(),
        range.limit());
    return entries;
  }

  @Override
  public void scan(Set<String> kinds, Consumer<Item> visitor) {
    if (kinds.isEmpty()) {
      select("", visitor);
    }
    // '0' is the character after the slash that ends a kind.
    kinds.forEach(kind -> select("WHERE key > ? AND key < ?", visitor, kind + '/', kind + '0'));
  }

  long itemCount() throws SQLException {
    return link.number(
        "SELECT (SELECT count(*) FROM items) + (SELECT count(*) FROM books WHERE global_key IS NOT"
            + " NULL)");
  }

  @Override
  public synchronized void close() {
    try {
      link.close();
    } catch (SQLException e) {
      throw SqliteStore.unavailable(e);
    }
  }

  private synchronized void select(String condition, Consumer<Item> visitor, Object... arguments) {
    try {
      link.query(
          "SELECT * FROM " + ITEMS + " " + condition, row -> visitor.accept(item(row)), arguments);
    } catch (SQLException e) {
      throw SqliteStore.unavailable(e);
    }
  }

  private static Item item(ResultSet row) throws SQLException {
    List<IndexKey> places = new ArrayList<>(3);
    int column = FIRST_PLACE;
    for (Index index : Index.values()) {
      String place = row.getString(column++);
      if (place != null) {
        int separator = place.indexOf(SEPARATOR);
        places.add(
            new IndexKey(index, place.substring(0, separator), place.substring(separator + 1)));
      }
    }
    return new Item(
        Key.parse(row.getString(1)),
        row.getLong(2),
        Objects.toString(row.getString(3), ""),
        row.getLong(4),
        places);
  }
}
