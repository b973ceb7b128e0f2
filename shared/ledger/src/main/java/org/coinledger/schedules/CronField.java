package org.coinledger.schedules;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.coinledger.problems.Code;
import org.coinledger.problems.Rejection;

/**
 * The grammar of each field of a cron pattern, in capitals. Every term is read whole or refused.
 */
enum CronField {
  SECOND(0, 59, ""),
  MINUTE(0, 59, ""),
  HOUR(0, 23, ""),
  DAY(1, 31, ""),
  MONTH(1, 12, "JAN FEB MAR APR MAY JUN JUL AUG SEP OCT NOV DEC"),
  WEEKDAY(0, 7, "SUN MON TUE WED THU FRI SAT");

  private static final String NUMBER = "\\+?\\p{Nd}+";
  private static final String VALUE = NUMBER + "|[A-Z]{3}";
  private static final Pattern RANGE =
      Pattern.compile(
          "(?:\\*|(?=/)|(?<from>%1$s)(?:-(?<to>%1$s))?)(?:/(?<step>%2$s))?"
              .formatted(VALUE, NUMBER));
  private static final Pattern LAST_DAY = Pattern.compile("L(?:-(" + NUMBER + "))?");
  private static final Pattern IN_WEEK = Pattern.compile("(" + VALUE + ")(?:L|#(" + NUMBER + "))");
  private static final int SUNDAY = 7;

  private final int lowest;
  private final int highest;
  private final String names;

  CronField(int lowest, int highest, String names) {
    this.lowest = lowest;
    this.highest = highest;
    this.names = names;
  }

  /** The values of a list of values, ranges and steps. */
  BitSet values(String list) {
    BitSet values = new BitSet();
    for (String term : list.split(",", -1)) {
      addRange(term, values);
    }
    return values;
  }

  /** The dates of a list of days, which may count from the month's end. */
  static Predicate<LocalDate> days(String list) {
    BitSet days = new BitSet();
    BitSet beforeLast = new BitSet();
    for (String term : list.split(",", -1)) {
      Matcher last = LAST_DAY.matcher(term);
      if (last.matches()) {
        beforeLast.set(last.group(1) == null ? 0 : DAY.number(last.group(1), 1, 30));
      } else {
        DAY.addRange(term, days);
      }
    }
    return date ->
        days.get(date.getDayOfMonth())
            || beforeLast.get(date.lengthOfMonth() - date.getDayOfMonth());
  }

  /** The dates of a list of weekdays, which may name a week of the month. */
  static Predicate<LocalDate> weekdays(String list) {
    BitSet days = new BitSet();
    List<Predicate<LocalDate>> terms = new ArrayList<>();
    terms.add(date -> days.get(weekday(date)) || (weekday(date) == 0 && days.get(SUNDAY)));
    for (String term : list.split(",", -1)) {
      Matcher inWeek = IN_WEEK.matcher(term);
      if (!inWeek.matches()) {
        WEEKDAY.addRange(term, days);
        continue;
      }
      int day = WEEKDAY.value(inWeek.group(1)) % SUNDAY;
      if (inWeek.group(2) == null) {
        terms.add(date -> weekday(date) == day && date.getDayOfMonth() + 7 > date.lengthOfMonth());
      } else {
        int week = WEEKDAY.number(inWeek.group(2), 1, 5);
        terms.add(date -> weekday(date) == day && (date.getDayOfMonth() - 1) / 7 == week - 1);
      }
    }
    return terms.stream().reduce(Predicate::or).orElseThrow();
  }

  /** A term with a number for each name. SUN is 7. */
  String withNumbers(String term) {
    return Pattern.compile("[A-Z]{3}")
        .matcher(term)
        .replaceAll(
            name ->
                names.contains(name.group())
                    ? Integer.toString(name.group().equals("SUN") ? SUNDAY : value(name.group()))
                    : name.group());
  }

  private static int weekday(LocalDate date) {
    return date.getDayOfWeek().getValue() % SUNDAY;
  }

  private void addRange(String term, BitSet values) {
    Matcher range = RANGE.matcher(term);
    if (!range.matches()) {
      throw malformed();
    }
    String first = range.group("from");
    String last = range.group("to");
    String every = range.group("step");
    int from = first == null ? lowest : value(first);
    int to = first == null || every != null ? highest : from;
    if (last != null) {
      to = this == WEEKDAY && last.equals("SUN") && !last.equals(first) ? SUNDAY : value(last);
    }
    // Some crons read 7/2 as Sunday alone, and others as every second day from Sunday.
    boolean ambiguous = this == WEEKDAY && from == SUNDAY && last == null && every != null;
    if (from > to || ambiguous) {
      throw malformed();
    }
    int step = every == null ? 1 : number(every, 1, highest);
    for (int value = from; value <= to; value += step) {
      values.set(value);
    }
  }

  private int value(String text) {
    int named = List.of(names.split(" ", -1)).indexOf(text);
    return named >= 0 ? lowest + named : number(text, lowest, highest);
  }

  private int number(String text, int least, int most) {
    try {
      int number = Integer.parseInt(text);
      if (number < least || number > most) {
        throw malformed();
      }
      return number;
    } catch (NumberFormatException e) {
      throw malformed();
    }
  }

  private Rejection malformed() {
    String more =
        switch (this) {
          case DAY -> " L is the last day, and L-2 two days before it.";
          case WEEKDAY -> " 5L is the last Friday, and 1#2 the second Monday.";
          default -> "";
        };
    return Code.INVALID_FIELD.because(
        ("pattern is not valid cron. Its %s must be *, a value from %d to %d, a rising range, a"
                + " step of up to %3$d, or a list of these.%s")
            .formatted(name().toLowerCase(Locale.ROOT), lowest, highest, more));
  }
}
