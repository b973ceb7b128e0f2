package org.coinledger.client;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;

/** An account as it was when it was read. */
public final class Account {

  private final Json json;

  Account(Json json) {
    this.json = json;
  }

  public String userId() {
    return json.text("userId");
  }

  public Amount balance() {
    return json.amount("coins");
  }

  /** Zero when it may claim. */
  public Duration nextClaimIn() {
    return Duration.ofMillis(json.number("cooldownRemainingMs"));
  }

  static CompletableFuture<Account> of(Transport transport) {
    Request request =
        transport
            .card()
            .map(code -> Request.post("/api/card/info", Json.EMPTY.with("cardCode", code)))
            .orElse(Request.get("/api/me"));
    return transport.call(request).thenApply(Account::new);
  }

  @Override
  public String toString() {
    return json.toString();
  }
}
