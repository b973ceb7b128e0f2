package org.coinledger.migration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.awaitility.Awaitility;
import org.coinledger.aws.Secret;
import org.coinledger.settings.Environment;
import org.coinledger.testing.Player;
import org.coinledger.testing.TestBank;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BackupTest {
  @TempDir Path folder;

  @Test
  void aBackupOfABusyBankHasEveryPaymentAcknowledgedBeforeItAndItsOwnKey() throws IOException {
    Path copy = folder.resolve("copy");
    AtomicInteger paid = new AtomicInteger();
    AtomicBoolean done = new AtomicBoolean();
    try (TestBank bank = new TestBank("sqlite")) {
      Player ann = bank.playerWith(1_000_000);
      String card = ann.card();
      CompletableFuture<Void> traffic =
          CompletableFuture.runAsync(
              () -> {
                while (!done.get()) {
                  ann.post("/api/transfer", "toId", "7", "amount", 1).ok();
                  paid.incrementAndGet();
                }
              });
      Awaitility.await().atMost(Duration.ofMinutes(2)).until(() -> paid.get() > 10);
      int before = paid.get();

      Run backup = Run.of(bank.environment(), "backup", copy, "--data", bank.folder());
      done.set(true);
      traffic.join();

      assertThat(backup.ok().out())
          .contains("2 accounts with 1000000.00000000 coins", "Its audit holds");
      assertThat(copy.toFile().list()).containsExactlyInAnyOrder("coin.db", "master.key", "lock");
      Run.of(bank.environment(), "backup", copy, "--data", bank.folder()).fails("never replaces");
      try (TestBank restored =
          new TestBank(
              "sqlite", Secret.MASTER_KEY + "=" + Files.readString(copy.resolve("master.key")))) {
        restored.whileStopped(
            () ->
                assertThat(
                        copy.resolve("coin.db")
                            .toFile()
                            .renameTo(restored.folder().resolve("coin.db").toFile()))
                    .isTrue());

        assertThat(Integer.parseInt(restored.balance("7"))).isBetween(before, paid.get());
        restored.anonymous().post("/api/card/info", "cardCode", card).ok();
      }
    }
  }

  @Test
  void aFolderOfFormatOneIsCopiedAsItIsAndNotWithoutItsKey() throws IOException {
    Path data = Files.createDirectory(folder.resolve("data"));
    Files.copy(Path.of("src/test/resources/formats/1.db"), data.resolve("coin.db"));
    Environment none = new Environment(Map.of());

    Run.of(none, "backup", folder.resolve("keyless"), "--data", data).fails("master key");
    Files.writeString(data.resolve("master.key"), "the master key of a toy bank");
    Run.of(none, "backup", folder.resolve("copy"), "--data", data).ok();

    assertThat(folder.resolve("keyless/coin.db")).doesNotExist();
    assertThat(Run.of(none, "audit", "--data", folder.resolve("copy")).ok().out())
        .isEqualTo(Run.of(none, "audit", "--data", data).out());
    Run.of(none, "backup", folder.resolve("nothing"), "--data", folder.resolve("typo"))
        .fails("There is no database");
    assertThat(folder.resolve("nothing")).doesNotExist();
  }
}
