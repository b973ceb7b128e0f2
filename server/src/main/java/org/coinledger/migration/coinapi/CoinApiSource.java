package org.coinledger.migration.coinapi;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.coinledger.migration.Entry;
import org.coinledger.migration.Figures;
import org.coinledger.migration.Outlook;
import org.coinledger.migration.Source;
import org.coinledger.problems.SetupException;
import org.coinledger.server.Closer;
import org.coinledger.time.Clock;

/** A Coin API database. Balances come from its users, because its history was pruned. */
public final class CoinApiSource implements Source {
  private final Staging staging;
  private final Unit unit;
  private final Figures figures;
  private final Map<String, Integer> sharedNames;
  private final List<String> notes = new ArrayList<>();

  private CoinApiSource(OldSchema old, MoneyOptions options, Staging staging) {
    this.staging = staging;
    unit = options.unit() != null ? options.unit() : old.evidentUnit();
    long nowMs = Clock.SYSTEM.nowMs();
    Findings findings = new Findings();
    UserCleaner users = new UserCleaner(staging, findings, unit, nowMs);
    old.forEach("users", users::user);
    if (!options.zeroBadBalances()) {
      refuseBadBalances(findings);
    }
    old.forEach("cards", users::card);
    old.forEach("backups", users::backup);
    old.forEach("sessions", users::plainSession);
    old.forEach("auth_sessions", users::hashedSession);
    LedgerCleaner ledger = new LedgerCleaner(staging, findings, unit, nowMs);
    old.forEach("bills", ledger::bill);
    if (!old.hasUniqueHistoryIds()) {
      staging.checkHistoryIds();
    }
    old.forEach("transactions", ledger::historyRow);
    staging.finish(findings);
    sharedNames = staging.sharedNames();

    figures =
        new Figures(
            old.count("users"),
            users.totalSats(),
            users.logins(),
            old.count("cards"),
            old.count("backups"),
            users.liveSessions(),
            old.count("bills"),
            old.count("transactions"),
            0,
            BigInteger.ZERO,
            BigInteger.ZERO,
            0,
            0);
    notes.addAll(findings.notes());
    if (old.count("pay_requests") > 0) {
      notes.add("Pay requests, which are not imported: " + old.count("pay_requests"));
    }
  }

  public static Source read(Path file, MoneyOptions options) {
    try (PrivateCopy copy = new PrivateCopy()) {
      copy.fillFrom(file);
      boolean hasLog = PrivateCopy.hasLog(file);
      try (Sql sql =
          new Sql(copy.database().toUri().toString(), file + " is damaged or cut short.")) {
        OldSchema old = new OldSchema(sql, file);
        CoinApiSource source =
            Closer.building(closer -> new CoinApiSource(old, options, closer.add(new Staging())));
        if (!hasLog && sql.texts("PRAGMA journal_mode").contains("wal")) {
          source.notes.add(
              "There is no -wal file beside the database. If the old server left one, the latest"
                  + " payments are in it.");
        }
        return source;
      }
    } catch (IOException e) {
      throw new SetupException("Cannot make a working copy of " + file + ": " + e, e);
    }
  }

  @Override
  public String description() {
    return "a Coin API database that counts " + unit;
  }

  @Override
  public String fingerprint() {
    return staging.fingerprint();
  }

  @Override
  public Figures figures() {
    return figures;
  }

  @Override
  public List<String> notes() {
    return notes;
  }

  @Override
  public Outlook outlook() {
    return staging.outlook();
  }

  @Override
  public List<String> advice() {
    return List.of(
        "If a game server uses CoinCard, set COIN_LEGACY_LOW_FUNDS=true to answer low funds as the"
            + " Coin API 4.7 did. Otherwise CoinCard takes what a player has left when a withdrawal"
            + " exceeds it.");
  }

  @Override
  public Map<String, Integer> sharedNames() {
    return sharedNames;
  }

  @Override
  public Optional<String> dataKey() {
    return Optional.empty();
  }

  @Override
  public long entryCount() {
    return staging.entryCount();
  }

  @Override
  public void forEachEntry(Consumer<Entry> action) {
    staging.forEachEntry(action);
  }

  @Override
  public void close() {
    staging.close();
  }

  /** Setting one to zero changes the money supply, so it takes the operator's word. */
  private static void refuseBadBalances(Findings findings) {
    Optional<String> cases = findings.cases(Oddity.BAD_BALANCE);
    if (cases.isPresent()) {
      throw new SetupException(
          "Accounts whose balance is negative, too large or not a number: "
              + cases.get()
              + ". Check --unit, correct them in a copy of the file, or pass --zero-bad-balances.");
    }
  }
}
