package org.coinledger.migration.coinapi;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.coinledger.accounts.AccountId;
import org.coinledger.migration.Checksum;
import org.coinledger.migration.Entry;
import org.coinledger.migration.Outlook;
import org.coinledger.settings.Resources;
import org.jspecify.annotations.Nullable;

/**
 * The old data, cleaned, in temporary tables. They let SQLite do the sorting and joining on disk,
 * and their file has no name, so it vanishes with the process.
 */
final class Staging implements AutoCloseable {
  /** What each takes in a data folder, as measured for docs/coin-api.md. */
  private static final Map<String, Integer> BYTES_PER_ROW =
      Map.of(
          "accounts", 160,
          "accounts WHERE name IS NOT NULL", 360,
          "cards", 200,
          "backups", 300,
          "sessions", 420,
          "bills", 480,
          "history", 330);

  private static final Pattern PLAIN_NUMBER = Pattern.compile("[1-9][0-9]{0,17}");

  private final Sql sql =
      new Sql(":memory:", "Cannot use temporary space; set TMPDIR to a folder with room.");
  private final Checksum checksum = new Checksum();
  private final PostingCounter postings = new PostingCounter(sql);
  private boolean historyIdsMayRepeat;

  Staging() {
    sql.run(Resources.text("/migration/staging.sql"));
  }

  /** False, and nothing is added, if the table has the id or code already. */
  boolean add(String table, @Nullable Object... values) {
    boolean added = sql.insert(table, values);
    if (added) {
      note(table, values);
    }
    return added;
  }

  /**
   * Checking each id costs more than all else that staging does, so it is done only where the
   * source has not.
   */
  void checkHistoryIds() {
    sql.run("CREATE INDEX history_by_id ON history (id)");
    historyIdsMayRepeat = true;
  }

  boolean hasHistoryId(String id) {
    AtomicBoolean found = new AtomicBoolean();
    if (historyIdsMayRepeat) {
      sql.forEach("SELECT 1 FROM history WHERE id = ?", id, row -> found.set(true));
    }
    return found.get();
  }

  /** The system id sends without a posting, and a row from an account to itself has one. */
  void addHistory(String id, long atMs, String sender, String recipient, long sats) {
    boolean minted = sender.equals(AccountId.SYSTEM.value());
    long recipientNumber = postings.add(recipient, atMs, minted);
    long senderNumber =
        minted || sender.equals(recipient) ? recipientNumber : postings.add(sender, atMs, false);
    sql.update(
        "INSERT INTO history VALUES (?, ?, ?, ?, ?, ?, ?)",
        id,
        atMs,
        shortened(sender),
        shortened(recipient),
        sats,
        senderNumber,
        recipientNumber);
    note("history", id, atMs, sender, recipient, sats);
  }

  /** Reports what only shows across rows. */
  void finish(Findings findings) {
    postings.save();
    sql.run(Resources.text("/migration/finish.sql"));
    report(findings, Oddity.MISSING_ACCOUNT, "SELECT id FROM missing_accounts");
    report(findings, Oddity.EXTRA_CARD, "SELECT owner FROM extra_cards");
    report(
        findings,
        Oddity.SHARED_NAME,
        """
        SELECT id FROM accounts WHERE folded IS NOT NULL
        AND rowid NOT IN (SELECT min(rowid) FROM accounts GROUP BY folded)
        """);
  }

  /** Of the cleaned rows, so it does not depend on what is still in the -wal file. */
  String fingerprint() {
    return checksum.hex();
  }

  Map<String, Integer> sharedNames() {
    Map<String, Integer> holders = new HashMap<>();
    sql.forEach(
        "SELECT folded, count(*) AS n FROM accounts WHERE folded IS NOT NULL GROUP BY 1 HAVING n >"
            + " 1",
        row -> holders.put(row.text("folded"), (int) row.number("n")));
    return holders;
  }

  Outlook outlook() {
    long stranded =
        sql.count(
            """
            accounts WHERE sats > 0 AND (name IS NULL OR password IS NULL)
            AND id NOT IN (SELECT owner FROM cards) AND id NOT IN (SELECT owner FROM backups)
            """);
    long bytes =
        BYTES_PER_ROW.entrySet().stream()
            .mapToLong(rows -> sql.count(rows.getKey()) * rows.getValue())
            .sum();
    return new Outlook(stranded, bytes);
  }

  long entryCount() {
    return Stream.of("accounts", "extra_cards", "backups", "sessions", "bills", "history")
        .mapToLong(sql::count)
        .sum();
  }

  /** An account comes before all that names it. */
  void forEachEntry(Consumer<Entry> action) {
    sql.forEach(OldAccount.QUERY, row -> action.accept(OldAccount.of(row)));
    sql.forEach("SELECT * FROM extra_cards ORDER BY code", row -> action.accept(ExtraCard.of(row)));
    sql.forEach("SELECT * FROM backups ORDER BY rowid", row -> action.accept(OldBackup.of(row)));
    sql.forEach("SELECT * FROM sessions ORDER BY rowid", row -> action.accept(OldSession.of(row)));
    sql.forEach("SELECT * FROM bills ORDER BY rowid", row -> action.accept(OldBill.of(row)));
    sql.forEach(OldRow.QUERY, row -> action.accept(OldRow.of(row)));
  }

  @Override
  public void close() {
    sql.close();
  }

  /** As a number, an id takes less than half the room. */
  private static Object shortened(String account) {
    return PLAIN_NUMBER.matcher(account).matches() ? (Object) Long.valueOf(account) : account;
  }

  private void note(String table, @Nullable Object... values) {
    checksum.add(table);
    Arrays.stream(values).forEach(value -> checksum.add(String.valueOf(value)));
  }

  private void report(Findings findings, Oddity oddity, String query) {
    sql.forEach(query, row -> findings.add(oddity, row.first()));
  }
}
