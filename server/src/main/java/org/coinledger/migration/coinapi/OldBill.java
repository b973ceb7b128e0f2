package org.coinledger.migration.coinapi;

import java.util.List;
import org.coinledger.accounts.AccountId;
import org.coinledger.accounts.Tally;
import org.coinledger.accounts.Totals;
import org.coinledger.bills.Bill;
import org.coinledger.bills.BillTime;
import org.coinledger.migration.Arrival;
import org.coinledger.migration.Entry;
import org.coinledger.money.Amount;
import org.coinledger.store.Ref;
import org.coinledger.time.Millis;
import org.jspecify.annotations.Nullable;

/**
 * An unpaid bill. One that has expired is written as open too, and the timer closes it.
 *
 * @param time with 0 for an instant that the file does not give
 */
record OldBill(String id, @Nullable AccountId payer, AccountId payee, Amount amount, BillTime time)
    implements Entry {
  static OldBill of(Row row) {
    return new OldBill(
        row.text("id"),
        row.text("payer").isEmpty() ? null : new AccountId(row.text("payer")),
        new AccountId(row.text("payee")),
        new Amount(row.number("sats")),
        new BillTime(row.number("date"), row.number("expires_at")));
  }

  @Override
  public List<Ref<?>> reads() {
    return List.of(Bill.KIND.ref(id), Tally.refFor(payee));
  }

  @Override
  public void write(Arrival arrival) {
    BillTime fresh = BillTime.byDefault(arrival.startedAtMs());
    // The bank forgets a bill some time after its expiry, and that time starts with the import.
    long justExpiredMs = arrival.startedAtMs() - Millis.HOUR;
    BillTime known =
        new BillTime(
            time.dateMs() == 0 ? fresh.dateMs() : time.dateMs(),
            time.expiresAtMs() == 0
                ? fresh.expiresAtMs()
                : Math.max(time.expiresAtMs(), justExpiredMs));
    arrival.tx().put(Bill.open(id, payer, payee, amount, known));
    Tally.add(arrival.tx(), payee, Totals.ofOpenBills(1));
  }
}
