package org.coinledger.schedules;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A random pattern of the grammar in docs/schedules.md. Its text and its meaning are made side by
 * side, so the meaning owes nothing to a parser.
 */
final class RandomCron {
  private static final List<String> MONTHS =
      List.of(
          "", "Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec");
  private static final List<String> WEEKDAYS =
      List.of("Sun", "Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun");

  /** The rarest date, a fifth Monday in February, can be 40 years away. */
  private static final int HORIZON_YEARS = 41;

  private final Random random;
  private final boolean hasSeconds;
  private final Term<Integer> seconds;
  private final Term<Integer> minutes;
  private final Term<Integer> hours;
  private final Term<LocalDate> days;
  private final Term<Integer> months;
  private final Term<LocalDate> weekdays;

  private record Term<T>(String text, Predicate<T> matches) {
    boolean isFree() {
      return List.of("*", "?", "*/1").contains(text);
    }
  }

  @FunctionalInterface
  private interface Maker<T> {
    Term<T> make();
  }

  RandomCron(Random random) {
    this.random = random;
    hasSeconds = random.nextInt(3) == 0;
    seconds = hasSeconds ? field(() -> numbers(0, 59, List.of())) : new Term<>("0", s -> s == 0);
    minutes = field(() -> numbers(0, 59, List.of()));
    hours = field(() -> numbers(0, 23, List.of()));
    days = field(this::day);
    months = field(() -> numbers(1, 12, MONTHS));
    weekdays = field(this::weekday);
  }

  String text() {
    return (hasSeconds ? seconds.text + " " : "")
        + String.join(" ", minutes.text, hours.text, days.text, months.text, weekdays.text);
  }

  /** By trying every day, and every second of a day that matches. Empty if it never runs. */
  List<LocalDateTime> after(LocalDateTime from, int count) {
    List<LocalDateTime> runs = new ArrayList<>();
    LocalDate end = from.toLocalDate().plusYears(HORIZON_YEARS);
    for (LocalDate date = from.toLocalDate(); date.isBefore(end); date = date.plusDays(1)) {
      if (!matches(date)) {
        continue;
      }
      end = date.plusYears(HORIZON_YEARS);
      for (int s = 0; s < 86_400; s++) {
        if (hours.matches.test(s / 3600)
            && minutes.matches.test(s / 60 % 60)
            && seconds.matches.test(s % 60)
            && date.atStartOfDay().plusSeconds(s).isAfter(from)) {
          runs.add(date.atStartOfDay().plusSeconds(s));
          if (runs.size() == count) {
            return runs;
          }
        }
      }
    }
    return runs;
  }

  private boolean matches(LocalDate date) {
    boolean byDay = days.matches.test(date);
    boolean byWeekday = weekdays.matches.test(date);
    return months.matches.test(date.getMonthValue())
        && (days.isFree() || weekdays.isFree() ? byDay && byWeekday : byDay || byWeekday);
  }

  private <T> Term<T> field(Maker<T> maker) {
    if (random.nextInt(3) == 0) {
      return new Term<>(random.nextInt(8) == 0 ? "?" : "*", any -> true);
    }
    List<Term<T>> terms =
        IntStream.range(0, random.nextBoolean() ? 1 : random.nextInt(2, 4))
            .mapToObj(i -> maker.make())
            .toList();
    return new Term<>(
        terms.stream().map(Term::text).collect(Collectors.joining(",")),
        terms.stream().map(Term::matches).reduce(Predicate::or).orElseThrow());
  }

  private Term<LocalDate> day() {
    if (random.nextInt(4) == 0) {
      int back = random.nextBoolean() ? 0 : random.nextInt(1, 31);
      return new Term<>(
          back == 0 ? anyCase("L") : "L-" + back,
          date -> date.getDayOfMonth() == date.lengthOfMonth() - back);
    }
    Term<Integer> term = numbers(1, 31, List.of());
    return new Term<>(term.text, date -> term.matches.test(date.getDayOfMonth()));
  }

  private Term<LocalDate> weekday() {
    int day = random.nextInt(8);
    int week = random.nextInt(1, 6);
    Predicate<LocalDate> onDay = date -> date.getDayOfWeek().getValue() % 7 == day % 7;
    return switch (random.nextInt(6)) {
      case 0 ->
          new Term<>(
              spell(day, WEEKDAYS) + "L",
              onDay.and(date -> date.plusWeeks(1).getMonth() != date.getMonth()));
      case 1 ->
          new Term<>(
              spell(day, WEEKDAYS) + "#" + week,
              onDay.and(date -> (date.getDayOfMonth() + 6) / 7 == week));
      default -> {
        Term<Integer> term = numbers(0, 7, WEEKDAYS);
        IntPredicate has = term.matches::test;
        yield new Term<>(
            term.text,
            date ->
                has.test(date.getDayOfWeek().getValue())
                    || has.test(date.getDayOfWeek().getValue() % 7));
      }
    };
  }

  private Term<Integer> numbers(int lowest, int highest, List<String> names) {
    boolean weekday = names.equals(WEEKDAYS);
    int from =
        random.nextInt(4) == 0 ? highest - random.nextInt(3) : random.nextInt(lowest, highest + 1);
    int to = random.nextInt(from, highest + 1);
    int step = random.nextInt(1, (random.nextBoolean() ? 4 : highest) + 1);
    // As a name, Sunday begins a range as 0 and ends it as 7.
    String first = weekday && from == 7 ? "7" : spell(from, names);
    String last = weekday && (to == 0 || from == 0 && to == 7) ? "" + to : spell(to, names);
    return switch (random.nextInt(6)) {
      case 0 -> steps(first + "-" + last, from, to, 1);
      case 1 -> steps("*/" + step, lowest, highest, step);
      case 2 -> steps(first + "-" + last + "/" + step, from, to, step);
      case 3 -> {
        int start = weekday ? from % 7 : from; // 7/2 is refused.
        yield steps(spell(start, names) + "/" + step, start, highest, step);
      }
      default -> steps(spell(from, names), from, from, 1);
    };
  }

  private static Term<Integer> steps(String text, int from, int to, int step) {
    return new Term<>(text, n -> n >= from && n <= to && (n - from) % step == 0);
  }

  private String spell(int value, List<String> names) {
    if (!names.isEmpty() && random.nextBoolean()) {
      return anyCase(names.get(value));
    }
    return (random.nextInt(10) == 0 ? "0" : "") + value;
  }

  private String anyCase(String text) {
    return random.nextBoolean() ? text.toUpperCase(Locale.ROOT) : text.toLowerCase(Locale.ROOT);
  }
}
