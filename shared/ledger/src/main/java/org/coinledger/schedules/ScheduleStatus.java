package org.coinledger.schedules;

import org.coinledger.operations.Operation;
import org.coinledger.store.Transaction;
import org.jspecify.annotations.Nullable;

/**
 * A schedule as its owner sees it.
 *
 * @param lastRun null if there was none, or if it paid nothing and its result has expired
 */
public record ScheduleStatus(Schedule schedule, @Nullable End end, @Nullable Operation lastRun) {
  /** Why a schedule has no more runs. */
  public enum End {
    LIMIT,
    END_DATE,
    CARD,
    SESSION
  }

  /** The timer learns of a card's end only at the next run, so the card is checked here too. */
  static ScheduleStatus of(Transaction tx, Schedule schedule) {
    Operation lastRun =
        schedule
            .runs()
            .last()
            .flatMap(id -> tx.find(Operation.KIND.ref(id)))
            .filter(run -> run.isPermanent() || !run.resultExpired(tx.nowMs()))
            .orElse(null);
    Long limit = schedule.plan().limit();
    if (limit != null && schedule.runs().count() >= limit) {
      return new ScheduleStatus(schedule, End.LIMIT, lastRun);
    }
    if (!schedule.isAuthorised(tx)) {
      return new ScheduleStatus(
          schedule.stopped(), schedule.card() == null ? End.SESSION : End.CARD, lastRun);
    }
    return new ScheduleStatus(
        schedule, schedule.course().nextMs() == null ? End.END_DATE : null, lastRun);
  }
}
