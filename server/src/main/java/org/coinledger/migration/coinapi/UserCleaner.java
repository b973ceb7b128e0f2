package org.coinledger.migration.coinapi;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.coinledger.accounts.AccountId;
import org.coinledger.logins.Session;
import org.coinledger.logins.Username;
import org.coinledger.secrets.Digests;
import org.coinledger.time.Millis;

/** Stages the users, and the cards, backup codes and sessions that act for them. */
final class UserCleaner {
  private static final int MAX_NAME_LENGTH = 1_000;
  private static final Pattern PAYABLE = Pattern.compile("[0-9]{1,32}");
  private static final Pattern TOKEN_HASH = Pattern.compile("[0-9a-f]{64}");

  /** As seconds this is the year 5138, and as milliseconds 1973. */
  private static final long LAST_EPOCH_SECOND = 100_000_000_000L;

  private final Staging staging;
  private final Findings findings;
  private final Unit unit;
  private final long nowMs;
  private BigDecimal totalSats = BigDecimal.ZERO;
  private long logins;
  private long liveSessions;

  UserCleaner(Staging staging, Findings findings, Unit unit, long nowMs) {
    this.staging = staging;
    this.findings = findings;
    this.unit = unit;
    this.nowMs = nowMs;
  }

  void user(Row row) {
    String id = row.text("id");
    long sats = balance(row, id);
    String name = row.text("username");
    String password = row.text("password");
    boolean named = !name.isEmpty() && name.length() <= MAX_NAME_LENGTH;
    boolean hashed = named && Values.isPasswordHash(password);
    logins += name.isEmpty() ? 0 : 1;
    if (named ? !hashed : !(name + password).isEmpty()) {
      findings.add(named ? Oddity.NO_PASSWORD : Oddity.NO_NAME, id);
    }
    Predicate<String> addAs =
        newId ->
            staging.add(
                "accounts",
                newId,
                sats,
                Values.epochMs(row, "cooldown").orElse(0L),
                Values.epochMs(row, "created_at").orElse(0L),
                named ? name : null,
                named ? new Username(name).folded() : null,
                hashed ? password : null);
    String newId = Values.accountId(id);
    while (!addAs.test(newId)) {
      newId = Values.standIn(newId + row.position());
    }
    if (!newId.equals(id)) {
      findings.add(Oddity.REPLACED_ID, id);
    } else if (!PAYABLE.matcher(id).matches() || id.equals(AccountId.SYSTEM.value())) {
      findings.add(Oddity.ODD_ID, id);
    }
  }

  void card(Row row) {
    code("cards", row.text("code"), row.text("owner_id"));
  }

  void backup(Row row) {
    String owner = row.text("userid");
    code("backups", row.text("code"), owner.isEmpty() ? row.text("user_id") : owner);
  }

  /** Before V2 the token is in plain text, and the time in seconds. */
  void plainSession(Row row) {
    long created = Values.epochMs(row, "created_at").orElse(0L);
    long createdAtMs = created > LAST_EPOCH_SECOND ? created : created * Millis.SECOND;
    if (!row.text("session_id").isEmpty()) {
      session(Digests.sha256Hex(row.text("session_id")), row, createdAtMs + Session.LIFE_MS);
    }
  }

  void hashedSession(Row row) {
    session(row.text("token_hash"), row, Values.epochMs(row, "expires_at").orElse(0L));
  }

  /** Of the balances as the file has them, before any is rounded or set to zero. */
  BigInteger totalSats() {
    return Values.wholeSats(totalSats);
  }

  long logins() {
    return logins;
  }

  long liveSessions() {
    return liveSessions;
  }

  private long balance(Row row, String id) {
    Optional<BigDecimal> exact = row.decimal("coins").map(unit::toSats);
    exact.ifPresent(sats -> totalSats = totalSats.add(sats));
    Optional<Long> sats = exact.flatMap(Values::amount);
    if (sats.isEmpty() && !row.text("coins").isEmpty()) {
      findings.add(Oddity.BAD_BALANCE, id);
    } else if (exact.filter(Values::hasFraction).isPresent()) {
      findings.add(Oddity.ROUNDED_BALANCE, id);
    }
    return sats.orElse(0L);
  }

  private void code(String table, String code, String owner) {
    if (code.isEmpty() || owner.isEmpty() || !staging.add(table, code, Values.accountId(owner))) {
      findings.add(Oddity.BAD_CODE, owner);
    }
  }

  /** Expired ones are staged too, so that the entries do not depend on the time of the run. */
  private void session(String tokenHash, Row row, long expiresAtMs) {
    String owner = row.text("user_id");
    boolean staged =
        TOKEN_HASH.matcher(tokenHash).matches()
            && !owner.isEmpty()
            && staging.add("sessions", tokenHash, Values.accountId(owner), expiresAtMs);
    liveSessions += staged && expiresAtMs > nowMs ? 1 : 0;
  }
}
