package org.coinledger.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** A bank's address and a credential for it. */
final class Transport {
  /** Longer than the bank holds any request. */
  private static final Duration ATTEMPT_TIMEOUT = Duration.ofSeconds(35);

  private final String url;
  private final HttpClient http;
  private final Turns turns;
  private final Duration patience;
  private final @Nullable String card;
  private final @Nullable String session;

  Transport(String url, HttpClient http, Duration patience) {
    this(url, http, new Turns(), patience, null, null);
  }

  private Transport(
      String url,
      HttpClient http,
      Turns turns,
      Duration patience,
      @Nullable String card,
      @Nullable String session) {
    this.url = url;
    this.http = http;
    this.turns = turns;
    this.patience = patience;
    this.card = card;
    this.session = session;
  }

  Transport as(@Nullable String newCard, @Nullable String newSession) {
    return new Transport(url, http, turns, patience, newCard, newSession);
  }

  Transport within(Duration newPatience) {
    return new Transport(url, http, turns, newPatience, card, session);
  }

  Optional<String> card() {
    return Optional.ofNullable(card);
  }

  CompletableFuture<Json> call(Request request) {
    return inTurn(request).thenApply(Reply::body);
  }

  /** Some routes give the txId only in a header. */
  CompletableFuture<Receipt> pay(String path, Json body, @Nullable String key) {
    return inTurn(Request.once(path, body, key))
        .thenApply(reply -> new Receipt(reply.body().with("txId", reply.txId().orElse(null))));
  }

  /** For a request that the bank holds, which must not keep payments waiting. */
  CompletableFuture<Json> longPoll(Request request) {
    return attempts(request).start().thenApply(Reply::body);
  }

  private CompletableFuture<Reply> inTurn(Request request) {
    return turns.run(attempts(request)::start);
  }

  private Attempts attempts(Request request) {
    HttpRequest built = build(request);
    return new Attempts(() -> send(built), request.key, new Deadline(patience));
  }

  /** The request's own timeout ends with the reply's headers, so another covers the body. */
  private CompletableFuture<Reply> send(HttpRequest request) {
    return http.sendAsync(request, HttpResponse.BodyHandlers.ofString(UTF_8))
        .thenApply(Reply::new)
        .orTimeout(ATTEMPT_TIMEOUT.toSeconds() + 1, TimeUnit.SECONDS);
  }

  private HttpRequest build(Request request) {
    HttpRequest.Builder builder =
        HttpRequest.newBuilder(URI.create(url + request.path)).timeout(ATTEMPT_TIMEOUT);
    if (card != null) {
      builder.header("X-Card-Code", card);
    }
    if (session != null) {
      builder.header("Authorization", "Bearer " + session);
    }
    if (request.key != null) {
      builder.header("Idempotency-Key", request.key);
    }
    if (request.body == null) {
      return builder.method(request.method, HttpRequest.BodyPublishers.noBody()).build();
    }
    return builder
        .header("Content-Type", "application/json")
        .method(request.method, HttpRequest.BodyPublishers.ofString(request.body.toString()))
        .build();
  }
}
