package org.coinledger.schedules;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.coinledger.accounts.AccountId;
import org.coinledger.accounts.Book;
import org.coinledger.operations.Caller;
import org.coinledger.operations.Operation;
import org.coinledger.problems.Code;
import org.coinledger.queue.Capacity;
import org.coinledger.queue.Pipeline;
import org.coinledger.settings.Environment;
import org.coinledger.store.Database;
import org.coinledger.store.Ref;
import org.coinledger.store.Transaction;
import org.coinledger.time.Deadline;
import org.coinledger.time.Duty;
import org.jspecify.annotations.Nullable;

/** Keeps schedules for their owners, and as a duty makes the runs that are due. */
public final class Schedules implements Duty {
  /** What fits one transaction, beside a check of each of the account's cards. */
  private static final int EVICTED_AT_ONCE = 40;

  private final Database database;
  private final RunRecorder recorder;
  private final DueRuns dueRuns;
  private final long tickMs;
  private final int maxPerAccount;
  private final Capacity capacity;

  public Schedules(Database database, Pipeline pipeline, long tickMs, Environment environment) {
    this.database = database;
    this.tickMs = tickMs;
    recorder = new RunRecorder(pipeline.lifecycle(), tickMs);
    dueRuns = new DueRuns(database, recorder);
    maxPerAccount = environment.integer("COIN_MAX_SCHEDULES_PER_ACCOUNT", 100, 1, 1_000);
    capacity = pipeline.capacity();
  }

  /** Makes or replaces a schedule. Asking for what already holds changes nothing. */
  public ScheduleStatus put(Caller caller, ScheduleName name, Plan plan) {
    Book.requireDifferent(name.owner(), plan.transfer().to());
    plan.timing().cadence().requireNoFasterThan(tickMs);
    return database.transact(
        tx -> {
          Schedule stored = tx.find(name.ref()).orElse(null);
          Schedule old = stored == null ? null : stored.rewound(tx.nowMs());
          boolean exists = old != null && !old.isDeleted();
          Schedule next =
              exists
                  ? edit(tx, caller, requireNonNull(old), plan)
                  : create(tx, caller, name, plan, old);
          if (!next.equals(stored)) {
            tx.put(next);
          }
          if (plan.immediately() && next.runs().count() == 0 && RunRecorder.isDue(tx, next)) {
            // Or else making and deleting schedules would be a way around the cap on pending
            // operations.
            capacity.requireRoomInAccount(name.owner(), 1);
            next = recorder.advance(tx, next);
          }
          return ScheduleStatus.of(tx, next);
        });
  }

  public ScheduleStatus get(Caller caller, String id) {
    return database.transact(tx -> ScheduleStatus.of(tx, visible(tx, caller, id)));
  }

  /** By id. */
  public List<ScheduleStatus> list(Caller caller) {
    return database.transact(
        tx -> {
          List<Schedule> all =
              ScheduleRoster.of(tx, caller.account()).schedules(tx).stream()
                  .filter(s -> shows(s, caller))
                  .toList();
          tx.prefetch(
              all.stream()
                  .flatMap(s -> s.runs().last().stream())
                  .map(Operation.KIND::ref)
                  .toList());
          return all.stream().map(schedule -> ScheduleStatus.of(tx, schedule)).toList();
        });
  }

  /** Runs that were already made go on as the operations that they are. */
  public void delete(Caller caller, String id) {
    Ref<Schedule> ref = get(caller, id).schedule().ref();
    database.update(
        tx ->
            tx.find(ref)
                .filter(schedule -> !schedule.isDeleted())
                .ifPresent(schedule -> remove(tx, caller, schedule)));
  }

  /** Deletes those whose card or session has lost its authority, and returns how many. */
  public int deleteUnauthorised(AccountId owner) {
    int deleted = 0;
    int some;
    do {
      some = database.transact(tx -> evict(tx, owner));
      deleted += some;
    } while (some == EVICTED_AT_ONCE);
    return deleted;
  }

  /** The first runs of a pattern after an instant. */
  public List<Long> preview(Cadence.Cron cron, long fromMs, int count) {
    cron.requireNoFasterThan(tickMs);
    return new Timing(cron, 0, null, null).allAfter(fromMs, fromMs).limit(count).toList();
  }

  @Override
  public void run(Deadline deadline) {
    dueRuns.run(deadline);
  }

  /** To pay the same account under the id of a deleted schedule is to carry on with that one. */
  private Schedule create(
      Transaction tx, Caller caller, ScheduleName name, Plan plan, @Nullable Schedule deleted) {
    Schedule schedule = Schedule.start(name, plan, caller, tx.nowMs());
    if (deleted != null && deleted.plan().transfer().to().equals(plan.transfer().to())) {
      schedule = deleted.edited(plan, caller.cardUse(), caller.generation(), tx.nowMs());
    } else if (schedule.course().nextMs() == null) {
      throw Code.INVALID_FIELD.because("endDate lies before the first run.");
    }
    if (ScheduleRoster.of(tx, name.owner()).ids().size() >= maxPerAccount) {
      evict(tx, name.owner());
    }
    tx.put(ScheduleRoster.of(tx, name.owner()).with(name.id(), maxPerAccount));
    return schedule;
  }

  /**
   * What a card changes ends with that card. A session's edit leaves a schedule within its card's
   * limits, unless the card has ended.
   */
  private static Schedule edit(Transaction tx, Caller caller, Schedule old, Plan plan) {
    requireControl(caller, old);
    if (!old.isAuthorised(tx)) {
      return old.stopped().edited(plan, caller.cardUse(), caller.generation(), tx.nowMs());
    }
    return plan.equals(old.plan())
        ? old
        : old.edited(
            plan,
            caller.card() == null ? old.card() : caller.cardUse(),
            caller.generation(),
            tx.nowMs());
  }

  private static int evict(Transaction tx, AccountId owner) {
    List<Schedule> ended =
        ScheduleRoster.of(tx, owner).schedules(tx).stream()
            .filter(schedule -> !schedule.isAuthorised(tx))
            .limit(EVICTED_AT_ONCE)
            .toList();
    ended.forEach(schedule -> remove(tx, new Caller(owner, null), schedule));
    return ended.size();
  }

  private static void remove(Transaction tx, Caller caller, Schedule schedule) {
    requireControl(caller, schedule);
    tx.put(ScheduleRoster.of(tx, caller.account()).without(schedule.name().id()));
    if (schedule.runs().count() == 0) {
      tx.delete(schedule.ref());
    } else {
      tx.put(schedule.deleted(tx.nowMs()));
    }
  }

  private static Schedule visible(Transaction tx, Caller caller, String id) {
    return tx.find(ScheduleName.ref(caller.account(), id))
        .filter(schedule -> shows(schedule, caller))
        .orElseThrow(() -> Code.SCHEDULE_NOT_FOUND.because("You have no schedule with this id."));
  }

  private static boolean shows(Schedule schedule, Caller caller) {
    return !schedule.isDeleted() && caller.sees(schedule.name().owner(), schedule.card());
  }

  private static void requireControl(Caller caller, Schedule schedule) {
    if (!caller.controls(schedule.name().owner(), schedule.card())) {
      throw Code.CARD_SCOPE.because("A limited card changes only the schedules that it made.");
    }
  }
}
