package org.coinledger.client;

import java.time.Duration;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A bill to make. Each method returns a copy. */
public final class BillRequest {
  final Json body;
  final @Nullable String key;

  private BillRequest(Json body, @Nullable String key) {
    this.body = body;
    this.key = key;
  }

  public static BillRequest of(Amount amount) {
    return new BillRequest(Json.EMPTY.with("amount", amount), null);
  }

  /** What the payer reads. */
  public BillRequest memo(String memo) {
    return new BillRequest(body.with("memo", memo), key);
  }

  /** An order id that only the payee sees. */
  public BillRequest reference(String reference) {
    return new BillRequest(body.with("reference", reference), key);
  }

  /** Where the bill's page leads once it is paid. */
  public BillRequest returnUrl(String url) {
    return new BillRequest(body.with("returnUrl", url), key);
  }

  /** In whole seconds. A bill lasts 90 days unless this is set. */
  public BillRequest expiresIn(Duration life) {
    return new BillRequest(body.with("time", life.toSeconds() + "s"), key);
  }

  /** Makes one bill under this key, however often it is sent. */
  public BillRequest key(String idempotencyKey) {
    return new BillRequest(body, Objects.requireNonNull(idempotencyKey));
  }
}
