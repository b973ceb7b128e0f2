package org.coinledger.client;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What to give back of a payment that this account received. Each method returns a copy. */
public final class Refund {
  final String path;
  final Json body;
  final @Nullable String key;

  private Refund(String path, Json body, @Nullable String key) {
    this.path = path;
    this.body = body;
    this.key = key;
  }

  /** All that remains of the payment. */
  public static Refund of(String txId) {
    return new Refund("/api/tx/" + Request.segment(txId) + "/refund", Json.EMPTY, null);
  }

  /** Only this much. */
  public Refund amount(Amount part) {
    return new Refund(path, body.with("amount", Objects.requireNonNull(part)), key);
  }

  public Refund memo(String memo) {
    return new Refund(path, body.with("memo", memo), key);
  }

  /** Refunds once under this key, however often it is sent. */
  public Refund key(String idempotencyKey) {
    return new Refund(path, body, Objects.requireNonNull(idempotencyKey));
  }
}
