package org.coinledger.senders;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.DateTimeException;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.hc.core5.http.Header;
import org.apache.hc.core5.http.HttpResponse;
import org.apache.hc.core5.http.HttpStatus;
import org.coinledger.time.Millis;

/** Reads how long a receiver asks to be left alone. */
final class RetryAfter {
  private static final Pattern SECONDS = Pattern.compile("[0-9]{1,30}(\\.[0-9]{1,30})?");

  /** A Retry-After that is this many times the limit's own window is in milliseconds. */
  private static final int IMPLAUSIBLE = 100;

  private RetryAfter() {}

  /**
   * 0 if the reply says nothing of use. Retry-After is seconds or a date, but on a Discord URL
   * without a version, which is what Discord hands out, it is milliseconds. Discord's own headers
   * tell which. They cannot replace it, because a channel's limit shows in Retry-After alone.
   */
  static long ms(HttpResponse reply, long nowMs) {
    Optional<String> header = header(reply, "Retry-After");
    Optional<Long> counted = header.flatMap(RetryAfter::secondsAsMs);
    long windowMs = discordWindowMs(reply);
    if (windowMs > 0 && counted.isPresent() && counted.get() >= IMPLAUSIBLE * windowMs) {
      return Math.max(windowMs, counted.get() / Millis.SECOND);
    }
    return Math.max(
        windowMs, counted.or(() -> header.map(text -> untilDate(text, nowMs))).orElse(0L));
  }

  /** Discord sends these with other replies too. Its global limit counts by the second. */
  private static long discordWindowMs(HttpResponse reply) {
    if (reply.getCode() != HttpStatus.SC_TOO_MANY_REQUESTS) {
      return 0;
    }
    return header(reply, "X-RateLimit-Reset-After")
        .flatMap(RetryAfter::secondsAsMs)
        .map(ms -> Math.max(1, ms))
        .orElse(reply.containsHeader("X-RateLimit-Global") ? Millis.SECOND : 0);
  }

  private static Optional<String> header(HttpResponse reply, String name) {
    return Optional.ofNullable(reply.getFirstHeader(name)).map(Header::getValue).map(String::strip);
  }

  private static Optional<Long> secondsAsMs(String text) {
    return Optional.of(text)
        .filter(SECONDS.asMatchPredicate())
        .map(seconds -> new BigDecimal(seconds).movePointRight(3).setScale(0, RoundingMode.UP))
        .map(ms -> ms.min(BigDecimal.valueOf(Millis.YEAR)).longValue());
  }

  private static long untilDate(String text, long nowMs) {
    try {
      return ZonedDateTime.parse(text, DateTimeFormatter.RFC_1123_DATE_TIME)
              .toInstant()
              .toEpochMilli()
          - nowMs;
    } catch (DateTimeException e) {
      return 0;
    }
  }
}
