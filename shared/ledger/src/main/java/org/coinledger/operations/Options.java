package org.coinledger.operations;

import com.fasterxml.jackson.annotation.JsonProperty;
import org.coinledger.problems.Code;
import org.jspecify.annotations.Nullable;

/**
 * How an operation runs. The first accepted request fixes them; a replay's are ignored.
 *
 * @param expiresAtMs from when on it is cancelled and not run
 */
public record Options(
    @JsonProperty("ttl") long resultTtlMs,
    Lane lane,
    @Nullable Retry retry,
    @Nullable Long expiresAtMs) {
  public Options(long resultTtlMs, Lane lane, @Nullable Retry retry) {
    this(resultTtlMs, lane, retry, null);
  }

  public Options in(Lane other) {
    return new Options(resultTtlMs, other, retry, expiresAtMs);
  }

  /** See {@link Stored#formatVersion}. */
  public int formatVersion() {
    return expiresAtMs == null && (retry == null || retry.jitterPerMille() == 0) ? 1 : 2;
  }

  boolean expiredAt(long nowMs) {
    return expiresAtMs != null && expiresAtMs <= nowMs;
  }

  void requireUnexpiredAt(long runAtMs) {
    if (expiredAt(runAtMs)) {
      throw Code.INVALID_FIELD.because(
          "expiresAt must lie after the time at which the payment is to run.");
    }
  }
}
