package org.coinledger.http;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.util.regex.Pattern;
import org.coinledger.problems.Code;
import org.coinledger.problems.Rejection;
import org.coinledger.text.Pasted;

/** Reads a point in time, wherever a request names one. */
final class Instants {
  private static final Pattern NUMBER = Pattern.compile("[0-9]{1,20}(\\.[0-9]{1,20})?");
  private static final Pattern DATE = Pattern.compile("[0-9]{4}-[0-9]{2}-[0-9]{2}");
  private static final int MAX_TEXT_LENGTH = 64;
  private static final BigDecimal LAST_MS = BigDecimal.valueOf(9_999_999_999_999L);

  /** In milliseconds this is 1973, and in seconds the year 5138. */
  private static final BigDecimal FIRST_MS = BigDecimal.valueOf(100_000_000_000L);

  private Instants() {}

  /** Epoch milliseconds in digits, or an ISO 8601 time with an offset. */
  static long parse(String field, String text) {
    String time = Pasted.trim(text);
    if (time.length() > MAX_TEXT_LENGTH) {
      throw invalid(field);
    }
    if (NUMBER.matcher(time).matches()) {
      return ofEpoch(field, new BigDecimal(time));
    }
    try {
      return inRange(field, BigDecimal.valueOf(Json.parseDate(time)));
    } catch (DateTimeException | ArithmeticException e) {
      throw invalid(field);
    }
  }

  static long parseInQuery(String field, String text, long intoDayMs) {
    String time = Pasted.trim(text);
    if (DATE.matcher(time).matches()) {
      return parse(field, time + "T00:00Z") + intoDayMs;
    }
    // The plus of an offset is seldom escaped, and then arrives as a space.
    return parse(field, time.replaceFirst("(?<=:[0-9.]{2,12}) (?=[0-9])", "+"));
  }

  static long ofEpoch(String field, BigDecimal ms) {
    if (ms.signum() > 0 && ms.compareTo(FIRST_MS) < 0) {
      throw Code.INVALID_FIELD.because(
          field
              + " looks like seconds, or like a length of time. It must be an epoch in"
              + " milliseconds, as in 1896091200000.");
    }
    return inRange(field, ms);
  }

  private static long inRange(String field, BigDecimal ms) {
    if (ms.signum() < 0 || ms.compareTo(LAST_MS) > 0) {
      throw invalid(field);
    }
    return ms.signum() == 0 ? 0 : ms.longValue();
  }

  private static Rejection invalid(String field) {
    return Code.INVALID_FIELD.because(
        field
            + " must be an epoch in ms, or an ISO 8601 time with an offset, as in"
            + " 2030-01-31T12:00:00Z.");
  }
}
