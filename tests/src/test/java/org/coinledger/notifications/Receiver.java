package org.coinledger.notifications;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.standardwebhooks.Webhook;
import com.standardwebhooks.exceptions.EmptyWebhookSecretException;
import com.standardwebhooks.exceptions.WebhookVerificationException;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Stream;
import org.coinledger.testing.Player;
import org.coinledger.testing.Reply;

/** A webhook endpoint on loopback. */
final class Receiver implements AutoCloseable {
  static final String LOCAL = "COIN_WEBHOOK_ALLOW_PRIVATE=true";

  private final HttpServer server;
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final List<Posted> posts = new CopyOnWriteArrayList<>();
  private volatile CompletableFuture<Integer> status = CompletableFuture.completedFuture(204);
  private volatile String retryAfter;

  record Posted(Map<String, List<String>> headers, String body) {
    String id() {
      return headers.get("Webhook-id").get(0);
    }

    String text(String path) {
      return new Reply(200, null, body).text(path);
    }

    boolean isSignedWith(String secret) {
      try {
        new Webhook(secret).verify(body, headers);
        return true;
      } catch (WebhookVerificationException | EmptyWebhookSecretException e) {
        return false;
      }
    }
  }

  Receiver() {
    try {
      server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    server.setExecutor(threads);
    server.createContext("/", this::answer);
    server.start();
  }

  String url() {
    return "http://127.0.0.1:" + server.getAddress().getPort() + "/hook";
  }

  /** Adds a webhook that points here, with any further fields. */
  Reply subscribe(Player owner, Object... more) {
    return owner
        .post(
            "/api/webhooks", Stream.concat(Stream.of("url", url()), Arrays.stream(more)).toArray())
        .ok();
  }

  /** Also lets go of any request that is being held. */
  void answerWith(int next, String retryAfterHeader) {
    retryAfter = retryAfterHeader;
    status.complete(next);
    status = CompletableFuture.completedFuture(next);
  }

  void hold() {
    status = new CompletableFuture<>();
  }

  List<Posted> posts() {
    return List.copyOf(posts);
  }

  List<Posted> await(int count) {
    return Soon.get(this::posts, all -> all.size() >= count);
  }

  @Override
  public void close() {
    status.complete(204);
    server.stop(0);
    threads.shutdown();
  }

  private void answer(HttpExchange exchange) throws IOException {
    try (exchange) {
      CompletableFuture<Integer> answer = status;
      if (retryAfter != null) {
        exchange.getResponseHeaders().set("Retry-After", retryAfter);
      }
      posts.add(
          new Posted(
              exchange.getRequestHeaders(),
              new String(exchange.getRequestBody().readAllBytes(), UTF_8)));
      exchange.sendResponseHeaders(answer.join(), -1);
    }
  }
}
