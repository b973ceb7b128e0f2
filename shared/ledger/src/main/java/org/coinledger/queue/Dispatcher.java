package org.coinledger.queue;

import java.util.ArrayList;
import java.util.List;
import org.coinledger.accounts.Account;
import org.coinledger.accounts.AccountId;
import org.coinledger.operations.Lane;
import org.coinledger.operations.Operation;
import org.coinledger.operations.State;
import org.coinledger.secrets.Digests;
import org.coinledger.store.Database;
import org.coinledger.store.Transaction;
import org.jspecify.annotations.Nullable;

/** Sends operations to the queue, and chooses each one's message group. */
public final class Dispatcher {
  /** A busy account that had a posting within this time has a consumer at work on it. */
  static final long AT_WORK_MS = 250;

  /** About two postings a second, kept up. */
  private static final int HOT = 16;

  /** The heat of one posting a second, kept up, swings between 5 and 10. */
  private static final int HEAT_PER_RATE = 7;

  /** How many messages a second a busy account should get: fewer than its consumer takes. */
  private static final int BUSY_MESSAGES = 12;

  private final Database database;
  private final OperationQueue queue;
  private final Switchboard switchboard;
  private final int busyRate;

  public Dispatcher(Database database, OperationQueue queue, Switchboard switchboard) {
    this(database, queue, switchboard, 0);
  }

  Dispatcher(Database database, OperationQueue queue, Switchboard switchboard, int busyRate) {
    this.database = database;
    this.queue = queue;
    this.switchboard = switchboard;
    this.busyRate = busyRate;
  }

  public void send(List<Operation> operations) {
    send(operations, switchboard.recent(), "");
  }

  /** The others are sent by their {@link ResultAwaiter}. */
  void sendUnattended(List<Operation> operations) {
    List<Operation> unattended = operations.stream().filter(op -> !op.isAttended()).toList();
    if (!unattended.isEmpty()) {
      send(unattended);
    }
  }

  /** Sends operations that may have been sent before. The queue drops those that it knows. */
  void sendAgain(List<Operation> operations, Control control) {
    send(operations, control, control.resumes() == 0 ? "" : "@" + control.resumes());
  }

  /**
   * Sends an attended operation, and returns true. But most payments of a busy account need no
   * message, because the consumer that a few of them call will {@link BusyAccountSettler gather}
   * the rest.
   */
  boolean sendUnlessGathered(Operation operation, boolean mayHoldBack) {
    Control control = switchboard.recent();
    Account account = serialisedOn(operation);
    boolean busy = isBusy(account, control);
    if (busy && mayHoldBack && needsNoMessage(operation, account)) {
      return false;
    }
    String group = group(account.id().value(), control);
    queue.send(List.of(message(operation, group, "", busy ? account.id() : null)));
    return true;
  }

  private void send(List<Operation> operations, Control control, String suffix) {
    List<Message> messages = new ArrayList<>();
    for (Operation operation : operations) {
      String account =
          operation.isAttended()
              ? serialisedOn(operation).id().value()
              : Workload.of(operation).account();
      messages.add(message(operation, group(account, control), suffix, null));
    }
    queue.send(messages);
  }

  private static Message message(
      Operation operation, String group, String suffix, @Nullable AccountId busyAccount) {
    int resends = operation.tries().resends();
    String deduplicationId = operation.id() + (resends == 0 ? "" : "#" + resends) + suffix;
    Lane lane = operation.order().options().lane();
    return new Message(
        operation.id(), lane, group, deduplicationId, Workload.of(operation), busyAccount);
  }

  /** A FIFO queue works on one batch per group, so few groups mean few consumers. */
  private static String group(String account, Control control) {
    // Hashed, because an imported account id may hold characters that SQS refuses.
    String group = Digests.shorten(Digests.sha256(account));
    int limit = control.concurrency();
    return limit == 0 ? group : "slot-" + Math.floorMod(group.hashCode(), limit);
  }

  /**
   * The payer, whose payments then keep their order. But many payers of one shop would collide on
   * its balance, so a hot payee takes over, and its payments are netted in one batch. Only attended
   * ones move: a caller who waits for each result sets the order itself.
   */
  private Account serialisedOn(Operation attended) {
    AccountId payerId = new AccountId(Workload.of(attended).account());
    AccountId payeeId = attended.order().command().payee().orElse(payerId);
    return database.transact(
        tx -> {
          tx.prefetch(List.of(Account.KIND.ref(payerId), Account.KIND.ref(payeeId)));
          Account payer = accountOf(tx, payerId);
          Account payee = accountOf(tx, payeeId);
          return heatOf(payee) >= HOT && heatOf(payee) > heatOf(payer) ? payee : payer;
        });
  }

  /** Gathering would pass the operator's limits, and overtake what the account has queued. */
  private boolean isBusy(Account account, Control control) {
    return queue.isRemote()
        && busyRate > 0
        && heatOf(account) >= busyRate * HEAT_PER_RATE
        && control.isUnrestricted()
        && database.count(State.QUEUED.of(account.id()).ascending(1)) == 0;
  }

  private boolean needsNoMessage(Operation operation, Account busy) {
    int oneIn = Math.max(4, heatOf(busy) / (HEAT_PER_RATE * BUSY_MESSAGES));
    return database.clock().nowMs() - busy.activity().lastAtMs() < AT_WORK_MS
        && Math.floorMod(operation.order().nonce(), oneIn) != 0;
  }

  private int heatOf(Account account) {
    return account.activity().heatAt(database.clock().nowMs());
  }

  private static Account accountOf(Transaction tx, AccountId id) {
    return tx.find(Account.KIND.ref(id)).orElseGet(() -> Account.empty(id, 0));
  }
}
