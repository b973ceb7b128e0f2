package org.coinledger.schedules;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.coinledger.problems.Code;
import org.coinledger.problems.Rejection;

/**
 * A cron pattern as a set of readings of a wall clock. What happens when clocks change is decided
 * in {@link Cadence.Cron}. No library reads it, because a term that is dropped in silence, as
 * cron-utils drops the L of 15,L, is a payment that is never made.
 */
final class CronPattern {
  private static final int MAX_LENGTH = 200;
  private static final LocalDateTime ANY_MIDNIGHT = LocalDate.of(2024, 1, 1).atStartOfDay();
  private static final int SAMPLED_RUNS = 32;

  /** The longest wait for any date, which is that for a fifth Monday in February. */
  private static final int HORIZON_YEARS = 40;

  private static final Pattern FREE = Pattern.compile("\\*(/\\+?0*1)?");
  private static final Cache<String, CronPattern> PARSED =
      Caffeine.newBuilder().maximumSize(1_000).executor(Runnable::run).build();

  private final BitSet seconds;
  private final BitSet minutes;
  private final BitSet hours;
  private final BitSet months;
  private final Predicate<LocalDate> dates;
  private final long shortestIntervalMs;

  private CronPattern(List<String> fields) {
    seconds = CronField.SECOND.values(fields.get(0));
    minutes = CronField.MINUTE.values(fields.get(1));
    hours = CronField.HOUR.values(fields.get(2));
    Predicate<LocalDate> days = CronField.days(fields.get(3));
    months = CronField.MONTH.values(fields.get(4));
    Predicate<LocalDate> weekdays = CronField.weekdays(fields.get(5));
    boolean oneIsFree =
        FREE.matcher(fields.get(3)).matches() || FREE.matcher(fields.get(5)).matches();
    dates = oneIsFree ? days.and(weekdays) : days.or(weekdays);
    shortestIntervalMs = measureShortestInterval();
  }

  /** Refuses a text of which any part has no meaning. */
  static CronPattern parse(String text) {
    return PARSED.get(text, given -> new CronPattern(fields(given)));
  }

  /** Also reads the slips that a schedule of format 1 may hold, as they were read then. */
  static CronPattern stored(String text) {
    try {
      return parse(text);
    } catch (Rejection slip) {
      return new CronPattern(LegacyCronPatterns.mend(fields(text)));
    }
  }

  /** The first match after a reading, which must be in whole seconds. */
  Optional<LocalDateTime> after(LocalDateTime reading) {
    LocalDateTime from = reading.plusSeconds(1);
    LocalDate last = from.toLocalDate().plusYears(HORIZON_YEARS);
    for (LocalDate date = from.toLocalDate(); !date.isAfter(last); date = date.plusDays(1)) {
      if (months.get(date.getMonthValue()) && dates.test(date)) {
        Optional<LocalTime> time =
            timeFrom(date.equals(from.toLocalDate()) ? from.toLocalTime() : LocalTime.MIDNIGHT);
        if (time.isPresent()) {
          return time.map(date::atTime);
        }
      }
    }
    return Optional.empty();
  }

  /** Whether the hour is free, as in "hourly" and "every five minutes". */
  boolean matchesEveryHour() {
    return hours.cardinality() == 24;
  }

  long shortestIntervalMs() {
    return shortestIntervalMs;
  }

  private Optional<LocalTime> timeFrom(LocalTime from) {
    for (int h = hours.nextSetBit(from.getHour()); h >= 0; h = hours.nextSetBit(h + 1)) {
      int firstMinute = h == from.getHour() ? from.getMinute() : 0;
      for (int m = minutes.nextSetBit(firstMinute); m >= 0; m = minutes.nextSetBit(m + 1)) {
        int s =
            seconds.nextSetBit(h == from.getHour() && m == from.getMinute() ? from.getSecond() : 0);
        if (s >= 0) {
          return Optional.of(LocalTime.of(h, m, s));
        }
      }
    }
    return Optional.empty();
  }

  private long measureShortestInterval() {
    LocalDateTime run =
        after(ANY_MIDNIGHT)
            .orElseThrow(() -> invalid("names a date that does not exist, so it would never run"));
    long shortestMs = Long.MAX_VALUE;
    // The end in years bounds the work for a rare date.
    LocalDateTime end = run.plusYears(HORIZON_YEARS);
    for (int i = 0; i < SAMPLED_RUNS && run.isBefore(end); i++) {
      LocalDateTime next = after(run).orElseThrow();
      shortestMs = Math.min(shortestMs, Duration.between(run, next).toMillis());
      run = next;
    }
    return shortestMs;
  }

  private static List<String> fields(String text) {
    if (text.length() > MAX_LENGTH) {
      throw invalid("must have at most " + MAX_LENGTH + " characters");
    }
    String usual =
        text.replaceAll("(?U)\\s+", " ").strip().toUpperCase(Locale.ROOT).replace('?', '*');
    List<String> fields = new ArrayList<>(List.of(usual.split(" ", -1)));
    if (fields.size() == 5) {
      fields.add(0, "0");
    }
    if (fields.size() != 6) {
      throw invalid(
          "must have 5 fields (minute, hour, day, month, weekday), or 6 with seconds first");
    }
    return fields;
  }

  private static Rejection invalid(String rule) {
    return Code.INVALID_FIELD.because("pattern " + rule + ".");
  }
}
