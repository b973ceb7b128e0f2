package org.coinledger.schedules;

import java.time.DateTimeException;
import java.util.List;
import java.util.stream.Stream;
import org.coinledger.operations.Operation;
import org.coinledger.operations.TxId;
import org.coinledger.problems.Rejection;
import org.coinledger.store.Database;
import org.coinledger.store.IndexEntry;
import org.coinledger.store.Range;
import org.coinledger.store.Transaction;
import org.coinledger.store.UnreadableItemException;
import org.coinledger.time.Deadline;
import org.coinledger.time.Duty;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Makes the runs whose time has come. It reads no other schedule. */
final class DueRuns implements Duty {
  private static final Logger LOG = LoggerFactory.getLogger(DueRuns.class);

  /** What fits one transaction, at two writes and two checks a run, and the note of a skip. */
  private static final int PAGE_SIZE = 24;

  private final Database database;
  private final RunRecorder recorder;

  DueRuns(Database database, RunRecorder recorder) {
    this.database = database;
    this.recorder = recorder;
  }

  @Override
  public void run(Deadline deadline) {
    database
        .find(LastSkip.REF)
        .filter(last -> last.atMs() > database.clock().nowMs() + LastSkip.TOLERANCE_MS)
        .ifPresent(last -> rewindAll(last, deadline));
    Range due = Schedule.BY_NEXT_RUN.ascending(PAGE_SIZE).through(database.clock().nowMs());
    database.forEachPage(due, deadline, this::catchUp);
  }

  private void rewindAll(LastSkip last, Deadline deadline) {
    String after = last.checkedThrough();
    do {
      List<IndexEntry> page =
          database.query(Schedule.BY_NEXT_RUN.ascending(PAGE_SIZE).above(after));
      String through = page.size() < PAGE_SIZE ? null : page.get(PAGE_SIZE - 1).sort();
      database.update(
          tx -> {
            for (Schedule schedule : tx.load(Schedule.KIND, page)) {
              Schedule rewound = schedule.rewound(tx.nowMs());
              if (!rewound.equals(schedule)) {
                tx.put(rewound);
              }
            }
            tx.put(new LastSkip(through == null ? tx.nowMs() : last.atMs(), through));
          });
      after = through;
    } while (after != null && !deadline.passed());
  }

  private void catchUp(List<IndexEntry> page) {
    boolean behind = true;
    for (int round = 0; behind && round <= RunRecorder.GRACE_TICKS; round++) {
      behind = database.transact(tx -> advanceAll(tx, page));
    }
  }

  /** Returns whether any of them is due again. */
  private boolean advanceAll(Transaction tx, List<IndexEntry> page) {
    List<Schedule> schedules = tx.load(Schedule.KIND, page);
    tx.prefetch(schedules.stream().flatMap(DueRuns::likelyRuns).map(Operation.KIND::ref).toList());
    boolean behind = false;
    for (Schedule schedule : schedules) {
      try {
        behind |= RunRecorder.isDue(tx, tx.atomically(() -> recorder.advance(tx, schedule)));
      } catch (DateTimeException | Rejection | UnreadableItemException e) {
        // Such as a time zone that this Java does not know. It must not hold up the others.
        LOG.error("A schedule of account {} cannot run", schedule.name().owner(), e);
      }
    }
    return behind;
  }

  private static Stream<TxId> likelyRuns(Schedule schedule) {
    return Stream.concat(
        schedule.runs().open().stream(), schedule.dueAtMs().map(schedule.name()::runAt).stream());
  }
}
