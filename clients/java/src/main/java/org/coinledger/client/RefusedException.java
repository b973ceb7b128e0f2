package org.coinledger.client;

import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The bank said no, and this call moved no money. */
public final class RefusedException extends CoinException {
  private static final long serialVersionUID = 1;

  private final ErrorCode code;
  private final int status;
  private final @Nullable Duration retryAfter;

  RefusedException(Reply reply) {
    super(reply.message(), null);
    code = reply.code();
    status = reply.status();
    retryAfter = reply.retryAfter().orElse(null);
  }

  public ErrorCode code() {
    return code;
  }

  /** The HTTP status. */
  public int status() {
    return status;
  }

  /** How long a limit or a cooldown still lasts. */
  public Optional<Duration> retryAfter() {
    return Optional.ofNullable(retryAfter);
  }
}
