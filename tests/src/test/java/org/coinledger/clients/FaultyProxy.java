package org.coinledger.clients;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import org.coinledger.testing.TestBank;

/** Stands before a bank on loopback. The first part of a path names the fault that it suffers. */
final class FaultyProxy implements AutoCloseable {
  enum Fault {
    /**
     * Of five first attempts, one loses its reply, one half of it, and one gets a gateway's 502.
     */
    LOSSY,
    /** Every request arrives, and no reply comes back. */
    MUTE,
    /** A first attempt is turned away for a second. */
    BUSY,
    /** A first attempt loses its reply, and later ones find that their credential has ended. */
    REVOKED,
    /** An app is told to poll without a pause. */
    HASTY
  }

  private static final List<String> ASKED =
      List.of("Authorization", "X-Card-Code", "Idempotency-Key");
  private static final List<String> TOLD = List.of("X-Tx-Id", "Retry-After");

  private final TestBank bank;
  private final HttpServer server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 256);
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final HttpClient http =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private final Map<String, Boolean> seen = new ConcurrentHashMap<>();
  private final AtomicInteger firstAttempts = new AtomicInteger();
  private final AtomicInteger replays = new AtomicInteger();

  FaultyProxy(TestBank bank) throws IOException {
    this.bank = bank;
    server.setExecutor(threads);
    server.createContext("/", this::serve);
    server.start();
  }

  String url() {
    return "http://127.0.0.1:" + server.getAddress().getPort();
  }

  String url(Fault fault) {
    return url() + "/" + fault.name().toLowerCase(Locale.ROOT);
  }

  /** How often the bank has answered that it already had a payment. */
  int replays() {
    return replays.get();
  }

  @Override
  public void close() {
    server.stop(0);
    threads.shutdownNow();
  }

  /** An exchange that is closed before its reply is whole takes the connection with it. */
  private void serve(HttpExchange exchange) throws IOException {
    try (exchange) {
      String[] parts = exchange.getRequestURI().toString().split("/", 3);
      Fault fault = Fault.valueOf(parts[1].toUpperCase(Locale.ROOT));
      String path = "/" + parts[2];
      String key = exchange.getRequestHeaders().getFirst("Idempotency-Key");
      boolean first =
          seen.putIfAbsent(key == null ? exchange.getRequestMethod() + path : key, true) == null;
      if (fault == Fault.BUSY && first) {
        exchange.getResponseHeaders().set("Retry-After", "1");
        answer(exchange, 429, "{\"message\":\"Too Many Requests\"}");
        return;
      }
      HttpResponse<String> reply = forward(exchange, path, fault == Fault.REVOKED && !first);
      if (fault == Fault.MUTE || (fault == Fault.REVOKED && first)) {
        return;
      }
      int turn = fault == Fault.LOSSY && first ? firstAttempts.getAndIncrement() % 5 : -1;
      switch (turn) {
        case 0 -> exchange.close();
        case 1 -> cutShort(exchange, reply);
        case 2 -> answer(exchange, 502, "<h1>Bad Gateway</h1>");
        default -> relay(exchange, reply, fault);
      }
    } catch (InterruptedException closed) {
      Thread.currentThread().interrupt();
    }
  }

  private HttpResponse<String> forward(HttpExchange exchange, String path, boolean revoked)
      throws IOException, InterruptedException {
    byte[] body = exchange.getRequestBody().readAllBytes();
    HttpRequest.Builder request =
        HttpRequest.newBuilder(URI.create(bank.url() + path))
            .method(exchange.getRequestMethod(), HttpRequest.BodyPublishers.ofByteArray(body));
    for (String name : ASKED) {
      exchange
          .getRequestHeaders()
          .getOrDefault(name, List.of())
          .forEach(value -> request.header(name, value));
    }
    if (revoked) {
      request.setHeader("X-Card-Code", "0".repeat(32));
    }
    HttpResponse<String> reply = http.send(request.build(), HttpResponse.BodyHandlers.ofString());
    reply.headers().firstValue("Idempotent-Replay").ifPresent(yes -> replays.incrementAndGet());
    return reply;
  }

  private static void relay(HttpExchange exchange, HttpResponse<String> reply, Fault fault)
      throws IOException {
    for (String name : TOLD) {
      reply
          .headers()
          .firstValue(name)
          .ifPresent(value -> exchange.getResponseHeaders().set(name, value));
    }
    String body = reply.body();
    answer(
        exchange,
        reply.statusCode(),
        fault == Fault.HASTY ? body.replaceFirst("\"interval\":\\d+", "\"interval\":0") : body);
  }

  private static void cutShort(HttpExchange exchange, HttpResponse<String> reply)
      throws IOException {
    exchange.sendResponseHeaders(reply.statusCode(), reply.body().length());
    exchange.getResponseBody().write('{');
    exchange.getResponseBody().flush();
    throw new IOException("The rest of the reply is lost");
  }

  private static void answer(HttpExchange exchange, int status, String body) throws IOException {
    byte[] bytes = body.getBytes(UTF_8);
    exchange.sendResponseHeaders(status, bytes.length);
    exchange.getResponseBody().write(bytes);
  }
}
