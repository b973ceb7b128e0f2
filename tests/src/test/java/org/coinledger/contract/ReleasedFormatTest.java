package org.coinledger.contract;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import org.coinledger.aws.Secret;
import org.coinledger.aws.TableSpec;
import org.coinledger.cli.Coin;
import org.coinledger.testing.Client;
import org.coinledger.testing.OnBothBackends;
import org.coinledger.testing.TestBank;
import org.junit.jupiter.api.Test;

/**
 * formats/ holds a toy bank in format 1, as an export and as a SQLite file. Neither is ever
 * regenerated.
 */
class ReleasedFormatTest {
  private static final String BOB = "294837371975781218";
  private static final String BILL = "bfc716d7-903f-4d93-8aa3-d5fd1e42bfb1";

  @OnBothBackends
  void aBankOfFormatOneGoesOnWhereItStopped(TestBank bank) {
    String target =
        bank.isAws()
            ? "--table=" + bank.environment().required(TableSpec.VARIABLE)
            : "--data=" + bank.folder();
    bank.clock().setTo("2026-12-20T05:00:00Z");
    bank.whileStopped(
        () ->
            assertThat(
                    Coin.commandLine(bank.environment())
                        .execute("import", "src/test/resources/formats/1.jsonl", target))
                .isZero());

    carryOn(bank);
  }

  @Test
  void aSqliteFileOfFormatOneGoesOnWhereItStopped() {
    try (TestBank bank =
        new TestBank("sqlite", Secret.MASTER_KEY + "=the master key of a toy bank")) {
      bank.clock().setTo("2026-12-20T05:00:00Z");
      bank.whileStopped(() -> copy("1.db", bank.folder().resolve("coin.db")));

      carryOn(bank);
      assertThat(bank.audit().ok()).isTrue();
    }
  }

  private static void copy(String fixture, Path target) {
    try {
      Files.copy(
          Path.of("src/test/resources/formats", fixture),
          target,
          StandardCopyOption.REPLACE_EXISTING);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void carryOn(TestBank bank) {
    Client anyone = bank.anonymous();
    Client alice =
        anyone.bearer(
            anyone
                .post("/api/login", "username", "alice", "password", "secret-a")
                .text("sessionId"));

    assertThat(
            alice
                .post("/api/transfer", "toId", BOB, "amount", "0.0004", "txId", "first")
                .ok()
                .isReplay())
        .isTrue();
    assertThat(alice.post("/api/card").text("cardCode"))
        .isEqualTo("d4237994f24f4022ea7e3fb1cafc0992");
    assertThat(alice.get("/api/backup/list").text("backups/0"))
        .isEqualTo("d69796cae284f801a1e74857");
    assertThat(alice.get("/api/operations/wages").each("children", "state"))
        .containsExactly("done", "refused");
    assertThat(alice.get("/api/transactions").each("transactions", "id")).hasSize(3);
    anyone
        .post("/api/bill/pay/card", "cardCode", "14fec8de4fe9296fc154a8d454a9b0dc", "billId", BILL)
        .ok();
    bank.advanceAndTick(Duration.ofDays(366));
    bank.awaitIdle();

    // The first payment, the bill, the delayed payment and one run of the schedule.
    assertThat(bank.balance(BOB)).isEqualTo("0.00053");
  }
}
