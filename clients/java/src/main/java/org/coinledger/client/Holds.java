package org.coinledger.client;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** Coins set aside for a payee, who takes them or gives them back. */
public final class Holds {
  private final Transport transport;

  Holds(Transport transport) {
    this.transport = transport;
  }

  /** Sets a payment's coins aside for up to 30 days, and gives the id of the hold. */
  public CompletableFuture<String> place(Payment payment, Duration life) {
    Json body = payment.body.with("expiresInMs", life.toMillis());
    return transport
        .call(Request.once("/api/holds", body, payment.key))
        .thenApply(reply -> reply.text("holdId"));
  }

  /** The payee takes all of it. */
  public CompletableFuture<Receipt> capture(String holdId) {
    return capture(holdId, null, null);
  }

  /** The payee takes a part, or all if that is null, and the rest goes back. */
  public CompletableFuture<Receipt> capture(
      String holdId, @Nullable Amount part, @Nullable String key) {
    return transport.pay(path(holdId) + "/capture", Json.EMPTY.with("amount", part), key);
  }

  /** The payee gives all of it back. */
  public CompletableFuture<Receipt> release(String holdId) {
    return release(holdId, null);
  }

  public CompletableFuture<Receipt> release(String holdId, @Nullable String key) {
    return transport.pay(path(holdId) + "/release", Json.EMPTY, key);
  }

  public CompletableFuture<Hold> get(String holdId) {
    return transport.call(Request.get(path(holdId))).thenApply(Hold::new);
  }

  /** The holds by and for this account, newest first. The first page has no cursor. */
  public CompletableFuture<Page<Hold>> list(@Nullable String cursor) {
    return transport
        .call(Request.get("/api/holds" + Json.EMPTY.with("cursor", cursor).query()))
        .thenApply(reply -> new Page<>(reply, "holds", Hold::new));
  }

  private static String path(String holdId) {
    return "/api/holds/" + Request.segment(holdId);
  }
}
