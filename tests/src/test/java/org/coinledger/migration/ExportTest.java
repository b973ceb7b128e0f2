package org.coinledger.migration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.coinledger.migration.Visits.cardInfo;
import static org.coinledger.migration.Visits.historyOf;
import static org.coinledger.migration.Visits.logIn;
import static org.coinledger.migration.Visits.payByCard;

import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.coinledger.accounts.AccountId;
import org.coinledger.accounts.Book;
import org.coinledger.bank.Ports;
import org.coinledger.migration.exports.Exporter;
import org.coinledger.settings.Environment;
import org.coinledger.testing.OnBothBackends;
import org.coinledger.testing.Player;
import org.coinledger.testing.TestBank;
import org.junit.jupiter.api.io.TempDir;

class ExportTest {
  @TempDir Path folder;

  /** From the bank into a data folder, and from there into a new bank of the first one's kind. */
  @OnBothBackends
  void aBankMovesBothWaysUnderOtherMasterKeysWithEverythingIntact(TestBank bank) throws Exception {
    Player alice = bank.register("Zoë \"😀\"");
    Player bob = bank.player();
    bank.mint(alice.id(), 10);
    String card = alice.card();
    alice.post("/api/backup/create").ok();
    String backups = alice.get("/api/backup/list").body();
    Object[] payment = {"toId", bob.id(), "amount", 1};
    alice.with("Idempotency-Key", "rent").post("/api/transfer", payment).ok();
    String bill = bob.post("/api/bill/create", "toId", bob.id(), "amount", 2).text("billId");
    bank.admin().post("/api/admin/queue/pause").ok();
    alice
        .async()
        .post("/api/transfer", "toId", bob.id(), "amount", 3, "txId", "pending")
        .expect(202);
    List<String> history = historyOf(alice);
    Path first = folder.resolve("first.jsonl");
    Path second = folder.resolve("second.jsonl");
    Path between = folder.resolve("between");
    Environment none = new Environment(Map.of());

    Run.on(bank, "export", first).ok();
    Run.of(none, "import", first, "--data", between).ok();
    Run.of(none, "export", second, "--data", between).ok();

    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(first)))
        .isEqualTo("rw-------");
    assertThat(Files.readString(first))
        .doesNotContain(card, alice.session(), bank.ledger().ports().masterKey().get());
    Run.on(bank, "export", first).fails("exists");
    Run.on(bank, "import", first).fails("already has accounts");
    try (TestBank moved = sameKindAs(bank)) {
      Run run = Run.on(moved, "import", second).ok();
      assertThat(run.figures("Coins")).isEqualTo("10.00000000 10.00000000");
      assertThat(run.figures("Pending operations")).isEqualTo("1 1");

      moved.advanceAndTick(Duration.ofMinutes(1));
      Player again = new Player(moved.anonymous(), alice.name(), alice.id(), alice.session());
      assertThat(again.awaitResult("pending").text("state")).isEqualTo("done");
      assertThat(historyOf(again)).hasSize(3).containsAll(history);
      assertThat(again.with("Idempotency-Key", "rent").post("/api/transfer", payment).isReplay())
          .isTrue();
      assertThat(logIn(moved, alice.name(), Player.PASSWORD).card()).isEqualTo(card);
      assertThat(again.get("/api/backup/list").body()).isEqualTo(backups);
      again.post("/api/bill/pay", "billId", bill).ok();
      payByCard(moved, card, bob.id(), 0.5).ok();

      Run.on(moved, "import", second).ok();
      Run.on(moved, "import", first).fails("import of other data");
      assertThat(List.of(again.balance(), moved.balance(bob.id()))).containsExactly("3.5", "6.5");
      assertThat(again.get("/api/rank").each("rankings", "id"))
          .containsExactly(bob.id(), alice.id());
    }
  }

  @OnBothBackends
  void anInterruptedRestoreResumesOnABankThatHadAKeyAndWasUsedMeanwhile(TestBank bank) {
    Path file = folder.resolve("bank.jsonl");
    int crowd = bank.isAws() ? 120 : 2_400;
    Player alice;
    String card;
    try (TestBank old = new TestBank("sqlite")) {
      alice = old.playerWith(5);
      card = alice.card();
      old.ledger()
          .database()
          .update(
              tx -> IntStream.range(0, crowd).forEach(i -> Book.open(tx, new AccountId("0" + i))));
      Run.on(old, "export", file).ok();
    }
    cardInfo(bank, card).expect(404); // This makes the bank draw a data key of its own.
    if (bank.isAws()) {
      Run.on(bank, "import", file).fails("--replace-key");
    }

    Run.interrupted(bank, "import", file, "--replace-key");
    bank.mint(alice.id(), 1);
    Player namesake = bank.register(alice.name().toUpperCase(Locale.ROOT));
    Run resumed = Run.on(bank, "import", file).ok();

    assertThat(resumed.figures("Coins")).isEqualTo("5.00000000 6.00000000");
    assertThat(resumed.out()).contains(namesake.id() + " and " + alice.id());
    assertThat(bank.audit().accounts()).isEqualTo(crowd + 2);
    assertThat(logIn(bank, alice.name(), Player.PASSWORD).balance()).isEqualTo("6");
    assertThat(cardInfo(bank, namesake.card()).text("userId")).isEqualTo(namesake.id());
    payByCard(bank, card, namesake.id(), 6).ok();
  }

  /** Behind the faults, either store is taken for one whose scan is no snapshot. */
  @OnBothBackends
  void anExportDuringWhichMoneyMovedGetsNoTrailerButAPausedBankExports(TestBank bank) {
    Player alice = bank.playerWith(5);
    Player bob = bank.player();
    StringWriter torn = new StringWriter();
    StringWriter whole = new StringWriter();

    assertThatThrownBy(() -> exportAround(bank, torn, () -> alice.pay(bob, 1).ok()))
        .hasMessageContaining("coin queue pause");
    bank.admin().post("/api/admin/queue/pause").ok();
    exportAround(
        bank,
        whole,
        () ->
            bank.logInAgain(alice)
                .async()
                .post("/api/transfer", "toId", bob.id(), "amount", 1)
                .expect(202));

    assertThat(torn.toString()).doesNotContain("\"checksum\"");
    assertThat(whole.toString()).contains("\"checksum\"");
  }

  private static void exportAround(TestBank bank, Writer out, Runnable betweenScans) {
    AtomicInteger scans = new AtomicInteger();
    bank.faults()
        .onRead(
            what -> {
              if (what instanceof Set && scans.incrementAndGet() == 2) {
                betweenScans.run();
              }
            });
    Ports ports = bank.ledger().ports();
    Exporter.export(ports.store(), ports.masterKey(), out);
  }

  private static TestBank sameKindAs(TestBank bank) {
    return new TestBank(bank.isAws() ? "aws-local" : "sqlite");
  }
}
