package org.coinledger.client;

import java.time.Instant;
import java.util.Optional;

/** A hold as it was when it was read. */
public final class Hold {
  /** Only an open hold can change. */
  public enum Status {
    OPEN,
    CAPTURED,
    RELEASED,
    EXPIRED
  }

  private final Json json;

  Hold(Json json) {
    this.json = json;
  }

  public String holdId() {
    return json.text("holdId");
  }

  public Status status() {
    return json.choice("status", Status.class);
  }

  public String fromId() {
    return json.text("fromId");
  }

  public String toId() {
    return json.text("toId");
  }

  public Amount amount() {
    return json.amount("amount");
  }

  /** What the payee took. */
  public Amount captured() {
    return json.amount("captured");
  }

  public Optional<String> memo() {
    return json.optional("memo");
  }

  public Instant expiresAt() {
    return json.instant("expiresAt");
  }

  @Override
  public String toString() {
    return json.toString();
  }
}
