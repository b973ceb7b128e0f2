package org.coinledger.events;

import java.util.List;
import org.coinledger.accounts.Account;
import org.coinledger.accounts.AccountId;
import org.coinledger.accounts.Posting;
import org.coinledger.bills.Bill;
import org.coinledger.bills.BillObserver;
import org.coinledger.errands.Agenda;
import org.coinledger.errands.Appointment;
import org.coinledger.limits.Quota;
import org.coinledger.operations.Operation;
import org.coinledger.operations.OperationObserver;
import org.coinledger.problems.Code;
import org.coinledger.store.Transaction;
import org.coinledger.time.Millis;

/**
 * Records events inside the commit that causes them. A payment has read both of its accounts
 * already, so between unsubscribed accounts this reads nothing and writes nothing.
 */
public final class EventRecorder implements OperationObserver, BillObserver {
  /**
   * Of one maker's bills to one account. More are made, but nobody's inbox is flooded with them.
   */
  private static final Quota BILLS_TOLD =
      new Quota(
          "bills-told",
          60,
          Millis.HOUR,
          leftMs -> Code.RATE_LIMIT_EXCEEDED.because("Too many bills name this account.", leftMs));

  private final Agenda agenda;

  public EventRecorder(Agenda agenda) {
    this.agenda = agenda;
  }

  @Override
  public void finished(Transaction tx, Operation operation) {
    if (isPlainAndUnheard(tx, operation)) {
      return;
    }
    for (Event event : Happenings.of(operation)) {
      if (!isSubscribed(tx, event.account())) {
        // A refusal, or a hold for a payee, does not write the account, and must see it subscribe.
        tx.dependOn(Account.KIND.ref(event.account()));
      }
      if (Happenings.needsNotice(operation, event)) {
        announce(tx, event);
      } else {
        publish(tx, event);
      }
    }
  }

  @Override
  public void created(Transaction tx, Bill bill) {
    if (mayHearOf(tx, bill, bill.to())) {
      publish(tx, Happenings.billCreated(bill, bill.to(), tx.nowMs()));
    }
    AccountId debtor = bill.from();
    if (debtor != null && !debtor.equals(bill.to()) && mayHearOf(tx, bill, debtor)) {
      announce(tx, Happenings.billCreated(bill, debtor, tx.nowMs()));
    }
  }

  /** Publishes a rare event, and keeps it in the inbox too. */
  public void announce(Transaction tx, Event event) {
    tx.put(new Notice(event));
    publish(tx, event);
  }

  private void publish(Transaction tx, Event event) {
    if (isSubscribed(tx, event.account())) {
      PendingEvent pending = new PendingEvent(event, Appointment.atOnce(tx.nowMs()));
      tx.insert(pending); // What it tells of happens once, so there is nothing to read first.
      agenda.book(tx, pending);
    }
  }

  /** A payment between two accounts, ordered by one of them, that nobody listens for. */
  private static boolean isPlainAndUnheard(Transaction tx, Operation operation) {
    List<Posting> postings =
        operation.row().map(row -> row.movement().postings()).orElse(List.of());
    return postings.size() == 2
        && !operation.owner().equals(AccountId.SYSTEM)
        && postings.stream().noneMatch(p -> isSubscribed(tx, p.account()));
  }

  private static boolean mayHearOf(Transaction tx, Bill bill, AccountId account) {
    AccountId maker = bill.filing().maker();
    if (maker == null || maker.equals(account)) {
      return true;
    }
    String pair = maker + "/" + account;
    boolean room = BILLS_TOLD.hasRoom(tx, pair);
    if (room) {
      BILLS_TOLD.take(tx, pair, bill.id().substring(0, 8));
    }
    return room;
  }

  private static boolean isSubscribed(Transaction tx, AccountId account) {
    return tx.find(Account.KIND.ref(account)).filter(Account::subscribed).isPresent();
  }
}
