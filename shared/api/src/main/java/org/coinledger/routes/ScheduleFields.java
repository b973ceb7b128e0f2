package org.coinledger.routes;

import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import org.coinledger.bank.Bank;
import org.coinledger.http.Call;
import org.coinledger.http.Fields;
import org.coinledger.operations.Lane;
import org.coinledger.operations.Options;
import org.coinledger.schedules.Cadence;
import org.coinledger.schedules.Plan;
import org.coinledger.schedules.Timing;
import org.coinledger.text.Pasted;
import org.coinledger.time.Millis;
import org.coinledger.transfers.Transfer;

/** Reads a schedule from a request's body. */
final class ScheduleFields {
  static final String DEFAULT_ZONE = "UTC";

  private static final long MAX_LIMIT = 1_000_000_000;

  private ScheduleFields() {}

  static Plan plan(Call call, Bank bank) {
    Fields body = call.body();
    // Ignoring either would pay sooner than the caller meant.
    body.forbid(List.of("delay", "runAt"), "does not apply to a schedule; use startDate or offset");
    body.forbid(List.of("expiresAt"), "does not apply to a schedule; use endDate");
    Transfer transfer = TransferRoutes.transfer(call, body);
    Timing timing = timing(body);
    boolean immediately = body.flag("immediately");
    if (immediately && timing.startMs() != null && timing.startMs() > bank.nowMs()) {
      throw body.invalid("immediately", "and a future startDate exclude each other");
    }
    Options asked = PaymentOptions.options(call, bank.pipeline().settings());
    // Many schedules fall due on the hour, and nobody is waiting for them.
    Lane lane = body.has("priority") ? asked.lane() : Lane.BULK;
    return new Plan(
        transfer,
        asked.in(lane),
        timing,
        body.integer("limit", 1, MAX_LIMIT).orElse(null),
        immediately,
        body.flag("paused"));
  }

  static Cadence.Cron cron(Fields body) {
    return new Cadence.Cron(Pasted.trim(body.text("pattern")), zone(body));
  }

  private static Timing timing(Fields body) {
    Long startMs = body.instant("startDate").orElse(null);
    Long endMs = body.instant("endDate").orElse(null);
    if (startMs != null && endMs != null && endMs < startMs) {
      throw body.invalid("endDate", "must not lie before startDate");
    }
    return new Timing(
        cadence(body), body.integer("offset", 0, Millis.YEAR).orElse(0L), startMs, endMs);
  }

  private static Cadence cadence(Fields body) {
    if (body.has("pattern") == body.has("every")) {
      throw body.invalid("pattern", "or every is required, but not both");
    }
    if (body.has("pattern")) {
      return cron(body);
    }
    zone(body); // It has no effect on an interval, but a wrong one is still a mistake.
    return new Cadence.Every(body.integer("every", 1, Millis.YEAR).orElseThrow());
  }

  private static String zone(Fields body) {
    String written = Pasted.trim(body.optionalText("tz").orElse(DEFAULT_ZONE)).replace(' ', '_');
    try {
      return ZoneId.of(
              ZoneId.getAvailableZoneIds().stream()
                  .filter(written::equalsIgnoreCase)
                  .findAny()
                  .orElseGet(() -> written.toUpperCase(Locale.ROOT)))
          .getId();
    } catch (DateTimeException e) {
      throw body.invalid("tz", "must be an IANA time zone, as in Europe/Berlin");
    }
  }
}
