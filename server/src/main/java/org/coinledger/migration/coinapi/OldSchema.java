package org.coinledger.migration.coinapi;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.coinledger.money.Amount;
import org.coinledger.problems.SetupException;

/** Which tables a database has, and what their shapes say about its generation. */
final class OldSchema {
  /** The columns without which a table cannot be read. Only users must exist. */
  private static final Map<String, List<String>> REQUIRED =
      Map.of(
          "users", List.of("id", "coins"),
          "cards", List.of("code", "owner_id"),
          "backups", List.of("code"),
          "sessions", List.of("session_id", "user_id", "created_at"),
          "auth_sessions", List.of("token_hash", "user_id", "expires_at"),
          "bills", List.of("bill_id", "to_id", "amount"),
          "transactions", List.of("id", "from_id", "to_id", "amount"));

  private static final Map<String, String> MONEY =
      Map.of("users", "coins", "transactions", "amount", "bills", "amount");

  private final Sql sql;
  private final Path file;
  private final List<String> tables;
  private final boolean version2;

  /** Refuses a database of another kind. */
  OldSchema(Sql sql, Path file) {
    this.sql = sql;
    this.file = file;
    tables = sql.texts("SELECT lower(name) FROM sqlite_schema WHERE type = 'table'");
    if (!has("users")) {
      throw foreign(
          columns("cells").contains("address") || columns("items").contains("global_key")
              ? "it is a Coin Ledger one. Run coin export on its data folder, and import that"
              : "it has no table users. If it has a -wal file, that must lie beside it");
    }
    REQUIRED.forEach(this::requireColumns);
    List<String> version =
        has("kv") ? sql.texts("SELECT value FROM kv WHERE key = 'schema_version'") : List.of();
    version2 = version.equals(List.of("2"));
    if (!version2 && !version.isEmpty()) {
      throw foreign("its schema_version is not 2, the last that this release knows");
    }
  }

  boolean has(String table) {
    return tables.contains(table);
  }

  /** A table that this generation lacks has no rows. */
  void forEach(String table, Consumer<Row> visitor) {
    if (has(table)) {
      sql.forEach("SELECT * FROM " + table, visitor);
    }
  }

  long count(String table) {
    return has(table) ? sql.count(table) : 0;
  }

  /** As the server made the table. An edited one may have lost its key. */
  boolean hasUniqueHistoryIds() {
    return sql.texts(
                "SELECT lower(name || ' ' || type) FROM pragma_table_info('transactions') WHERE pk")
            .equals(List.of("id text"))
        && sql.count("transactions WHERE id >= x''") == 0; // A blob would read as the same text.
  }

  /** A file made for coins kept its column types when the server changed to sats. */
  Unit evidentUnit() {
    if (version2
        || MONEY.entrySet().stream().allMatch(e -> holdsIntegers(e.getKey(), e.getValue()))) {
      return Unit.SATS;
    }
    BigDecimal[] largest = {BigDecimal.ZERO};
    forEach("users", row -> row.decimal("coins").ifPresent(n -> largest[0] = largest[0].max(n)));
    throw new SetupException(
        ("%s does not say whether it counts coins or sats. The richest account has %s coins with"
             + " --unit coins, and %s with --unit sats. Pass the one that the old server showed.")
            .formatted(file, inCoins(largest[0], Unit.COINS), inCoins(largest[0], Unit.SATS)));
  }

  private static String inCoins(BigDecimal number, Unit unit) {
    return Amount.format(Values.wholeSats(unit.toSats(number)));
  }

  private boolean holdsIntegers(String table, String column) {
    if (!has(table)) {
      return true;
    }
    String declaration = "pragma_table_info('%s') WHERE lower(name) = '%s' AND type LIKE '%%INT%%'";
    return sql.count(declaration.formatted(table, column)) == 1
        && sql.count(
                "%1$s WHERE typeof(%2$s) = 'real' AND %2$s != round(%2$s)".formatted(table, column))
            == 0;
  }

  private void requireColumns(String table, List<String> required) {
    if (has(table) && !columns(table).containsAll(required)) {
      throw foreign("its table " + table + " lacks one of " + String.join(", ", required));
    }
  }

  private List<String> columns(String table) {
    return sql.texts("SELECT lower(name) FROM pragma_table_info('" + table + "')");
  }

  private SetupException foreign(String reason) {
    return new SetupException(file + " is not a Coin API database: " + reason + ".");
  }
}
