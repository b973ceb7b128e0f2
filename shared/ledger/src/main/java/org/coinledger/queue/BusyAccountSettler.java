package org.coinledger.queue;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.coinledger.accounts.AccountId;
import org.coinledger.operations.IndexHints;
import org.coinledger.operations.State;
import org.coinledger.operations.TxId;
import org.coinledger.store.Database;
import org.coinledger.store.IndexEntry;
import org.coinledger.store.Key;
import org.coinledger.time.Deadline;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Settles a busy account's waiting payments straight from the index. SQS hands over ten messages of
 * a group at a time, where a transaction has room for 49 transfers. The index lags and so keeps no
 * order, which is why only payments are taken whose callers wait, and set the order themselves.
 */
final class BusyAccountSettler {
  private static final Logger LOG = LoggerFactory.getLogger(BusyAccountSettler.class);

  /**
   * With the other party's account each, and the busy one, they make 99 of DynamoDB's 100 items.
   */
  private static final int PER_TRANSACTION = 49;

  /** Meanwhile the queue holds back every group of the consumer's batch. */
  private static final long TURN_MS = 400;

  private static final int FULL_BATCH = 10;
  private static final int MAX_ENTRIES = 400;

  private final Database database;
  private final BatchSettler settler;

  BusyAccountSettler(Database database, BatchSettler settler) {
    this.database = database;
    this.settler = settler;
  }

  /**
   * Takes a turn at the accounts that these jobs name as busy. It throws nothing: a payment that is
   * not gathered gets a message of its own.
   */
  void gatherFor(List<Job> jobs, Deadline deadline) {
    List<AccountId> busy =
        jobs.stream().flatMap(job -> Stream.ofNullable(job.busyAccount())).distinct().toList();
    // Behind a full batch more messages wait, and they must not pile up.
    long turnMs = jobs.size() < FULL_BATCH ? Math.min(TURN_MS, deadline.remainingMs()) : 0;
    for (AccountId account : busy) {
      try {
        gather(account, Deadline.after(database.clock(), turnMs / busy.size()));
      } catch (RuntimeException e) {
        LOG.warn("A busy account's payments could not be gathered; they come one by one", e);
      }
    }
  }

  private void gather(AccountId account, Deadline turn) {
    Set<Key> taken = new HashSet<>();
    do {
      long sinceMs = database.clock().nowMs() - 2 * ResultAwaiter.MAX_HELD_MS;
      List<Key> keys =
          database.query(State.QUEUED.everyones().ascending(MAX_ENTRIES).since(sinceMs)).stream()
              .filter(entry -> IndexHints.isAttendedFor(entry, account))
              .map(IndexEntry::key)
              .filter(key -> !taken.contains(key))
              .limit(PER_TRANSACTION)
              .toList();
      if (keys.isEmpty()) {
        return;
      }
      taken.addAll(keys);
      settler.settle(keys.stream().map(key -> Job.recorded(new TxId(key.id()), key.id())).toList());
    } while (!turn.passed());
  }
}
