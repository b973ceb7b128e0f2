package org.coinledger.migration.coinapi;

import java.math.BigDecimal;
import java.util.Optional;
import org.coinledger.accounts.AccountId;
import org.coinledger.bills.BillTime;

/** Stages the bills and the history. */
final class LedgerCleaner {
  private final Staging staging;
  private final Findings findings;
  private final Unit unit;
  private final long nowMs;
  private long previousRowAtMs;

  LedgerCleaner(Staging staging, Findings findings, Unit unit, long nowMs) {
    this.staging = staging;
    this.findings = findings;
    this.unit = unit;
    this.nowMs = nowMs;
  }

  void bill(Row row) {
    String id = row.text("bill_id");
    String payer = row.text("from_id");
    String payee = row.text("to_id");
    long sats = row.decimal("amount").map(unit::toSats).flatMap(Values::amount).orElse(0L);
    Optional<Long> dateMs = Values.epochMs(row, "date");
    // Before V2 a bill was deleted 90 days after its date, whatever its maker had asked for.
    Optional<Long> expiresAtMs =
        Values.epochMs(row, "expires_at").or(() -> dateMs.map(ms -> ms + BillTime.DEFAULT_LIFE_MS));
    boolean staged =
        Values.fitsKey(id)
            && sats > 0
            && !payee.isEmpty()
            && !payee.equals(AccountId.SYSTEM.value())
            && staging.add(
                "bills",
                id,
                payer.isEmpty() ? null : Values.accountId(payer),
                Values.accountId(payee),
                sats,
                dateMs.orElse(null),
                expiresAtMs.orElse(null));
    if (!staged) {
      findings.add(Oddity.BAD_BILL, id);
    } else if (expiresAtMs.isEmpty()) {
      findings.add(Oddity.UNDATED_BILL, id);
    } else if (expiresAtMs.get() <= nowMs) {
      findings.add(Oddity.EXPIRED_BILL, id);
    }
  }

  void historyRow(Row row) {
    String id = row.text("id");
    String sender = row.text("from_id");
    String recipient = row.text("to_id");
    Optional<BigDecimal> exact = row.decimal("amount").map(unit::toSats);
    Optional<Long> sats = exact.flatMap(Values::amount);
    if (sats.isEmpty() || sender.isEmpty() || recipient.isEmpty()) {
      findings.add(Oddity.BAD_ROW, id);
      return;
    }
    if (exact.filter(Values::hasFraction).isPresent()) {
      findings.add(Oddity.ROUNDED_ROW, id);
    }
    long atMs = dateOf(row, id);
    String from = Values.accountId(sender);
    String to = Values.accountId(recipient);
    String newId = id;
    while (!Values.fitsKey(newId) || staging.hasHistoryId(newId)) {
      newId = Values.standIn(newId + row.position());
    }
    staging.addHistory(newId, atMs, from, to, sats.get());
    if (!newId.equals(id)) {
      findings.add(Oddity.RENAMED_ROW, id);
    }
  }

  private long dateOf(Row row, String id) {
    Values.epochMs(row, "date")
        .ifPresentOrElse(
            atMs -> previousRowAtMs = atMs, () -> findings.add(Oddity.UNDATED_ROW, id));
    return previousRowAtMs;
  }
}
