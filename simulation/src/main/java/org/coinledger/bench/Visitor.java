package org.coinledger.bench;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;

/**
 * One account of the {@link Population}, calling through a proxy from an address of its own, so
 * that every limit applies to it.
 */
record Visitor(HttpClient http, int port, int number) {
  /** The status of a request that got no reply. */
  static final int NO_REPLY = 0;

  String address() {
    return "192.0.2." + number;
  }

  CompletableFuture<Integer> get(String path) {
    return send(to(path).GET());
  }

  CompletableFuture<Integer> post(String path, String body) {
    return send(to(path).POST(HttpRequest.BodyPublishers.ofString(body)));
  }

  private HttpRequest.Builder to(String path) {
    return HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path))
        .timeout(Duration.ofSeconds(30))
        .header("X-Forwarded-For", address())
        .header("X-Card-Code", Population.cardCode(number));
  }

  private CompletableFuture<Integer> send(HttpRequest.Builder request) {
    return http.sendAsync(request.build(), HttpResponse.BodyHandlers.discarding())
        .handle((reply, failure) -> failure == null ? reply.statusCode() : NO_REPLY);
  }
}
