package org.coinledger.migration.coinapi;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.coinledger.problems.SetupException;
import org.coinledger.sqlite.NativeLibrary;
import org.jspecify.annotations.Nullable;
import org.sqlite.SQLiteConfig;

/** A connection to SQLite whose failures are the operator's to read. */
final class Sql implements AutoCloseable {
  private final Connection connection;
  private final String failure;
  private final Map<String, PreparedStatement> statements = new HashMap<>();

  @FunctionalInterface
  interface Call<T> {
    T run() throws SQLException;
  }

  /** Any failure is reported with the given words in front. */
  Sql(String location, String failure) {
    this.failure = failure;
    NativeLibrary.load();
    SQLiteConfig config = new SQLiteConfig();
    config.setTempStore(SQLiteConfig.TempStore.FILE);
    config.setGetGeneratedKeys(false);
    connection = attempt(() -> config.createConnection("jdbc:sqlite:" + location));
  }

  /** Runs any number of statements. */
  void run(String script) {
    attempt(
        () -> {
          try (Statement statement = connection.createStatement()) {
            return statement.executeUpdate(script);
          }
        });
  }

  /** False if a unique column already has the value. */
  boolean insert(String table, @Nullable Object... values) {
    return update(
            "INSERT INTO "
                + table
                + " VALUES (?"
                + ",?".repeat(values.length - 1)
                + ") ON CONFLICT DO NOTHING",
            values)
        == 1;
  }

  /** Returns how many rows changed. */
  int update(String statement, @Nullable Object... values) {
    return attempt(() -> bind(statement, values).executeUpdate());
  }

  /** For a short query that is run often. */
  void forEach(String query, String argument, Consumer<Row> visitor) {
    attempt(
        () -> {
          try (ResultSet results = bind(query, argument).executeQuery()) {
            return visit(results, visitor);
          }
        });
  }

  /** Streams the rows. A row is valid only during its visit. */
  void forEach(String query, Consumer<Row> visitor) {
    attempt(
        () -> {
          try (Statement statement = connection.createStatement();
              ResultSet results = statement.executeQuery(query)) {
            return visit(results, visitor);
          }
        });
  }

  /** The first column of a short result. */
  List<String> texts(String query) {
    List<String> texts = new ArrayList<>();
    forEach(query, row -> texts.add(row.first()));
    return texts;
  }

  long count(String tableAndCondition) {
    return Long.parseLong(texts("SELECT count(*) FROM " + tableAndCondition).get(0));
  }

  <T> T attempt(Call<T> call) {
    try {
      return call.run();
    } catch (SQLException e) {
      throw new SetupException(failure + " " + e.getMessage(), e);
    }
  }

  @Override
  public void close() {
    attempt(
        () -> {
          connection.close();
          return true;
        });
  }

  private boolean visit(ResultSet results, Consumer<Row> visitor) throws SQLException {
    Row row = new Row(this, results);
    while (results.next()) {
      visitor.accept(row);
    }
    return true;
  }

  private PreparedStatement bind(String text, @Nullable Object... values) throws SQLException {
    PreparedStatement statement = statements.get(text);
    if (statement == null) {
      statement = connection.prepareStatement(text);
      statements.put(text, statement);
    }
    for (int i = 0; i < values.length; i++) {
      statement.setObject(i + 1, values[i]);
    }
    return statement;
  }
}
