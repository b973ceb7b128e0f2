package org.coinledger.bills;

import java.util.List;
import java.util.Optional;
import org.coinledger.accounts.AccountId;
import org.coinledger.accounts.Tally;
import org.coinledger.accounts.Totals;
import org.coinledger.money.Amount;
import org.coinledger.secrets.Tokens;
import org.coinledger.store.Database;
import org.coinledger.store.IndexEntry;
import org.coinledger.store.Page;
import org.coinledger.store.Partition;
import org.coinledger.store.Range;
import org.coinledger.store.Transaction;
import org.coinledger.text.Pasted;
import org.coinledger.time.Deadline;
import org.coinledger.time.Duty;
import org.jspecify.annotations.Nullable;

/** Makes and lists bills, and as a duty takes expired ones off the lists. */
public final class Bills implements Duty {
  public static final int PAGE_SIZE = 10;

  private final Database database;
  private final Tokens tokens;
  private final BillObserver observer;

  public Bills(Database database, Tokens tokens, BillObserver observer) {
    this.database = database;
    this.tokens = tokens;
    this.observer = observer;
  }

  public Bill create(@Nullable AccountId from, AccountId to, Amount amount, BillTime time) {
    Bill bill = Bill.open(tokens.uuid(), from, to, amount, time);
    database.update(
        tx -> {
          if (tx.find(bill.ref()).isEmpty()) {
            tx.put(bill);
            Tally.add(tx, to, Totals.ofOpenBills(1));
            observer.created(tx, bill);
          }
        });
    return bill;
  }

  /** The id that a pasted one means. An imported bill may have capitals of its own. */
  public String idOf(String pasted) {
    String usual = Pasted.code(pasted);
    return usual.equals(pasted) || find(pasted).isEmpty() ? usual : pasted;
  }

  /** A bill in any stage. */
  public Optional<Bill> find(String id) {
    return database.find(Bill.KIND.ref(id));
  }

  public Bill getPayable(String id) {
    return find(id).orElseThrow(Bill::notFound).requirePayableAt(database.clock().nowMs());
  }

  public List<Bill> owedBy(AccountId account, Page page) {
    return list(Bill.owedBy(account), page);
  }

  public List<Bill> owedTo(AccountId account, Page page) {
    return list(Bill.owedTo(account), page);
  }

  @Override
  public void run(Deadline deadline) {
    Range due = Bill.BY_EXPIRY.ascending(40).through(database.clock().nowMs());
    database.forEachPage(due, deadline, page -> database.update(tx -> expire(tx, page)));
  }

  private static void expire(Transaction tx, List<IndexEntry> page) {
    for (Bill bill : tx.load(Bill.KIND, page)) {
      if (bill.stage() == Bill.Stage.OPEN && !bill.payableAt(tx.nowMs())) {
        bill.close(tx, Bill.Stage.EXPIRED, null);
      }
    }
  }

  private List<Bill> list(Partition partition, Page page) {
    long nowMs = database.clock().nowMs();
    return database.load(Bill.KIND, page.of(database, partition.descending(page.end()))).stream()
        .filter(bill -> bill.payableAt(nowMs))
        .toList();
  }
}
