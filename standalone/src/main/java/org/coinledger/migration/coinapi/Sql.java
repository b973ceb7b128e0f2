package org.coinledger.migration.coinapi;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Collections;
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
  private final Map<String, PreparedStatement> inserts = new HashMap<>();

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
  boolean insert(String table, List<@Nullable Object> values) {
    return attempt(
        () -> {
          PreparedStatement insert = inserts.get(table);
          if (insert == null) {
            String marks = String.join(",", Collections.nCopies(values.size(), "?"));
            insert =
                connection.prepareStatement(
                    "INSERT INTO " + table + " VALUES (" + marks + ") ON CONFLICT DO NOTHING");
            inserts.put(table, insert);
          }
          for (int i = 0; i < values.size(); i++) {
            insert.setObject(i + 1, values.get(i));
          }
          return insert.executeUpdate() == 1;
        });
  }

  /** Streams the rows. A row is valid only during its visit. */
  void forEach(String query, Consumer<Row> visitor) {
    attempt(
        () -> {
          try (Statement statement = connection.createStatement();
              ResultSet results = statement.executeQuery(query)) {
            Row row = new Row(this, results);
            while (results.next()) {
              visitor.accept(row);
            }
            return true;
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
}
