package org.coinledger.client;

import java.time.Instant;
import java.util.Optional;

/** A bill as it was when it was read. */
public final class Bill {
  /** Only an open bill can change. */
  public enum Status {
    OPEN,
    PAID,
    CANCELLED,
    EXPIRED
  }

  private final Json json;

  Bill(Json json) {
    this.json = json;
  }

  public String billId() {
    return json.text("billId");
  }

  public Status status() {
    return json.choice("status", Status.class);
  }

  public Amount amount() {
    return json.amount("amount");
  }

  public String toId() {
    return json.text("toId");
  }

  public Optional<String> toName() {
    return json.optional("toName");
  }

  public Optional<String> memo() {
    return json.optional("memo");
  }

  /** Only the payee sees it. */
  public Optional<String> reference() {
    return json.optional("reference");
  }

  /** The payment, once it is paid. */
  public Optional<String> txId() {
    return json.optional("txId");
  }

  /** The page on which it is paid. */
  public String url() {
    return json.text("url");
  }

  public Instant expiresAt() {
    return json.instant("expiresAt");
  }

  @Override
  public String toString() {
    return json.toString();
  }
}
