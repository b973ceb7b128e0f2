package org.coinledger.holds;

import java.util.List;
import java.util.stream.Stream;
import org.coinledger.accounts.AccountId;
import org.coinledger.cards.Scope;
import org.coinledger.operations.Admission;
import org.coinledger.operations.Caller;
import org.coinledger.operations.Lane;
import org.coinledger.operations.Lifecycle;
import org.coinledger.operations.Operation;
import org.coinledger.operations.Options;
import org.coinledger.operations.Order;
import org.coinledger.operations.State;
import org.coinledger.operations.Status;
import org.coinledger.operations.Submission;
import org.coinledger.operations.TxId;
import org.coinledger.store.Database;
import org.coinledger.store.Index;
import org.coinledger.store.Page;
import org.coinledger.store.Range;
import org.coinledger.store.Slice;
import org.coinledger.store.Transaction;
import org.coinledger.time.Deadline;
import org.coinledger.time.Duty;
import org.coinledger.time.Millis;

/** Shows holds to their parties, and as a duty queues the release of those that have expired. */
public final class Holds implements Duty {
  public static final int PAGE_SIZE = 20;

  /** What fits one transaction, at two writes a hold. */
  private static final int EXPIRY_PAGE_SIZE = 50;

  private static final long CHECK_AGAIN_MS = 10 * Millis.MINUTE;
  private static final Options EXPIRY = new Options(Millis.DAY, Lane.BULK, null);

  private final Database database;
  private final Lifecycle lifecycle;

  public Holds(Database database, Lifecycle lifecycle) {
    this.database = database;
    this.lifecycle = lifecycle;
  }

  public Hold get(Caller caller, String id) {
    return database
        .find(Hold.KIND.ref(id))
        .filter(hold -> shows(hold, caller))
        .orElseThrow(Hold::notFound);
  }

  /** Those that an account placed and those for it, newest first. */
  public Slice<Hold> list(Caller caller, boolean onlyOpen, Page page) {
    Range[] ranges =
        Stream.of(Index.OWNER, Index.OTHER)
            .flatMap(
                index ->
                    (onlyOpen ? Stream.of(true) : Stream.of(true, false))
                        .map(open -> Hold.of(index, caller.account(), open).descending(page.end())))
            .toArray(Range[]::new);
    long nowMs = database.clock().nowMs();
    return page.slice(database, Hold.KIND, ranges)
        .map(
            found ->
                found.stream()
                    .filter(
                        hold ->
                            shows(hold, caller)
                                && (!onlyOpen || hold.stageAt(nowMs) == Hold.Stage.OPEN))
                    .toList());
  }

  @Override
  public void run(Deadline deadline) {
    Range due = Hold.BY_CHECK.ascending(EXPIRY_PAGE_SIZE).through(database.clock().nowMs());
    database.forEachPage(
        due,
        deadline,
        page ->
            database.update(
                tx -> {
                  List<Hold> holds =
                      tx.load(Hold.KIND, page).stream()
                          .filter(hold -> hold.end() == null && hold.checkAtMs() <= tx.nowMs())
                          .toList();
                  tx.prefetch(
                      holds.stream().map(hold -> Operation.KIND.ref(expiryOf(hold))).toList());
                  holds.forEach(hold -> expire(tx, hold));
                }));
  }

  /**
   * It looks again later, since an operator may cancel the release, or discard it as a dead letter.
   */
  private void expire(Transaction tx, Hold hold) {
    TxId id = expiryOf(hold);
    Submission request =
        new Submission(
            AccountId.SYSTEM,
            new ReleaseHold(hold.id(), Hold.Stage.EXPIRED, null, null),
            null,
            id,
            EXPIRY,
            null);
    Operation release =
        Operation.start(
            id, Order.of(request, tx.nowMs(), 0, null), new Status.Queued(tx.nowMs(), false));
    if (tx.find(release.ref()).map(earlier -> earlier.state() == State.CANCELLED).orElse(true)) {
      lifecycle.begin(tx, Admission.accept(tx, release));
    }
    tx.put(hold.checkedAgainAt(tx.nowMs() + CHECK_AGAIN_MS));
  }

  private static TxId expiryOf(Hold hold) {
    return TxId.derived("expiry", hold.id());
  }

  private static boolean shows(Hold hold, Caller caller) {
    boolean party = caller.account().equals(hold.payer()) || caller.account().equals(hold.payee());
    boolean readsHistory = party && caller.card() != null && caller.card().allows(Scope.HISTORY);
    return readsHistory
        || caller.sees(hold.payer(), hold.card())
        || caller.sees(hold.payee(), null);
  }
}
