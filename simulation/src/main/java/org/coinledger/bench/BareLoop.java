package org.coinledger.bench;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.coinledger.problems.SetupException;
import org.coinledger.secrets.Tokens;

/**
 * The yardstick: two updates and an insert per transfer, 64 to a synced commit, and nothing else.
 */
final class BareLoop {
  private static final int ACCOUNTS = 10_000;
  private static final int PER_COMMIT = 64;

  private BareLoop() {}

  static double transfersPerSecond(Path file, Duration length) {
    try (Connection connection =
        DriverManager.getConnection(
            "jdbc:sqlite:" + file.toUri() + "?jdbc.get_generated_keys=false")) {
      createTables(connection);
      return run(connection, length);
    } catch (SQLException e) {
      throw new SetupException("The bare loop failed: " + e.getMessage(), e);
    }
  }

  private static void createTables(Connection connection) throws SQLException {
    try (Statement statement = connection.createStatement()) {
      statement.execute("PRAGMA journal_mode = WAL");
      statement.execute("PRAGMA synchronous = FULL");
      statement.execute("CREATE TABLE accounts (id TEXT PRIMARY KEY, sats INTEGER)");
      statement.execute(
          "CREATE TABLE ledger (id TEXT PRIMARY KEY, payer TEXT, payee TEXT, sats INTEGER, at"
              + " INTEGER)");
    }
    connection.setAutoCommit(false);
    try (PreparedStatement insert =
        connection.prepareStatement("INSERT INTO accounts VALUES (?, 1000000000)")) {
      for (int number = 0; number < ACCOUNTS; number++) {
        insert.setString(1, Population.id(number).value());
        insert.executeUpdate();
      }
    }
    connection.commit();
  }

  private static double run(Connection connection, Duration length) throws SQLException {
    RandomGenerator random = new SplittableRandom(1);
    Tokens tokens = new Tokens(random);
    long transfers = 0;
    long startNanos = System.nanoTime();
    try (PreparedStatement debit =
            connection.prepareStatement(
                "UPDATE accounts SET sats = sats - 1 WHERE id = ? AND sats >= 1");
        PreparedStatement credit =
            connection.prepareStatement("UPDATE accounts SET sats = sats + 1 WHERE id = ?");
        PreparedStatement row =
            connection.prepareStatement("INSERT INTO ledger VALUES (?, ?, ?, 1, unixepoch())")) {
      while (System.nanoTime() - startNanos < length.toNanos()) {
        for (int i = 0; i < PER_COMMIT; i++, transfers++) {
          Shape.Pair pair = Shape.SPREAD.next(random, ACCOUNTS);
          String payer = Population.id(pair.payer()).value();
          String payee = Population.id(pair.payee()).value();
          execute(debit, payer);
          execute(credit, payee);
          execute(row, tokens.timeOrderedUuid(System.currentTimeMillis()), payer, payee);
        }
        connection.commit();
      }
    }
    return transfers * 1e9 / (System.nanoTime() - startNanos);
  }

  private static void execute(PreparedStatement statement, String... values) throws SQLException {
    for (int i = 0; i < values.length; i++) {
      statement.setString(i + 1, values[i]);
    }
    statement.executeUpdate();
  }
}
