package org.coinledger.bills;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.coinledger.accounts.AccountId;
import org.coinledger.accounts.Tally;
import org.coinledger.accounts.Totals;
import org.coinledger.limits.OneAtATime;
import org.coinledger.money.Amount;
import org.coinledger.operations.Admission;
import org.coinledger.operations.Caller;
import org.coinledger.problems.Code;
import org.coinledger.secrets.Tokens;
import org.coinledger.settings.Environment;
import org.coinledger.store.Database;
import org.coinledger.store.IndexEntry;
import org.coinledger.store.Page;
import org.coinledger.store.Partition;
import org.coinledger.store.Range;
import org.coinledger.store.Transaction;
import org.coinledger.text.Pasted;
import org.coinledger.time.Deadline;
import org.coinledger.time.Duty;
import org.coinledger.time.Millis;
import org.jspecify.annotations.Nullable;

/** Makes and lists bills, and as a duty takes expired ones off the lists. */
public final class Bills implements Duty {
  public static final int PAGE_SIZE = 10;

  /** What fits one transaction, with a tally and a maker's count for each. */
  private static final int EXPIRY_PAGE_SIZE = 30;

  private final OneAtATime makers = new OneAtATime();
  private final Database database;
  private final Tokens tokens;
  private final BillObserver observer;
  private final int maxOpen;

  public Bills(Database database, Tokens tokens, BillObserver observer) {
    this(database, tokens, observer, new Environment(Map.of()));
  }

  public Bills(Database database, Tokens tokens, BillObserver observer, Environment environment) {
    maxOpen = environment.integer("COIN_MAX_OPEN_BILLS", 1_000, 1, 1_000_000);
    this.database = database;
    this.tokens = tokens;
    this.observer = observer;
  }

  public Bill create(@Nullable AccountId from, AccountId to, Amount amount, BillTime time) {
    Bill bill = Bill.open(tokens.uuid(), from, to, amount, time);
    file(bill);
    return bill;
  }

  /** Stores a new bill. Returns false if an earlier request has stored it under the same id. */
  public boolean file(Bill bill) {
    // All of a maker's bills write its count, and would otherwise conflict again and again.
    return makers.run(
        Objects.requireNonNullElse(bill.filing().maker(), bill.to()), () -> store(bill));
  }

  private boolean store(Bill bill) {
    AtomicBoolean written = new AtomicBoolean();
    return database.transact(
        tx -> {
          Bill earlier = tx.find(bill.ref()).orElse(null);
          if (earlier != null) {
            if (!earlier.asksTheSameAs(bill)) {
              throw Admission.conflict();
            }
            return written.get() && earlier.equals(bill);
          }
          AccountId maker = bill.filing().maker();
          if (maker != null && OpenBills.add(tx, maker, 1) > maxOpen) {
            throw Code.LIMIT_REACHED.because(
                "An account has at most "
                    + maxOpen
                    + " open bills of its making. Cancel some, or give them a shorter time.");
          }
          tx.put(bill);
          Tally.add(tx, bill.to(), Totals.ofOpenBills(1));
          observer.created(tx, bill);
          written.set(true);
          return true;
        });
  }

  /** Its payee or its maker cancels a bill. The billed account only takes it off its own list. */
  public Bill withdraw(Caller caller, String id) {
    return database.transact(
        tx -> {
          Bill bill = tx.find(Bill.KIND.ref(id)).orElseThrow(Bill::notFound);
          AccountId account = caller.account();
          boolean cancels = account.equals(bill.to()) || account.equals(bill.filing().maker());
          if (!cancels && !account.equals(bill.from())) {
            throw Code.FORBIDDEN.because(
                "This bill is neither payable to you nor addressed to you.");
          }
          if (!caller.controls(account, bill.filing().card())) {
            throw Code.CARD_SCOPE.because("A limited card cancels only the bills that it made.");
          }
          if (cancels && bill.stage() == Bill.Stage.PAID) {
            throw Code.TOO_LATE.because("The bill has been paid. Refund the payment instead.");
          }
          if (cancels && bill.stage() == Bill.Stage.OPEN) {
            // An expiry is written down too, so that the answer stands even if this clock is ahead.
            bill.close(
                tx, bill.payableAt(tx.nowMs()) ? Bill.Stage.CANCELLED : Bill.Stage.EXPIRED, null);
          } else if (bill.payableAt(tx.nowMs())) {
            tx.put(bill.dismissed());
          }
          return tx.find(bill.ref()).orElseThrow();
        });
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
    return list(Bill.owedBy(account), page).stream()
        .filter(bill -> !bill.filing().dismissed())
        .toList();
  }

  public List<Bill> owedTo(AccountId account, Page page) {
    return list(Bill.owedTo(account), page);
  }

  @Override
  public void run(Deadline deadline) {
    Range due = Bill.BY_EXPIRY.ascending(EXPIRY_PAGE_SIZE).through(database.clock().nowMs());
    database.forEachPage(due, deadline, page -> database.update(tx -> expire(tx, page)));
  }

  private static void expire(Transaction tx, List<IndexEntry> page) {
    for (Bill bill : tx.load(Bill.KIND, page)) {
      if (bill.stage() == Bill.Stage.OPEN && !bill.payableAt(tx.nowMs())) {
        bill.close(tx, Bill.Stage.EXPIRED, null);
      }
    }
  }

  /** Newest first. A bill of format 1 or of an import is filed under its expiry, and comes last. */
  private List<Bill> list(Partition partition, Page page) {
    long nowMs = database.clock().nowMs();
    long horizonMs = nowMs + Millis.MINUTE;
    List<IndexEntry> entries =
        new ArrayList<>(database.query(partition.descending(page.end()).through(horizonMs)));
    if (entries.size() < page.end()) {
      entries.addAll(
          database.query(partition.descending(page.end() - entries.size()).since(horizonMs + 1)));
    }
    return database
        .load(Bill.KIND, entries.stream().skip(page.end() - page.size()).toList())
        .stream()
        .filter(bill -> bill.payableAt(nowMs))
        .toList();
  }
}
