package org.coinledger.discord;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.Signature;
import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Predicate;
import org.awaitility.Awaitility;
import org.coinledger.errands.Chore;
import org.coinledger.testing.CapturedLog;
import org.coinledger.testing.Client;
import org.coinledger.testing.HttpStub;
import org.coinledger.testing.TestBank;
import org.coinledger.time.Clock;

/** Discord's two ends on loopback: it signs interactions, and takes the bank's calls. */
final class StandInDiscord implements AutoCloseable {
  static final String PATH = "/api/discord/interactions";
  static final String APPLICATION = "1100000000000000001";
  static final String BOT_TOKEN = "dummy.bot-token";
  static final KeyPair KEYS = newKeys();

  private static final AtomicLong IDS = new AtomicLong(1_300_000_000_000_000_000L);

  private final HttpServer server;
  private final List<Received> calls = new CopyOnWriteArrayList<>();
  private final Map<String, HttpStub.Answer> troubles = new ConcurrentHashMap<>();
  private volatile TestBank bank;
  private long lastTickMs = Clock.SYSTEM.monotonicMs();

  /** A call from the bank, and the status that it got. */
  record Received(
      String method, String path, String authorization, JsonNode body, int status, long atMs) {
    String text() {
      return body.path("content").asText();
    }
  }

  StandInDiscord() throws IOException {
    server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
    server.createContext("/api/v10/", this::serve);
    server.start();
  }

  static String newId() {
    return Long.toString(IDS.incrementAndGet());
  }

  static KeyPair newKeys() {
    try {
      return KeyPairGenerator.getInstance("Ed25519").generateKeyPair();
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException(e);
    }
  }

  static String sign(KeyPair keys, String text) {
    try {
      Signature signer = Signature.getInstance("Ed25519");
      signer.initSign(keys.getPrivate());
      signer.update(text.getBytes(UTF_8));
      return HexFormat.of().formatHex(signer.sign());
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException(e);
    }
  }

  Map<String, String> settings() {
    byte[] key = KEYS.getPublic().getEncoded();
    return Map.of(
        "COIN_DISCORD_PUBLIC_KEY",
        HexFormat.of().formatHex(key, key.length - 32, key.length),
        "COIN_DISCORD_APPLICATION_ID",
        APPLICATION,
        "COIN_DISCORD_BOT_TOKEN",
        BOT_TOKEN,
        "COIN_DISCORD_API_URL",
        "http://127.0.0.1:" + server.getAddress().getPort() + "/api/v10",
        "COIN_PUBLIC_URL",
        "https://bank.example.org",
        "COIN_TRUSTED_IPS",
        "none");
  }

  void connect(TestBank to) {
    bank = to;
    bank.restart(settings().entrySet().stream().map(Object::toString).toArray(String[]::new));
  }

  TestBank bank() {
    return bank;
  }

  Member member() {
    return new Member(this, newId(), "en-US", "0");
  }

  Member memberWith(Object coins) {
    Member member = member();
    bank.mint(member.id(), coins);
    return member;
  }

  Client signedBy(KeyPair keys, long agoSeconds, String body) {
    String timestamp = Long.toString(bank.clock().nowMs() / 1_000 - agoSeconds);
    return bank.anonymous()
        .with("X-Signature-Timestamp", timestamp)
        .with("X-Signature-Ed25519", sign(keys, timestamp + body));
  }

  Answer send(JsonNode interaction) {
    return send(interaction, 0);
  }

  Answer send(JsonNode interaction, long agoSeconds) {
    String body = interaction.toString();
    long startMs = Clock.SYSTEM.monotonicMs();
    JsonNode reply = signedBy(KEYS, agoSeconds, body).send("POST", PATH, body).ok().json();
    Payloads.note("APIInteractionResponse", reply);
    return new Answer(this, interaction, reply, Clock.SYSTEM.monotonicMs() - startMs);
  }

  /** Until it is mended, for paths that begin so. */
  void fail(String path, int status, Map<String, String> headers, String body) {
    troubles.put(path, new HttpStub.Answer(status, headers, body));
  }

  void mend() {
    troubles.clear();
  }

  List<Received> calls(String path) {
    return calls.stream().filter(call -> call.path().startsWith(path)).toList();
  }

  /** The texts that were accepted at a path. */
  List<String> texts(String path) {
    return calls(path).stream().filter(call -> call.status() == 200).map(Received::text).toList();
  }

  /** Runs the timer meanwhile, as a deployed bank would. */
  <T> T await(Callable<T> value, Predicate<T> ready) {
    return Awaitility.await()
        .pollInSameThread()
        .pollDelay(Duration.ZERO)
        .pollInterval(Duration.ofMillis(20))
        .atMost(Duration.ofSeconds(90))
        .until(value, found -> ready.test(found) || tickNowAndThen());
  }

  /** Until the notifier has nothing left to do. A reading is no snapshot, hence two. */
  void awaitQuiet() {
    for (int i = 0; i < 2; i++) {
      await(
          () -> bank.ledger().database().count(Chore.BY_REMINDER.ascending(1)), left -> left == 0);
    }
  }

  @Override
  public void close() {
    server.stop(0);
  }

  private synchronized boolean tickNowAndThen() {
    if (Clock.SYSTEM.monotonicMs() - lastTickMs > 1_000) {
      bank.tick();
      lastTickMs = Clock.SYSTEM.monotonicMs();
    }
    return false;
  }

  private void serve(HttpExchange exchange) throws IOException {
    try (exchange) {
      String path = exchange.getRequestURI().getPath().substring("/api/v10".length());
      String route = exchange.getRequestMethod() + " " + path;
      String authorization = exchange.getRequestHeaders().getFirst("Authorization");
      JsonNode body =
          CapturedLog.parse(new String(exchange.getRequestBody().readAllBytes(), UTF_8));
      String type = typeOf(route);
      Payloads.note(type, body);
      HttpStub.Answer answer =
          path.startsWith("/webhooks/") || ("Bot " + BOT_TOKEN).equals(authorization)
              ? troubles.entrySet().stream()
                  .filter(trouble -> path.startsWith(trouble.getKey()))
                  .map(Map.Entry::getValue)
                  .findFirst()
                  // A user's channel has the user's id here.
                  .orElse(
                      new HttpStub.Answer(
                          200, Client.json("id", body.path("recipient_id").asText("1")).toString()))
              : new HttpStub.Answer(401, "{\"message\":\"401: Unauthorized\",\"code\":0}");
      calls.add(
          new Received(
              exchange.getRequestMethod(),
              path,
              authorization,
              body,
              answer.status(),
              bank == null ? Clock.SYSTEM.nowMs() : bank.clock().nowMs()));
      byte[] bytes = answer.body().getBytes(UTF_8);
      answer.headers().forEach(exchange.getResponseHeaders()::set);
      exchange.sendResponseHeaders(answer.status(), bytes.length);
      exchange.getResponseBody().write(bytes);
    }
  }

  /** Nothing satisfies the type of an unknown route. */
  private static String typeOf(String route) {
    return Map.of(
            "PATCH /webhooks/" + APPLICATION + "/[^/]+/messages/@original",
            "RESTPatchAPIInteractionOriginalResponseJSONBody",
            "POST /users/@me/channels",
            "RESTPostAPICurrentUserCreateDMChannelJSONBody",
            "POST /channels/\\d+/messages",
            "RESTPostAPIChannelMessageJSONBody",
            "PUT /applications/\\d+/commands",
            "RESTPutAPIApplicationCommandsJSONBody",
            "PUT /applications/\\d+/guilds/\\d+/commands",
            "RESTPutAPIApplicationGuildCommandsJSONBody")
        .entrySet()
        .stream()
        .filter(known -> route.matches(known.getKey()))
        .map(Map.Entry::getValue)
        .findFirst()
        .orElse("UnknownRoute");
  }
}
