package org.coinledger.sqlite;

import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import org.coinledger.problems.SetupException;
import org.coinledger.store.Format;

/** The tables of the database, and the marks by which its file is known. */
final class Schema {
  /** "Coin" in ASCII. */
  private static final int APPLICATION_ID = 0x436f696e;

  private static final List<String> TABLES =
      List.of(
          "CREATE TABLE cells (address BLOB PRIMARY KEY, value BLOB) STRICT, WITHOUT ROWID",
          "CREATE TABLE rows (number INTEGER PRIMARY KEY, value BLOB NOT NULL) STRICT",
          "CREATE TABLE state (merged INTEGER NOT NULL, journal_id INTEGER NOT NULL) STRICT",
          "INSERT INTO state VALUES (0, 0)");

  /**
   * How the tables stand to the {@link Journal}.
   *
   * @param merged the number of the last commit that they hold
   * @param journalId 0 if they hold every commit
   */
  record State(long merged, int journalId) {}

  private Schema() {}

  static void check(Link link, Path file) throws SQLException {
    if (link.number("PRAGMA application_id") != APPLICATION_ID) {
      throw new SetupException(
          file + " is not a Coin Ledger database. A Coin API one is read by: coin import FILE");
    }
    Format.require((int) link.number("PRAGMA user_version"));
  }

  static boolean hasTablesOfFormatOne(Link link) throws SQLException {
    return link.number("SELECT count(*) FROM sqlite_schema WHERE name = 'items'") > 0;
  }

  static void createIfEmpty(Link link) throws SQLException {
    if (link.number("SELECT count(*) FROM sqlite_schema") > 0) {
      return;
    }

    link.execute("PRAGMA journal_mode = WAL");
    link.execute("BEGIN IMMEDIATE");
    for (String table : TABLES) {
      link.execute(table);
    }
    link.execute("PRAGMA application_id = " + APPLICATION_ID);
    link.execute("PRAGMA user_version = " + Format.CURRENT);
    link.execute("COMMIT");
  }

  static State state(Link link) throws SQLException {
    List<State> state = new ArrayList<>(1);
    link.query(
        "SELECT merged, journal_id FROM state",
        row -> state.add(new State(row.getLong(1), row.getInt(2))));
    return state.get(0);
  }

  /** Writes changes to the tables, with the state that they lead to, in one transaction. */
  static void merge(Link link, List<Change> changes, State next) throws SQLException {
    link.update("BEGIN IMMEDIATE");
    try {
      Tables.apply(link, changes);
      link.update("UPDATE state SET merged = ?, journal_id = ?", next.merged(), next.journalId());
      link.update("COMMIT");
    } catch (SQLException | RuntimeException | Error e) {
      try {
        link.execute("ROLLBACK");
      } catch (SQLException alreadyRolledBack) {
        e.addSuppressed(alreadyRolledBack);
      }
      throw e;
    }
  }
}
