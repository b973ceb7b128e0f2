package org.coinledger.client;

import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;

/** A request for a card that a player has yet to answer. */
public final class Connection {
  private final Transport transport;
  private final Json json;

  Connection(Transport transport, Json json) {
    this.transport = transport;
    this.json = json;
  }

  /** The page on which the player approves. */
  public String url() {
    return json.text("url");
  }

  /** The code that the page shows, for the player to compare. */
  public String userCode() {
    return json.text("userCode");
  }

  public Instant expiresAt() {
    return json.instant("expiresAt");
  }

  /** The card, or a refusal with ACCESS_DENIED or EXPIRED_TOKEN. Cancel to stop waiting. */
  public CompletableFuture<GrantedCard> awaitCard() {
    Request ask =
        Request.post("/api/connect/token", Json.EMPTY.with("deviceCode", json.text("deviceCode")));
    return Polling.until(
        () ->
            transport
                .call(ask)
                .thenApply(reply -> Optional.of(new GrantedCard(reply)))
                .exceptionally(Connection::nothingIfPending),
        TimeUnit.SECONDS.toMillis(json.number("interval")));
  }

  private static Optional<GrantedCard> nothingIfPending(Throwable failure) {
    Throwable cause = CoinException.unwrap(failure);
    if (cause instanceof RefusedException
        && ((RefusedException) cause).code() == ErrorCode.AUTHORIZATION_PENDING) {
      return Optional.empty();
    }
    throw new CompletionException(cause);
  }
}
