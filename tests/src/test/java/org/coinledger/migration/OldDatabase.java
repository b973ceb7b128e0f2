package org.coinledger.migration;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Statement;
import org.coinledger.secrets.Digests;

/** A database as a generation of the Coin API server would have left it. */
public final class OldDatabase implements AutoCloseable {
  static final String SYSTEM = "000000000000";

  /** The tables of each generation. */
  enum Generation {
    EARLIEST(
        "CREATE TABLE users (id TEXT PRIMARY KEY, coins REAL, cooldown INTEGER, notified"
            + " INTEGER);"),
    COINS(
        tables("REAL", "TEXT")
            + "CREATE TABLE backups (id INTEGER PRIMARY KEY, user_id TEXT, code TEXT, date TEXT);"),
    UPGRADED(tables("REAL", "TEXT") + "CREATE TABLE backups (code TEXT PRIMARY KEY, userId TEXT);"),
    DEC(
        tables("INTEGER", "INTEGER")
            + "CREATE TABLE backups (id INTEGER PRIMARY KEY, code TEXT UNIQUE, userId TEXT);"),
    V2(
        tables("REAL", "TEXT")
            + """
            CREATE TABLE backups (id INTEGER PRIMARY KEY, code TEXT UNIQUE, userId TEXT);
            ALTER TABLE users ADD created_at INTEGER;
            ALTER TABLE bills ADD expires_at INTEGER;
            DROP TABLE sessions;
            CREATE TABLE auth_sessions (
              token_hash TEXT PRIMARY KEY, user_id TEXT, created_at INTEGER, expires_at INTEGER
            ) WITHOUT ROWID;
            CREATE TABLE pay_requests (id TEXT PRIMARY KEY);
            CREATE TABLE kv (key TEXT PRIMARY KEY, value TEXT);
            INSERT INTO kv VALUES ('schema_version', '2');
            """);

    private final String schema;

    Generation(String schema) {
      this.schema = schema;
    }

    private static String tables(String money, String billMoney) {
      return """
      CREATE TABLE users (
        id TEXT PRIMARY KEY, coins %1$s, cooldown INTEGER, notified INTEGER,
        username TEXT, password TEXT);
      CREATE TABLE cards (code TEXT PRIMARY KEY, owner_id TEXT, card_hash TEXT);
      CREATE TABLE transactions (
        id TEXT PRIMARY KEY, date TEXT, from_id TEXT, to_id TEXT, amount %1$s);
      CREATE TABLE bills (
        bill_id TEXT PRIMARY KEY, from_id TEXT, to_id TEXT, amount %2$s, date INTEGER);
      CREATE TABLE sessions (
        session_id TEXT PRIMARY KEY, user_id TEXT, created_at INTEGER, expires_at INTEGER);
      """
          .formatted(money, billMoney);
    }
  }

  private final Path file;
  private final Connection connection;

  /** Until it is closed, all of its rows are in the -wal file, as after a crash. */
  OldDatabase(Path folder, Generation generation) throws SQLException {
    file = folder.resolve(generation + " copy #1?.db");
    connection = DriverManager.getConnection("jdbc:sqlite:" + file.toUri());
    run("PRAGMA journal_mode = WAL; PRAGMA synchronous = OFF; PRAGMA wal_autocheckpoint = 0;");
    run(generation.schema);
  }

  /** Leaves a small bank of 3.7 under this name. */
  public static void writeSample(Path file) throws SQLException, IOException {
    Path draft;
    try (OldDatabase old =
        new OldDatabase(Files.createDirectories(file.getParent()), Generation.DEC)) {
      draft = old.user("1001", 500_000_000, "veteran", "old password").account("1002", 7).file();
    }
    Files.move(draft, file);
  }

  Path file() {
    return file;
  }

  OldDatabase run(String script) throws SQLException {
    try (Statement statement = connection.createStatement()) {
      statement.executeUpdate(script);
    }
    return this;
  }

  OldDatabase add(String tableAndColumns, Object... values) throws SQLException {
    String marks = "?" + ",?".repeat(values.length - 1);
    try (PreparedStatement insert =
        connection.prepareStatement("INSERT INTO " + tableAndColumns + " VALUES (" + marks + ")")) {
      for (int i = 0; i < values.length; i++) {
        insert.setObject(i + 1, values[i]);
      }
      insert.execute();
    }
    return this;
  }

  OldDatabase account(String id, Object coins) throws SQLException {
    return add("users (id, coins)", id, coins);
  }

  OldDatabase user(String id, Object coins, String name, String password) throws SQLException {
    return add(
        "users (id, coins, username, password)", id, coins, name, Digests.sha256Hex(password));
  }

  OldDatabase card(String code, String owner) throws SQLException {
    return add("cards (code, owner_id)", code, owner);
  }

  OldDatabase row(String id, Object date, String from, String to, Object amount)
      throws SQLException {
    return add("transactions", id, date, from, to, amount);
  }

  @Override
  public void close() throws SQLException {
    connection.close();
  }
}
