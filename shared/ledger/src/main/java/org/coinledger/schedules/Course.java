package org.coinledger.schedules;

import org.jspecify.annotations.Nullable;

/**
 * Where a schedule stands in time.
 *
 * @param originMs where intervals are counted from
 * @param passedMs no instant up to this one will run
 * @param nextMs the next run, or null if there is none
 * @param skippedFromMs what it had passed before it last skipped runs, in case the clock was wrong
 */
record Course(long originMs, long passedMs, @Nullable Long nextMs, @Nullable Long skippedFromMs) {
  /** The course of a plan that has made these runs, and has passed this instant. */
  static Course of(Plan plan, Runs runs, long originMs, long passedMs) {
    boolean complete = plan.limit() != null && runs.count() >= plan.limit();
    return new Course(
        originMs,
        passedMs,
        complete ? null : plan.timing().after(passedMs, originMs).orElse(null),
        null);
  }

  static Course begin(Plan plan, Runs runs, long nowMs) {
    Timing timing = plan.timing();
    // Where intervals count from now, the first run is a whole interval away.
    if (timing.startMs() == null) {
      return of(
          plan,
          runs,
          nowMs,
          nowMs + (timing.cadence() instanceof Cadence.Every ? timing.offsetMs() : 0));
    }
    return of(plan, runs, nowMs, timing.startMs() == nowMs ? nowMs - 1 : nowMs);
  }

  /**
   * The course under other times. Moving a daily 09:00 to 10:00 must not pay today again, so the
   * next run keeps at least half an interval from the last.
   */
  Course retimed(Plan before, Plan plan, Runs runs, long nowMs) {
    if (runs.count() == 0) {
      return begin(plan, runs, nowMs);
    }
    Cadence cadence = plan.timing().cadence();
    long origin =
        cadence.equals(before.timing().cadence())
            ? originMs
            : runs.lastAtMs() - plan.timing().offsetMs();
    return of(
        plan, runs, origin, Math.max(nowMs, runs.lastAtMs() + cadence.shortestIntervalMs() / 2));
  }

  Course past(long epochMs, Plan plan, Runs runs) {
    return of(plan, runs, originMs, Math.max(passedMs, epochMs)).skippedFrom(skippedFromMs);
  }

  Course skippedFrom(@Nullable Long epochMs) {
    return new Course(originMs, passedMs, nextMs, epochMs);
  }

  Course withNext(@Nullable Long atMs) {
    return new Course(originMs, passedMs, atMs, skippedFromMs);
  }
}
