package org.coinledger.routes;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.coinledger.http.Json;
import org.coinledger.operations.Lane;
import org.coinledger.operations.Operation;
import org.coinledger.operations.Retry;
import org.coinledger.operations.TxId;
import org.coinledger.schedules.Cadence;
import org.coinledger.schedules.Plan;
import org.coinledger.schedules.Schedule;
import org.coinledger.schedules.ScheduleStatus;
import org.coinledger.schedules.Timing;
import org.jspecify.annotations.Nullable;

/** Schedules as JSON. A view is also a body that a PUT takes, and that changes nothing. */
final class ScheduleViews {
  private static final int NEXT_RUNS = 3;

  private ScheduleViews() {}

  static ObjectNode of(ScheduleStatus status) {
    Schedule schedule = status.schedule();
    ScheduleStatus.End end = status.end();
    List<String> nextRuns = schedule.nextRuns(NEXT_RUNS).stream().map(Json::date).toList();
    ObjectNode view =
        Json.object()
            .put("id", schedule.name().id())
            .put("state", end != null ? "ended" : schedule.plan().paused() ? "paused" : "active")
            .put("endedBecause", end == null ? null : label(end));
    view.setAll(plan(schedule.plan()));
    view.put("byCard", schedule.card() != null)
        .put("createdAt", Json.date(schedule.createdAtMs()))
        .put("runCount", schedule.runs().count())
        .put("nextRunAt", nextRuns.isEmpty() ? null : nextRuns.get(0));
    view.set("nextRuns", Json.texts(nextRuns));
    view.set("lastRun", schedule.runs().last().map(id -> lastRun(id, status)).orElse(null));
    return view.put("lastSkippedAt", date(schedule.runs().lastSkippedAtMs()));
  }

  private static ObjectNode plan(Plan plan) {
    Timing timing = plan.timing();
    Retry retry = plan.options().retry();
    ObjectNode view =
        Json.object()
            .put("toId", plan.transfer().to().value())
            .put("amount", plan.transfer().amount().toString())
            .put("memo", plan.transfer().memo())
            .removeNulls();
    if (timing.cadence() instanceof Cadence.Cron cron) {
      view.put("pattern", cron.pattern()).putNull("every").put("tz", cron.zone());
    } else if (timing.cadence() instanceof Cadence.Every every) {
      view.putNull("pattern")
          .put("every", every.intervalMs())
          .put("tz", ScheduleFields.DEFAULT_ZONE);
    }
    view.put("startDate", date(timing.startMs()))
        .put("endDate", date(timing.endMs()))
        .put("limit", plan.limit())
        .put("offset", timing.offsetMs())
        .put("immediately", plan.immediately())
        .put("paused", plan.paused())
        .put("attempts", retry == null ? 1 : retry.attempts())
        .set("backoff", retry == null ? null : backoff(retry));
    return view.put("priority", plan.options().lane() == Lane.BULK ? "bulk" : "normal")
        .put("resultTTL", plan.options().resultTtlMs());
  }

  private static ObjectNode backoff(Retry retry) {
    ObjectNode view =
        Json.object()
            .put("type", retry.exponential() ? "exponential" : "fixed")
            .put("delay", retry.delayMs());
    return retry.jitterPerMille() == 0
        ? view
        : view.put("jitter", BigDecimal.valueOf(retry.jitterPerMille(), 3).stripTrailingZeros());
  }

  private static ObjectNode lastRun(TxId id, ScheduleStatus status) {
    Optional<Operation> run = Optional.ofNullable(status.lastRun());
    return Json.object()
        .put("txId", id.value())
        .put("at", Json.date(status.schedule().runs().lastAtMs()))
        .put("state", run.map(operation -> operation.state().label()).orElse(null))
        .put(
            "code",
            run.flatMap(Operation::problem).map(problem -> problem.code().name()).orElse(null));
  }

  private static String label(ScheduleStatus.End end) {
    return switch (end) {
      case LIMIT -> "limit";
      case END_DATE -> "endDate";
      case CARD -> "card";
      case SESSION -> "session";
    };
  }

  private static @Nullable String date(@Nullable Long epochMs) {
    return epochMs == null ? null : Json.date(epochMs);
  }
}
