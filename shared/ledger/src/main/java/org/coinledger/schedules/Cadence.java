package org.coinledger.schedules;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import java.util.List;
import java.util.Optional;
import org.coinledger.problems.Code;

/** An endless series of instants. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
@JsonSubTypes({
  @JsonSubTypes.Type(value = Cadence.Every.class, name = "every"),
  @JsonSubTypes.Type(value = Cadence.Cron.class, name = "cron")
})
public sealed interface Cadence {
  /**
   * The first instant after this one.
   *
   * @param originMs where a series that does not follow the calendar begins
   */
  Optional<Long> after(long epochMs, long originMs);

  long shortestIntervalMs();

  /** Refuses a cadence that the timer could not keep up with. */
  default void requireNoFasterThan(long tickMs) {
    if (shortestIntervalMs() < tickMs) {
      throw Code.INVALID_FIELD.because(
          (this instanceof Every ? "every" : "pattern")
              + " must leave at least "
              + tickMs
              + " ms between runs, which is how often the timer ticks.");
    }
  }

  /** A fixed length of real time, which no clock change affects. */
  record Every(long intervalMs) implements Cadence {
    @Override
    public Optional<Long> after(long epochMs, long originMs) {
      long steps = Math.max(0, Math.floorDiv(epochMs - originMs, intervalMs) + 1);
      return Optional.of(originMs + steps * intervalMs);
    }

    @Override
    public long shortestIntervalMs() {
      return intervalMs;
    }
  }

  /** A pattern on the wall clock of a time zone. */
  record Cron(String pattern, String zone) implements Cadence {
    @Override
    public Optional<Long> after(long epochMs, long originMs) {
      CronPattern readings = CronPattern.stored(pattern);
      ZoneRules rules = ZoneId.of(zone).getRules();
      Instant instant = Instant.ofEpochMilli(epochMs).truncatedTo(ChronoUnit.SECONDS);
      return (readings.matchesEveryHour()
              ? whenShown(readings, rules, instant)
              : whenFirstReached(readings, rules, instant))
          .map(Instant::toEpochMilli);
    }

    @Override
    public long shortestIntervalMs() {
      return CronPattern.stored(pattern).shortestIntervalMs();
    }

    /** Every new pattern comes here, and is held to the grammar in full. */
    @Override
    public void requireNoFasterThan(long tickMs) {
      CronPattern.parse(pattern);
      Cadence.super.requireNoFasterThan(tickMs);
    }

    /**
     * For times of day: one that is skipped is reached as the gap ends, and none is reached twice.
     */
    private static Optional<Instant> whenFirstReached(
        CronPattern readings, ZoneRules rules, Instant after) {
      LocalDateTime reached = LocalDateTime.ofInstant(after, rules.getOffset(after));
      ZoneOffsetTransition overlap = rules.getTransition(reached);
      if (overlap != null && !after.isBefore(overlap.getInstant())) {
        reached = overlap.getDateTimeBefore().minusSeconds(1);
      }
      return readings
          .after(reached)
          .map(
              reading -> {
                List<ZoneOffset> offsets = rules.getValidOffsets(reading);
                return offsets.isEmpty()
                    ? rules.getTransition(reading).getInstant()
                    : reading.toInstant(offsets.get(0));
              });
    }

    /**
     * For a rhythm within the hour: it goes on through a repeated hour, and has nothing to make up.
     */
    private static Optional<Instant> whenShown(
        CronPattern readings, ZoneRules rules, Instant after) {
      Instant from = after.plusSeconds(1);
      while (true) {
        ZoneOffset offset = rules.getOffset(from);
        Optional<Instant> match =
            readings
                .after(LocalDateTime.ofInstant(from.minusSeconds(1), offset))
                .map(reading -> reading.toInstant(offset));
        ZoneOffsetTransition change = rules.nextTransition(from);
        if (match.isEmpty() || change == null || match.get().isBefore(change.getInstant())) {
          return match;
        }
        from = change.getInstant();
      }
    }
  }
}
