package org.coinledger.migration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.coinledger.migration.OldDatabase.SYSTEM;
import static org.coinledger.migration.Visits.cardInfo;
import static org.coinledger.migration.Visits.historyOf;
import static org.coinledger.migration.Visits.logIn;
import static org.coinledger.migration.Visits.payByCard;
import static org.coinledger.migration.Visits.tryLogin;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.coinledger.accounts.Tally;
import org.coinledger.accounts.Totals;
import org.coinledger.bank.Bank;
import org.coinledger.migration.OldDatabase.Generation;
import org.coinledger.migration.coinapi.MoneyOptions;
import org.coinledger.secrets.Digests;
import org.coinledger.settings.Environment;
import org.coinledger.store.StoreUnavailableException;
import org.coinledger.testing.Faults;
import org.coinledger.testing.OnBothBackends;
import org.coinledger.testing.Player;
import org.coinledger.testing.Reply;
import org.coinledger.testing.TestBank;
import org.coinledger.time.Millis;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CoinApiImportTest {
  private static final long COIN = 100_000_000;
  private static final String ALICE = "012345678901234567";
  private static final String BOB = "200";
  private static final String CARD = "a1b2c3d4e5f6";
  private static final String BACKUP = "0123456789abcdef01234567";
  private static final String TOKEN = "ab".repeat(32);

  private final long nowMs = System.currentTimeMillis();

  @TempDir Path folder;

  @OnBothBackends
  void everythingInADecemberDatabaseWorksAfterwardsAndTheFileIsUntouched(TestBank bank)
      throws Exception {
    long claimedAtMs = nowMs - Millis.MINUTE;
    try (OldDatabase old = new OldDatabase(folder, Generation.DEC)) {
      old.user(ALICE, 10 * COIN, "alice", "pw")
          .user(BOB, 2 * COIN, "bob", "señha")
          .account("300", COIN)
          .run("UPDATE users SET cooldown = " + claimedAtMs + " WHERE username = 'alice'")
          .card(CARD, ALICE)
          .add("backups (code, userId)", BACKUP, "300")
          .add("sessions", TOKEN, BOB, nowMs / 1000 - 60, null)
          .add("sessions", "cd".repeat(32), ALICE, nowMs / 1000 - 90_000, null)
          .add("bills", "open-bill", BOB, ALICE, COIN / 2, nowMs - 80 * Millis.DAY)
          .add("bills", "stale-bill", "", ALICE, COIN, nowMs - 91 * Millis.DAY)
          .row("paid", "2025-12-02T10:00:00.123Z", ALICE, BOB, 29_000_000)
          .row("claimed", "2025-12-01T10:00:00.000Z", SYSTEM, ALICE, 100_000);
      Map<Path, String> before = contents();

      Run run = Run.on(bank, "import", old.file()).ok();

      assertThat(contents()).isEqualTo(before).containsKey(Path.of(old.file() + "-wal"));
      assertThat(run.figures("Coins")).isEqualTo("13.00000000 13.00000000");
      assertThat(run.figures("Accounts")).isEqualTo("3 3");
      assertThat(run.figures("Sessions")).isEqualTo("1 1");
      assertThat(run.err()).contains("(100%)");
      assertThat(run.out() + run.err()).doesNotContain(CARD, BACKUP, TOKEN);
    }
    assertThat(Tally.sum(bank.ledger().database()))
        .isEqualTo(new Totals(3, BigInteger.valueOf(13 * COIN), 1, 2, 1));

    Player alice = logIn(bank, "alice", "pw");
    Player bob = new Player(bank.anonymous(), "bob", BOB, TOKEN);
    assertThat(alice.id()).isEqualTo(ALICE);
    assertThat(logIn(bank, "bob", "señha").id()).isEqualTo(BOB);
    bank.anonymous().bearer("cd".repeat(32)).get("/api/claim/status").expect(403);
    assertThat(alice.card()).isEqualTo(CARD);
    assertThat(alice.get("/api/rank").each("rankings", "coins"))
        .containsExactly("10.00000000", "2.00000000", "1.00000000");
    assertThat(alice.post("/api/claim").expect(429).number("lastClaimTs")).isEqualTo(claimedAtMs);

    Reply tx = bank.anonymous().get("/api/tx/paid").ok();
    assertThat(List.of(tx.text("tx/date"), tx.text("tx/from"), tx.text("tx/amountCoins")))
        .containsExactly("2025-12-02T10:00:00.123Z", ALICE, "0.29000000");
    assertThat(bank.anonymous().get("/api/tx/claimed").text("tx/from")).isEqualTo(SYSTEM);
    alice.pay(bob, 0.29, "txId", "paid").fails(409, "TXID_CONFLICT");

    String payment = payByCard(bank, CARD, BOB, 1).ok().txId();
    assertThat(bob.post("/api/bill/list").each("toPay", "id")).containsExactly("open-bill");
    bob.post("/api/bill/pay", "billId", "open-bill").ok();
    bob.post("/api/bill/pay", "billId", "stale-bill").fails(410, "BILL_EXPIRED");
    bob.post("/api/backup/restore", "backupId", BACKUP).ok();
    assertThat(List.of(alice.balance(), bob.balance())).containsExactly("9.5", "3.5");
    assertThat(historyOf(alice)).containsExactly("open-bill", payment, "paid", "claimed");
    assertThat(cardInfo(bank, CARD).number("totalTransactions")).isEqualTo(4);
  }

  @OnBothBackends
  void aDatabaseOfCoinsNeedsItsUnitAndLosesNoSatToFloatingPoint(TestBank bank) throws Exception {
    try (OldDatabase old = new OldDatabase(folder, Generation.COINS)) {
      old.user(ALICE, 0.29, "alice", "pw")
          .account(BOB, 0.7 + 0.1)
          .account("300", -1e-17)
          .add("backups (user_id, code, date)", ALICE, BACKUP, "2025-06-01 12:00:00")
          .add("bills", "bill", null, BOB, "3e-8", nowMs)
          .row("row", "2025-06-01 12:00:00", ALICE, BOB, 0.57);

      Run.on(bank, "import", old.file()).fails("--unit coins", "--unit sats", "0.80000000");
      Run run = Run.on(bank, "import", old.file(), "--unit", "coins").ok();
      Run.on(bank, "import", old.file(), "--unit", "sats").fails("another --unit");

      assertThat(run.figures("Coins")).isEqualTo("1.09000000 1.09000000");
    }
    Player alice = logIn(bank, "alice", "pw");
    alice.post("/api/bill/pay", "billId", "bill").ok();
    assertThat(List.of(alice.balance(), bank.balance(BOB)))
        .containsExactly("0.28999997", "0.80000003");
    assertThat(alice.get("/api/backup/list").text("backups/0")).isEqualTo(BACKUP);
    Reply row = bank.anonymous().get("/api/tx/row");
    assertThat(row.number("tx/amountSats")).isEqualTo(57_000_000);
    assertThat(row.text("tx/date")).isEqualTo("2025-06-01T12:00:00.000Z");
  }

  @OnBothBackends
  void anUpgradedDatabaseHoldsSatsInColumnsMadeForCoins(TestBank bank) throws Exception {
    try (OldDatabase old = new OldDatabase(folder, Generation.UPGRADED)) {
      old.user(ALICE, 1_234_567_890_123_457L, "alice", "pw").add("backups", BACKUP, ALICE);

      Run.on(bank, "import", old.file()).fails("--unit");
      Run.on(bank, "import", old.file(), "--unit", "sats").ok();
    }
    Player heir = bank.player();
    heir.post("/api/backup/restore", "backupId", BACKUP).ok();
    assertThat(heir.balance()).isEqualTo("12345678.90123457");
  }

  @OnBothBackends
  void theEarliestDatabaseHasOnlyBalances(TestBank bank) throws Exception {
    OldDatabase old =
        new OldDatabase(folder, Generation.EARLIEST).account(ALICE, 12.5).account(BOB, null);
    old.close();

    Run run = Run.on(bank, "import", old.file(), "--unit", "coins").ok();

    assertThat(run.out()).contains("no -wal file");
    assertThat(contents()).containsOnlyKeys(old.file());
    assertThat(bank.balance(ALICE)).isEqualTo("12.5");
    assertThat(bank.anonymous().get("/api/totalusers").number("totalUsers")).isEqualTo(2);
  }

  @OnBothBackends
  void aVersion2DatabaseKeepsScryptPasswordsHashedSessionsAndExpiries(TestBank bank)
      throws Exception {
    // From Node: crypto.scryptSync(sha256Hex("secret"), "0123456789abcdef", 32, {N: 16384}).
    String scrypt =
        "s2$16384$MDEyMzQ1Njc4OWFiY2RlZg==$WUSHJ8snU2Ez/GoHBzVQnuflky5RlOnrE2TTO9cpBpo=";
    try (OldDatabase old = new OldDatabase(folder, Generation.V2)) {
      old.add(
              "users (id, coins, username, password, created_at)",
              ALICE,
              5 * COIN,
              "alice",
              scrypt,
              nowMs)
          .user(BOB, 0, "bob", "not yet upgraded")
          .add("auth_sessions", Digests.sha256Hex(TOKEN), BOB, nowMs, nowMs + Millis.HOUR)
          .add("bills", "bill", ALICE, BOB, COIN, nowMs, nowMs + Millis.HOUR)
          .add("pay_requests", "request");

      assertThat(Run.on(bank, "import", old.file()).ok().out()).contains("not imported: 1");
    }
    assertThat(tryLogin(bank, "alice", "wrong").text("passwordCorrect")).isEqualTo("false");
    Player alice = logIn(bank, "alice", "secret");
    Player bob = new Player(bank.anonymous(), "bob", BOB, TOKEN);
    alice.pay(bob, 2).ok();
    assertThat(bob.balance()).isEqualTo("2");
    assertThat(logIn(bank, "bob", "not yet upgraded").id()).isEqualTo(BOB);
    bank.clock().advance(Duration.ofHours(2));
    alice.post("/api/bill/pay", "billId", "bill").fails(410, "BILL_EXPIRED");
  }

  @OnBothBackends
  void noCoinIsDroppedOverOddIdsAndNamesakesKeepTheirLogins(TestBank bank) throws Exception {
    String endless = "9".repeat(5_000);
    try (OldDatabase old = new OldDatabase(folder, Generation.DEC)) {
      old.user("1", COIN, "Ann", "one")
          .user("2", COIN, "ann", "one")
          .user("3", COIN, "ann", "three")
          .user("4", COIN, null, "nameless")
          .add("users (id, coins, username, password)", "5", COIN, "eve", "s2$1073741824$AA$AA")
          .user("6", COIN, "n".repeat(500_000), "pw")
          .account("1.2345678901234568e+17", COIN)
          .account(SYSTEM, COIN)
          .account(null, COIN)
          .account(null, COIN)
          .account("1\u0001\u001b[2J", COIN)
          .user(endless, COIN, "long", "pw")
          .account("7", 10.6)
          .account("8", -5)
          .card(CARD, "1.2345678901234568e+17")
          .card("000000000001", "1")
          .card("000000000002", "1")
          .card("000000000003", "99")
          .row("to-long", "2025-12-01T00:00:00.000Z", "1\u0001\u001b[2J", endless, 1);

      Run.on(bank, "import", old.file(), "--unit", "sats")
          .fails("1 (\"8\")", "--zero-bad-balances");
      Run run = Run.on(bank, "import", old.file(), "--unit", "sats", "--zero-bad-balances").ok();

      assertThat(run.figures("Coins")).isEqualTo("12.00000006 12.00000011");
      assertThat(run.figures("Accounts")).isEqualTo("14 15");
      assertThat(run.out())
          .contains("unusable or repeated: 4", "spelt: 2")
          .doesNotContain("\u001b");
    }
    Player ann = logIn(bank, "Ann", "one");
    assertThat(List.of(ann.id(), logIn(bank, "ann", "one").id(), logIn(bank, "ann", "three").id()))
        .containsExactly("1", "2", "3");
    assertThat(tryLogin(bank, "eve", "pw").text("passwordCorrect")).isEqualTo("false");
    bank.anonymous().post("/api/register", "username", "EVE", "password", "1234").expect(409);
    assertThat(historyOf(ann)).isEmpty();

    Player renamed = logIn(bank, "long", "pw");
    assertThat(historyOf(renamed)).containsExactly("to-long");
    renamed.pay(ann, 1).ok();
    payByCard(bank, CARD, "1", 1).ok();
    payByCard(bank, "000000000002", "99", 0.5).ok();
    assertThat(ann.card()).isEqualTo("000000000001");
    assertThat(ann.balance()).isEqualTo("2.5");
    assertThat(cardInfo(bank, "000000000003").text("coins")).isEqualTo("0.50000000");
    assertThat(bank.balance(SYSTEM)).isEqualTo("1");
  }

  @OnBothBackends
  void dirtyHistoryIsListedOnceARowAndNeverAheadOfNewPayments(TestBank bank) throws Exception {
    String date = "2025-12-01T00:00:00.000Z";
    try (OldDatabase old = new OldDatabase(folder, Generation.DEC)) {
      old.user(ALICE, COIN, "alice", "pw")
          .card(CARD, ALICE)
          .row("future", "2999-01-01T00:00:00.000Z", BOB, ALICE, 1)
          .row("twin-1", date, BOB, ALICE, 7)
          .row("twin-2", date, BOB, ALICE, 7)
          .row("self", date, ALICE, ALICE, 5_000 * COIN)
          .row("undated", "Invalid Date", ALICE, SYSTEM, 1)
          .row("x".repeat(3_000), date, ALICE, BOB, 1)
          .row("negative", date, ALICE, BOB, -1)
          .row("nobody", date, null, BOB, 1)
          .add("bills", "free", null, BOB, 0, nowMs)
          .add("bills", "timeless", ALICE, BOB, 1, null);

      Run run = Run.on(bank, "import", old.file()).ok();

      assertThat(run.figures("History rows")).isEqualTo("8 6");
      assertThat(run.figures("Open bills")).isEqualTo("2 1");
      assertThat(run.out()).contains("2 (\"negative\", \"nobody\")");
    }
    Player alice = logIn(bank, "alice", "pw");
    assertThat(payByCard(bank, CARD, BOB, 0.5).ok().text("date")).doesNotStartWith("2999");
    alice.post("/api/bill/pay", "billId", "timeless").ok();
    List<String> history = historyOf(alice);
    assertThat(history)
        .hasSize(8)
        .startsWith("timeless")
        .endsWith("undated", "self", "twin-2", "twin-1");
    assertThat(history.get(2)).isEqualTo("future");
    bank.anonymous().get("/api/tx/" + history.get(3)).ok();
    assertThat(cardInfo(bank, CARD).number("totalTransactions")).isEqualTo(8);
    bank.advanceAndTick(Duration.ofMinutes(5));
    assertThat(alice.get("/api/rank").each("rankings", "id")).startsWith(BOB, ALICE);
    assertThat(alice.get("/api/user/graph?days=2").ok().text("days/1/balance"))
        .isEqualTo("0.49999999");
  }

  @OnBothBackends
  void aBillThatExpiredYearsAgoSaysSoForNinetyDays(TestBank bank) throws Exception {
    try (OldDatabase old = new OldDatabase(folder, Generation.DEC)) {
      old.account(ALICE, 1).add("bills", "old", BOB, ALICE, 5, 1_600_000_000_000L);
      Run.on(bank, "import", old.file()).ok();
    }

    bank.advanceAndTick(Duration.ofDays(89));
    bank.anonymous().get("/api/bill/old").fails(410, "BILL_EXPIRED");
    bank.advanceAndTick(Duration.ofDays(2));
    bank.anonymous().get("/api/bill/old").fails(404, "BILL_NOT_FOUND");
  }

  @Test
  void aDryRunSaysWhoCannotGetInAndHowMuchDiskItTakes() throws Exception {
    Environment none = new Environment(Map.of());
    Path data = folder.resolve("data");
    Path export = folder.resolve("bank.jsonl");
    try (OldDatabase old = new OldDatabase(folder, Generation.DEC)) {
      old.user("1", 5, "ann", "pw").user("2", 5, "ANN", "pw").account("3", 0);
      old.account("4", 5)
          .card(CARD, "4")
          .account("5", 5)
          .add("backups (code, userId)", BACKUP, "5");
      old.account("6", 5).add("users (id, coins, username)", "7", 5, "no password");
      for (int i = 0; i < 2_000; i++) {
        old.row(
            new UUID(i * 0x9e3779b97f4a7c15L, i).toString(),
            "2025-12-01T00:00:00.000Z",
            ALICE,
            BOB,
            3);
      }
      Run rehearsal = Run.of(none, "import", old.file(), "--data", data, "--dry-run").ok();
      Run run = Run.of(none, "import", old.file(), "--data", data).ok();
      Run.of(none, "export", export, "--data", data).ok();

      assertThat(rehearsal.out())
          .contains("backup code): 2.", "coin account link ID", " MB of disk");
      assertThat(run.out()).contains("COIN_LEGACY_LOW_FUNDS").doesNotContain("had arrived");
      for (Path file : List.of(old.file(), export)) {
        try (Source source = Sources.open(file, new MoneyOptions(null, false))) {
          assertThat(source.outlook().strandedAccounts()).isEqualTo(2);
          assertThat(source.outlook().folderBytes())
              .isCloseTo(Files.size(data.resolve("coin.db")), withinPercentage(25));
        }
      }
    }
  }

  @OnBothBackends
  void anInterruptedImportResumesAndLeavesAloneWhatWasDoneMeanwhile(TestBank bank)
      throws Exception {
    int crowd = bank.isAws() ? 50 : 1_000;
    OldDatabase old = new OldDatabase(folder, Generation.DEC);
    old.user(ALICE, 10 * COIN, "alice", "pw").card(CARD, ALICE);
    for (int i = 0; i < crowd; i++) {
      old.account("7000" + i, 1);
    }
    old.user(BOB, 2 * COIN, "bob", "pw")
        .add("backups (code, userId)", BACKUP, "70000")
        .add("sessions", TOKEN, BOB, nowMs / 1000, null)
        .row("order-1", "2025-12-01T00:00:00.000Z", ALICE, BOB, 3);

    Run.interrupted(bank, "import", old.file());
    Run.on(bank, "export", folder.resolve("half.jsonl")).fails("part of an import");
    assertThat(Run.on(bank, "audit").ok().err()).contains("part of an import", "import again");
    assertThat(bank.balance(BOB)).isEqualTo("0");
    Player alice = logIn(bank, "alice", "pw");
    alice.post("/api/transfer", "toId", BOB, "amount", 4, "txId", "order-1").ok();
    alice.post("/api/card/reset").ok();
    Player newcomer = bank.register("bob");
    bank.advanceAndTick(Duration.ofMinutes(2));
    old.close(); // Folding the log into the file changes its bytes, but not its data.

    Run resumed = Run.on(bank, "import", old.file()).ok();

    assertThat(resumed.out())
        .contains(
            "An earlier run wrote",
            "before their owner had arrived: 1 (\"bob of " + newcomer.id() + " and " + BOB);
    assertThat(Run.on(bank, "audit").ok().err()).isEmpty();
    Player bob = new Player(bank.anonymous(), "bob", BOB, TOKEN);
    assertThat(List.of(alice.balance(), bob.balance())).containsExactly("6", "6");
    assertThat(historyOf(bob)).hasSize(2).startsWith("order-1").isEqualTo(historyOf(alice));
    assertThat(logIn(bank, "bob", "pw").id()).isEqualTo(BOB);
    assertThat(bank.logInAgain(newcomer).balance()).isEqualTo("0");
    bob.post("/api/backup/restore", "backupId", BACKUP).ok();
    bob.post("/api/logout").ok();

    Run again = Run.on(bank, "import", old.file()).ok();

    assertThat(again.out()).contains("has imported this file before");
    assertThat(bank.audit().totalSats()).isEqualTo(12 * COIN + crowd);
    assertThat(bank.balance(BOB)).isEqualTo("6.00000001");
    cardInfo(bank, CARD).expect(404);
    bob.get("/api/claim/status").expect(403);
    alice.post("/api/backup/restore", "backupId", BACKUP).fails(404, "BACKUP_NOT_FOUND");
  }

  @OnBothBackends
  void aDryRunWritesNothingAndABankWithAccountsIsRefused(TestBank bank) throws Exception {
    try (OldDatabase old = new OldDatabase(folder, Generation.DEC).account(ALICE, COIN)) {
      Run dry = Run.on(bank, "import", old.file(), "--dry-run").ok();
      assertThat(dry.figures("Coins")).isEqualTo("1.00000000");
      assertThat(bank.audit().accounts()).isZero();

      bank.player();

      Run.on(bank, "import", old.file(), "--dry-run").fails("already has accounts");
      Run.on(bank, "import", old.file()).fails("already has accounts");
      assertThat(bank.audit().accounts()).isOne();
    }
  }

  @OnBothBackends
  void aCommitWhoseReplyIsLostIsNotWrittenAgain(TestBank bank) throws Exception {
    AtomicBoolean lost = new AtomicBoolean();
    bank.faults()
        .afterCommit(
            writes -> {
              if (Faults.puts(writes, "account", ALICE) && !lost.getAndSet(true)) {
                throw new StoreUnavailableException("The reply was lost", null);
              }
            });
    Bank ledger = bank.ledger();
    try (OldDatabase old = new OldDatabase(folder, Generation.DEC).account(ALICE, COIN);
        Source source = Sources.open(old.file(), new MoneyOptions(null, false))) {
      Target target = new Target(ledger.database(), ledger.ports().masterKey(), false);
      Loader.load(source, target, 100, done -> {});
    }
    assertThat(lost).isTrue();
    assertThat(bank.balance(ALICE)).isEqualTo("1");
  }

  /** Leaves out the -shm file: closing it would drop the locks of this process's connection. */
  private Map<Path, String> contents() throws IOException {
    Map<Path, String> contents = new HashMap<>();
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.toList()) {
        boolean shared = file.toString().endsWith("-shm");
        contents.put(
            file, shared ? "" : Digests.sha256Hex(Arrays.toString(Files.readAllBytes(file))));
      }
    }
    return contents;
  }
}
