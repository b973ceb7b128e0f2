package org.coinledger.sqlite;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteOpenMode;

/** One connection with its prepared statements, for one thread at a time. */
final class Link implements AutoCloseable {
  private final Connection connection;
  private boolean pinned;
  private final Map<String, PreparedStatement> statements = new HashMap<>();

  /** Reads one row. */
  @FunctionalInterface
  interface RowVisitor {
    void visit(ResultSet row) throws SQLException;
  }

  /** Queries on this connection. */
  @FunctionalInterface
  interface Reads {
    void run() throws SQLException;
  }

  Link(Path file, boolean readOnly) throws SQLException {
    SQLiteConfig config = new SQLiteConfig();
    config.setReadOnly(readOnly);
    config.setOpenMode(SQLiteOpenMode.NOMUTEX);
    config.setBusyTimeout(5_000);
    config.setTempStore(SQLiteConfig.TempStore.MEMORY);
    config.setGetGeneratedKeys(false);
    connection = config.createConnection("jdbc:sqlite:" + file.toAbsolutePath().toUri());
    // In auto-commit mode the driver adds a BEGIN and a COMMIT of its own to every statement. This
    // takes it out of that mode and ends the transaction that it then opens.
    connection.setAutoCommit(false);
    execute("COMMIT");
  }

  /** Makes every commit and checkpoint wait for the disk, on macOS too. */
  void syncFully() throws SQLException {
    execute("PRAGMA synchronous = FULL");
    execute("PRAGMA fullfsync = ON");
  }

  /** Runs a statement once, and ignores any rows. */
  void execute(String sql) throws SQLException {
    try (Statement statement = connection.createStatement()) {
      statement.execute(sql);
    }
  }

  /** Returns how many rows changed. */
  int update(String sql, @Nullable Object... arguments) throws SQLException {
    try {
      return bind(sql, arguments).executeUpdate();
    } catch (SQLException e) {
      throw forget(sql, e);
    }
  }

  void query(String sql, RowVisitor visitor, @Nullable Object... arguments) throws SQLException {
    try (ResultSet rows = bind(sql, arguments).executeQuery()) {
      while (rows.next()) {
        visitor.visit(rows);
      }
    } catch (SQLException e) {
      throw forget(sql, e);
    }
  }

  /** Reads from one state of the file, and takes its locks only once. */
  void inSnapshot(Reads reads) throws SQLException {
    if (pinned) {
      reads.run();
      return;
    }
    update("BEGIN");
    try {
      reads.run();
    } finally {
      update("COMMIT");
    }
  }

  /** From now on it reads the file as it is at this instant. */
  void pin() throws SQLException {
    update("BEGIN");
    number("SELECT count(*) FROM sqlite_schema");
    pinned = true;
  }

  long number(String sql, @Nullable Object... arguments) throws SQLException {
    long[] result = new long[1];
    query(sql, row -> result[0] = row.getLong(1), arguments);
    return result[0];
  }

  @Override
  public void close() throws SQLException {
    connection.close();
  }

  private PreparedStatement bind(String sql, @Nullable Object... arguments) throws SQLException {
    PreparedStatement statement = statements.get(sql);
    if (statement == null) {
      statement = connection.prepareStatement(sql);
      statements.put(sql, statement);
    }
    for (int i = 0; i < arguments.length; i++) {
      statement.setObject(i + 1, arguments[i]);
    }
    return statement;
  }

  /** The driver finalises a statement that fails, so it must be prepared afresh. */
  private SQLException forget(String sql, SQLException cause) {
    PreparedStatement failed = statements.remove(sql);
    try {
      if (failed != null) {
        failed.close();
      }
    } catch (SQLException e) {
      cause.addSuppressed(e);
    }
    return cause;
  }
}
