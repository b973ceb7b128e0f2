package org.coinledger.migration.coinapi;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * The current row of a result. SQLite lets any column hold any type, and older generations lack
 * some columns, so each reader says what it makes of the rest.
 */
final class Row {
  /** Short, and with a small exponent, so that arithmetic on it is quick. */
  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?([0-9]{1,40}\\.?[0-9]{0,40}|\\.[0-9]{1,40})([eE][+-]?[0-9]{1,3})?");

  private final Sql sql;
  private final ResultSet results;
  private final Map<String, Integer> columns = new HashMap<>();

  Row(Sql sql, ResultSet results) throws SQLException {
    this.sql = sql;
    this.results = results;
    ResultSetMetaData shape = results.getMetaData();
    for (int i = 1; i <= shape.getColumnCount(); i++) {
      columns.put(shape.getColumnLabel(i).toLowerCase(Locale.ROOT), i);
    }
  }

  /** From 1. */
  int position() {
    return sql.attempt(results::getRow);
  }

  String first() {
    return textAt(1);
  }

  /** Empty for NULL, and for a column that does not exist. */
  String text(String column) {
    Integer index = columns.get(column);
    return index == null ? "" : textAt(index);
  }

  /** Empty for anything but a finite number, stored as such or as text. */
  Optional<BigDecimal> decimal(String column) {
    Integer index = columns.get(column);
    Object value =
        index == null
            ? null
            : sql.attempt(() -> Optional.ofNullable(results.getObject(index))).orElse(null);
    // Java's text for a double is exact enough to give the double back; SQLite's may not be.
    String text = value == null ? "" : value.toString().strip();
    return DECIMAL.matcher(text).matches() ? Optional.of(new BigDecimal(text)) : Optional.empty();
  }

  /** For the staging tables, whose types are known. 0 for NULL. */
  long number(String column) {
    return sql.attempt(() -> results.getLong(requireNonNull(columns.get(column), column)));
  }

  private String textAt(int index) {
    return sql.attempt(() -> Objects.requireNonNullElse(results.getString(index), ""));
  }
}
