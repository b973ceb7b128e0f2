package org.coinledger.schedules;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.coinledger.cards.CardUse;
import org.coinledger.operations.Caller;
import org.coinledger.operations.SpendingAuthority;
import org.coinledger.store.Index;
import org.coinledger.store.IndexKey;
import org.coinledger.store.Kind;
import org.coinledger.store.Partition;
import org.coinledger.store.Ref;
import org.coinledger.store.Stored;
import org.coinledger.store.Transaction;
import org.coinledger.time.Millis;
import org.jspecify.annotations.Nullable;

/**
 * A payment that repeats. Every run is recorded by the write that moves this item on, so timers
 * that race make it once.
 *
 * @param card the card with which it ends, if any
 * @param discardAtMs set once it is deleted: until then it is kept, unseen, for what it has paid
 * @param generation that of the session with which it ends, if it has no card
 */
public record Schedule(
    ScheduleName name,
    Plan plan,
    @Nullable CardUse card,
    long createdAtMs,
    Course course,
    Runs runs,
    long discardAtMs,
    @JsonInclude(JsonInclude.Include.NON_DEFAULT) int generation)
    implements Stored {
  public static final Kind<Schedule> KIND = new Kind<>("schedule", Schedule.class);

  /** Those that have a next run, by its time. */
  static final Partition BY_NEXT_RUN = Index.GLOBAL.partition("schedules");

  public Schedule(
      ScheduleName name,
      Plan plan,
      @Nullable CardUse card,
      long createdAtMs,
      Course course,
      Runs runs,
      long discardAtMs) {
    this(name, plan, card, createdAtMs, course, runs, discardAtMs, 0);
  }

  static Schedule start(ScheduleName name, Plan plan, Caller maker, long nowMs) {
    Course course = Course.begin(plan, Runs.NONE, nowMs);
    return new Schedule(
            name, plan, maker.cardUse(), nowMs, course, Runs.NONE, FOREVER, maker.generation())
        .firstRunAt(nowMs);
  }

  /** The coming runs. The first may be overdue. */
  public List<Long> nextRuns(int count) {
    long left = plan.limit() == null ? count : Math.min(count, plan.limit() - runs.count());
    return dueAtMs()
        .map(next -> Stream.concat(Stream.of(next), runsAfter(next)).limit(left).toList())
        .orElse(List.of());
  }

  Optional<Long> dueAtMs() {
    return plan.paused() || isDeleted() ? Optional.empty() : Optional.ofNullable(course.nextMs());
  }

  Stream<Long> runsAfter(long epochMs) {
    return plan.timing().allAfter(Math.max(epochMs, course.passedMs()), course.originMs());
  }

  boolean isDeleted() {
    return discardAtMs != FOREVER;
  }

  boolean isAuthorised(Transaction tx) {
    return SpendingAuthority.stands(tx, name.owner(), card, generation);
  }

  /** Under another plan. A run that is due stays due; those of a time at rest are not made up. */
  Schedule edited(Plan next, @Nullable CardUse nextCard, int nextGeneration, long nowMs) {
    Course moved =
        next.timing().inStepWith(plan.timing())
            ? course.past(dueAtMs().isPresent() ? course.passedMs() : nowMs, next, runs)
            : course.retimed(plan, next, runs, nowMs);
    return new Schedule(
            name,
            next,
            nextCard,
            createdAtMs,
            moved.skippedFrom(null),
            runs,
            FOREVER,
            nextGeneration)
        .firstRunAt(nowMs);
  }

  /** With every instant up to this one dealt with. */
  Schedule past(long epochMs, Runs made) {
    return with(course.past(epochMs, plan, made), made, discardAtMs);
  }

  /**
   * With every instant up to now given up. Skips with less than an hour of runs between them count
   * as one.
   */
  Schedule skipping(long nowMs) {
    Long lastMs = runs.lastSkippedAtMs();
    Long earlierMs =
        lastMs != null && course.passedMs() - lastMs < Millis.HOUR ? course.skippedFromMs() : null;
    Runs made = runs.skipping(nowMs);
    return with(
        course
            .past(nowMs, plan, made)
            .skippedFrom(Objects.requireNonNullElse(earlierMs, course.passedMs())),
        made,
        discardAtMs);
  }

  /**
   * Takes back a skip to a time that has not come: the clock was ahead. It goes back no further
   * than the skip began, so a clock that is behind brings back no instant that was paid.
   */
  Schedule rewound(long nowMs) {
    Long fromMs = course.skippedFromMs();
    if (fromMs == null || course.passedMs() <= nowMs + LastSkip.TOLERANCE_MS) {
      return this;
    }
    long passedMs = Math.max(fromMs, nowMs);
    Runs made = runs.clampedTo(passedMs);
    return with(
        Course.of(plan, made, course.originMs(), passedMs).skippedFrom(fromMs), made, discardAtMs);
  }

  Schedule stopped() {
    return with(course.withNext(null), runs, discardAtMs);
  }

  /** Remembered for a day, and for as long as its last payment covers. */
  Schedule deleted(long nowMs) {
    Timing timing = plan.timing();
    long coveredMs =
        new Timing(timing.cadence(), timing.offsetMs(), timing.startMs(), null)
            .after(course.passedMs(), course.originMs())
            .orElse(nowMs);
    return with(course, runs, Math.max(nowMs + Millis.DAY, coveredMs));
  }

  private Schedule with(Course next, Runs made, long discardAt) {
    return new Schedule(name, plan, card, createdAtMs, next, made, discardAt, generation);
  }

  private Schedule firstRunAt(long nowMs) {
    return plan.immediately() && runs.count() == 0 && plan.timing().reaches(nowMs)
        ? with(course.withNext(nowMs), runs, discardAtMs)
        : this;
  }

  @Override
  public Ref<Schedule> ref() {
    return name.ref();
  }

  @Override
  public List<IndexKey> indexKeys() {
    return dueAtMs().map(atMs -> BY_NEXT_RUN.at(atMs, name.digest())).stream().toList();
  }

  @Override
  public int formatVersion() {
    return generation > 0
        ? 2
        : Math.max(plan.transfer().formatVersion(), plan.options().formatVersion());
  }
}
