package org.coinledger.sqlite;

import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The SQL on the tables that hold the cells. */
final class Tables {
  /**
   * Starting a statement costs the driver more than finding a row does, so addresses go in groups.
   */
  private static final int GROUP = 16;

  private static final int WRITTEN_AT_ONCE = 64;

  static final String LIST = "SELECT address FROM cells WHERE address >= ? AND address < ?";
  static final String LIST_UP = LIST + " ORDER BY address LIMIT ?";
  static final String LIST_DOWN = LIST + " ORDER BY address DESC LIMIT ?";

  private static final Table CELLS = new Table("cells", "address");
  private static final Table ROWS = new Table("rows", "number");

  private Tables() {}

  /**
   * Fills in the values at some positions of a list of addresses, which are all rows or all not.
   */
  static boolean get(
      Link link, List<Address> addresses, List<Integer> positions, byte[] @Nullable [] values)
      throws SQLException {
    Table table = tableOf(addresses.get(positions.get(0)));
    if (positions.size() == 1) {
      link.query(
          table.selectOne,
          row -> values[positions.get(0)] = row.getBytes(1),
          keyOf(addresses.get(positions.get(0))));
      return true;
    }
    link.inSnapshot(
        () -> {
          for (int from = 0; from < positions.size(); from += GROUP) {
            List<Integer> group = positions.subList(from, Math.min(positions.size(), from + GROUP));
            @Nullable Object[] keys = new Object[GROUP];
            Arrays.setAll(keys, i -> i < group.size() ? keyOf(addresses.get(group.get(i))) : null);
            link.query(
                table.selectGroup, row -> values[group.get(row.getInt(1))] = row.getBytes(2), keys);
          }
        });
    return true;
  }

  static List<Address> list(Link link, Span span) throws SQLException {
    List<Address> entries = new ArrayList<>();
    link.query(
        span.descending() ? LIST_DOWN : LIST_UP,
        row -> entries.add(new Address(row.getBytes(1), span.from().listLength())),
        span.from().bytes(),
        span.to().bytes(),
        span.limit());
    return entries;
  }

  static int count(Link link, Span span) throws SQLException {
    return (int)
        link.number(
            "SELECT count(*) FROM (" + LIST + " LIMIT ?)",
            span.from().bytes(),
            span.to().bytes(),
            span.limit());
  }

  /** Visits the cells with a value whose addresses begin with some bytes. */
  static void scan(Link link, byte[] start, Consumer<Change> visitor) throws SQLException {
    link.query(
        "SELECT address, value FROM cells WHERE address > ? AND address < ? AND value IS NOT NULL",
        row -> visitor.accept(new Change(new Address(row.getBytes(1), 0), row.getBytes(2))),
        start,
        new Bytes(start.length + 1).add(start).add(0xff).toArray());
  }

  static void scanRows(Link link, Consumer<Change> visitor) throws SQLException {
    link.query(
        "SELECT number, value FROM rows",
        row -> visitor.accept(new Change(Address.ofRow(row.getLong(1)), row.getBytes(2))));
  }

  static long lastRow(Link link) throws SQLException {
    return link.number("SELECT max(number) FROM rows");
  }

  /** Inside a transaction that the caller has begun. No two changes may name one cell. */
  static void apply(Link link, List<Change> changes) throws SQLException {
    List<Change> run = new ArrayList<>(WRITTEN_AT_ONCE);
    for (Change change : changes) {
      Table table = tableOf(change.address());
      if (change.removes()) {
        link.update(table.delete, keyOf(change.address()));
        continue;
      }
      if (run.size() == WRITTEN_AT_ONCE
          || (!run.isEmpty() && run.get(0).address().isRow() != change.address().isRow())) {
        put(link, run);
      }
      run.add(change);
    }
    put(link, run);
  }

  /** Writes a run of changes to one table, and empties it. */
  private static void put(Link link, List<Change> run) throws SQLException {
    int each = run.size() == WRITTEN_AT_ONCE ? WRITTEN_AT_ONCE : 1;
    for (int from = 0; from < run.size(); from += each) {
      @Nullable Object[] arguments = new Object[2 * each];
      for (int i = 0; i < each; i++) {
        Change change = run.get(from + i);
        arguments[2 * i] = keyOf(change.address());
        arguments[2 * i + 1] = change.address().listLength() == 0 ? change.value() : null;
      }
      Table table = tableOf(run.get(0).address());
      link.update(each == 1 ? table.putOne : table.putMany, arguments);
    }
    run.clear();
  }

  private static Table tableOf(Address address) {
    return address.isRow() ? ROWS : CELLS;
  }

  private static Object keyOf(Address address) {
    return address.isRow() ? (Object) address.rowNumber() : address.bytes();
  }

  private static final class Table {
    private final String selectOne;
    private final String selectGroup;
    private final String putOne;
    private final String putMany;
    private final String delete;

    Table(String name, String key) {
      String wanted =
          IntStream.range(0, GROUP)
              .mapToObj(i -> "(" + i + ", ?)")
              .collect(Collectors.joining(", "));
      selectOne = "SELECT value FROM " + name + " WHERE " + key + " = ?";
      selectGroup =
          "SELECT column1, value FROM (VALUES "
              + wanted
              + ") CROSS JOIN "
              + name
              + " ON "
              + key
              + " = column2";
      putOne = "INSERT OR REPLACE INTO " + name + " VALUES (?, ?)";
      putMany = putOne + ", (?, ?)".repeat(WRITTEN_AT_ONCE - 1);
      delete = "DELETE FROM " + name + " WHERE " + key + " = ?";
    }
  }
}
