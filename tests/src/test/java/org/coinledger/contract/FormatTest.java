package org.coinledger.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import org.coinledger.problems.SetupException;
import org.coinledger.secrets.Vault;
import org.coinledger.sqlite.SqliteStore;
import org.coinledger.store.Database;
import org.coinledger.store.Format;
import org.coinledger.testing.OnBothBackends;
import org.coinledger.testing.TestBank;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FormatTest {
  @OnBothBackends
  void dataOfALaterReleaseIsRefusedByName(TestBank bank) {
    Database database = bank.ledger().database();
    database.update(tx -> tx.put(new Format(Format.CURRENT + 1)));

    assertThatThrownBy(() -> Format.check(database))
        .isInstanceOf(SetupException.class)
        .hasMessageContaining("Upgrade Coin Ledger");
  }

  @Test
  void aSqliteFileOfALaterReleaseOrAnotherProgramIsLeftAlone(@TempDir Path folder)
      throws Exception {
    Path later = folder.resolve("later.db");
    Path foreign = folder.resolve("foreign ?#.db");
    Path text =
        Files.writeString(
            folder.resolve("text.db"), "not a database, but long enough to look at".repeat(9));
    SqliteStore.open(later).close();
    execute(later, "PRAGMA user_version = " + (Format.CURRENT + 1));
    execute(foreign, "CREATE TABLE users (id TEXT)");
    byte[] before = Files.readAllBytes(foreign);

    assertThatThrownBy(() -> SqliteStore.open(later))
        .hasMessageContaining("format version " + (Format.CURRENT + 1));
    assertThatThrownBy(() -> SqliteStore.open(foreign)).hasMessageContaining("coin import");
    assertThatThrownBy(() -> SqliteStore.open(text)).isInstanceOf(SetupException.class);
    assertThat(foreign).hasBinaryContent(before);
  }

  @Test
  void onlyAWriterMarksAnEarlierFileAsOfThisRelease(@TempDir Path folder) throws Exception {
    Path file = Files.copy(Path.of("src/test/resources/formats/1.db"), folder.resolve("coin.db"));

    SqliteStore.openReadOnly(file).close();
    assertThat(userVersion(file)).isOne();

    SqliteStore.open(file).close();
    assertThat(userVersion(file)).isEqualTo(Format.CURRENT);
  }

  @OnBothBackends
  void anotherMasterKeyIsRefused(TestBank bank) {
    bank.player();
    Vault vault = new Vault(bank.ledger().database(), () -> "another key", bank.ledger().tokens());

    assertThatThrownBy(vault::checkKey)
        .isInstanceOf(SetupException.class)
        .hasMessageContaining("master key");
  }

  private static int userVersion(Path file) throws SQLException {
    try (Connection connection = DriverManager.getConnection("jdbc:sqlite:" + file.toUri());
        Statement statement = connection.createStatement()) {
      return statement.executeQuery("PRAGMA user_version").getInt(1);
    }
  }

  private static void execute(Path file, String sql) throws SQLException {
    try (Connection connection = DriverManager.getConnection("jdbc:sqlite:" + file.toUri());
        Statement statement = connection.createStatement()) {
      statement.execute(sql);
    }
  }
}
