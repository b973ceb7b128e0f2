package org.coinledger.crashes;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.HashSet;
import java.util.Set;
import org.awaitility.Awaitility;
import org.coinledger.sqlite.ReadOnlyStore;
import org.coinledger.sqlite.SqliteStore;
import org.coinledger.store.Item;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The upgrade of a format 1 folder runs out of space, is killed, and at last succeeds. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(600)
class UpgradeTest {
  @TempDir Path home;

  @Test
  void theBankIsWholeAfterEveryAttempt() throws Exception {
    Path data = Files.createDirectories(home.resolve("data"));
    Path file = Files.copy(Path.of("src/test/resources/formats/1.db"), data.resolve("coin.db"));
    Files.writeString(data.resolve("master.key"), "the master key of a toy bank");
    enlarge(file);
    Set<Item> before = items(file);

    try (ServerProcess server = new ServerProcess(home, "ulimit -S -f 4096")) {
      assertThat(server.exitStatus()).isOne();
      assertThat(server.output()).contains("MB of free space", "unchanged").doesNotContain("\tat ");
    }
    assertThat(data.resolve("coin.db-upgrade")).doesNotExist();
    try (ServerProcess server = new ServerProcess(home, "")) {
      Awaitility.await()
          .pollInterval(Duration.ofMillis(10))
          .atMost(Duration.ofMinutes(3))
          .until(() -> server.output().contains("Upgraded 40000"));
      server.kill();
    }
    assertThat(items(file)).isEqualTo(before);

    SqliteStore.open(file).close();

    assertThat(data.toFile().list((parent, name) -> name.startsWith("coin")))
        .containsExactly("coin.db");
    assertThat(items(file)).isEqualTo(before);
  }

  private static void enlarge(Path file) throws SQLException {
    try (Connection connection = DriverManager.getConnection("jdbc:sqlite:" + file.toUri());
        Statement statement = connection.createStatement()) {
      statement.execute(
          """
          WITH RECURSIVE numbers(n) AS (VALUES (1) UNION ALL SELECT n + 1 FROM numbers WHERE n < 85000)
          INSERT INTO items (key, version, body, global_key)
          SELECT 'test/' || n, n, '{"text":"' || hex(randomblob(20)) || '"}', 'test' || char(1) || n FROM numbers
          """);
    }
  }

  private static Set<Item> items(Path file) {
    Set<Item> items = new HashSet<>();
    try (ReadOnlyStore store = SqliteStore.openReadOnly(file)) {
      store.scan(Set.of(), items::add);
    }
    return items;
  }
}
