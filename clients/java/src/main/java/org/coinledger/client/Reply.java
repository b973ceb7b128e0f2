package org.coinledger.client;

import java.net.http.HttpHeaders;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An HTTP reply, from the bank or from something in front of it. */
final class Reply {
  private static final Set<ErrorCode> PASSING_LIMITS =
      Set.of(
          ErrorCode.RATE_LIMIT_EXCEEDED,
          ErrorCode.QUEUE_FULL,
          ErrorCode.TOO_MANY_PENDING,
          ErrorCode.OTHER);

  private final int status;
  private final HttpHeaders headers;
  private final @Nullable Json body;

  Reply(HttpResponse<String> response) {
    status = response.statusCode();
    headers = response.headers();
    body = parse(response.body());
  }

  int status() {
    return status;
  }

  Json body() {
    return body == null ? Json.EMPTY : body;
  }

  /** Present when the reply speaks of a recorded payment, and not only of this request. */
  Optional<String> txId() {
    return headers.firstValue("X-Tx-Id");
  }

  ErrorCode code() {
    return ErrorCode.named(body().optional("code").orElse(""));
  }

  String message() {
    return body().optional("message").orElse("The answer was HTTP " + status + ".");
  }

  boolean isSuccess() {
    return status == 200 && body != null && body.optional("code").isEmpty();
  }

  /** Whether it leaves open what became of the request. */
  boolean isInconclusive() {
    return status >= 500 || status == 408 || (status < 300 && code() == ErrorCode.OTHER);
  }

  boolean isBusy() {
    return status == 429 && PASSING_LIMITS.contains(code());
  }

  Optional<Duration> retryAfter() {
    return headers.firstValue("Retry-After").flatMap(Reply::secondsOrDate);
  }

  private static Optional<Duration> secondsOrDate(String value) {
    if (value.matches("[0-9]{1,9}")) {
      return Optional.of(Duration.ofSeconds(Long.parseLong(value)));
    }
    try {
      Instant then = DateTimeFormatter.RFC_1123_DATE_TIME.parse(value, Instant::from);
      return Optional.of(Duration.between(Instant.now(), then));
    } catch (DateTimeParseException unreadable) {
      return Optional.empty();
    }
  }

  private static @Nullable Json parse(String text) {
    try {
      return JsonReader.read(text);
    } catch (IllegalArgumentException notJson) {
      return null;
    }
  }
}
