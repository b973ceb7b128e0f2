package org.coinledger.bills;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.coinledger.problems.Code;
import org.coinledger.problems.Rejection;
import org.coinledger.text.Pasted;
import org.coinledger.time.Millis;

/**
 * A bill's two instants.
 *
 * @param dateMs what clients show and sort by: the expiry if one was asked for, else the creation
 */
public record BillTime(long dateMs, long expiresAtMs) {
  public static final long DEFAULT_LIFE_MS = 90 * Millis.DAY;

  private static final long MAX_LIFE_MS = 100 * Millis.YEAR;
  private static final long CLOCK_SLACK_MS = Millis.MINUTE;
  private static final long FIRST_EPOCH_SECOND = 1_000_000_000;
  private static final Pattern DURATION = Pattern.compile("([0-9]{1,10}) ?([smhdw])");
  private static final Pattern EPOCH = Pattern.compile("[0-9]{10,18}");

  public static BillTime byDefault(long nowMs) {
    return new BillTime(nowMs, nowMs + DEFAULT_LIFE_MS);
  }

  /** One client sends the present time, and means no expiry by it. */
  public static BillTime ofEpoch(long epochMs, long nowMs) {
    if (epochMs >= FIRST_EPOCH_SECOND && epochMs < 100 * FIRST_EPOCH_SECOND) {
      throw Code.INVALID_TIME.because(
          "time looks like seconds. It must be an epoch in milliseconds, or a duration such as"
              + " 12h.");
    }
    return epochMs <= nowMs + CLOCK_SLACK_MS ? byDefault(nowMs) : after(epochMs - nowMs, nowMs);
  }

  /** Reads a duration such as 12h, or an epoch in milliseconds. */
  public static BillTime parse(String text, long nowMs) {
    String time = Pasted.trim(text).toLowerCase(Locale.ROOT);
    if (EPOCH.matcher(time).matches()) {
      return ofEpoch(Long.parseLong(time), nowMs);
    }
    Matcher duration = DURATION.matcher(time);
    if (!duration.matches()) {
      throw invalid();
    }
    long unitMs =
        switch (duration.group(2)) {
          case "s" -> Millis.SECOND;
          case "m" -> Millis.MINUTE;
          case "h" -> Millis.HOUR;
          case "d" -> Millis.DAY;
          default -> 7 * Millis.DAY;
        };
    return after(Long.parseLong(duration.group(1)) * unitMs, nowMs);
  }

  public static Rejection invalid() {
    return Code.INVALID_TIME.because(
        "time must be a duration such as 30m, 12h, 7d or 2w, or an epoch in ms, at most 100 years"
            + " ahead.");
  }

  private static BillTime after(long lifeMs, long nowMs) {
    if (lifeMs <= 0 || lifeMs > MAX_LIFE_MS) {
      throw invalid();
    }
    return new BillTime(nowMs + lifeMs, nowMs + lifeMs);
  }
}
