package org.coinledger.senders;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import javax.net.ssl.SSLContext;
import org.apache.hc.core5.ssl.SSLContexts;
import org.coinledger.deliveries.SendResult;
import org.coinledger.time.Millis;
import org.coinledger.webhooks.PublicAddresses;
import org.coinledger.webhooks.WebhookSender;
import org.coinledger.webhooks.WebhookSettings;
import org.coinledger.webhooks.WebhookUrls;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every resolver here answers with the loopback address, so nothing else can be dialled. */
class HttpWebhookSenderTest {
  private static final InetAddress LOOPBACK = InetAddress.getLoopbackAddress();
  private static final Predicate<InetAddress> ANY = address -> true;
  private static final WebhookSettings STRICT = new WebhookSettings(false, 600, 60_000);
  private static SSLContext tls;

  private final AtomicInteger requests = new AtomicInteger();
  private final List<String> lookUps = new CopyOnWriteArrayList<>();
  private HttpServer server;

  @BeforeAll
  static void makeCertificate(@TempDir Path folder) throws Exception {
    Path store = folder.resolve("hook.p12");
    String keytool = Path.of(System.getProperty("java.home"), "bin", "keytool").toString();
    Process made =
        new ProcessBuilder(
                keytool,
                "-genkeypair",
                "-keyalg",
                "EC",
                "-dname",
                "CN=hook.test",
                "-ext",
                "san=dns:hook.test,ip:127.0.0.1",
                "-keystore",
                store.toString(),
                "-storepass",
                "password")
            .start();
    assertThat(made.waitFor()).isZero();
    char[] password = "password".toCharArray();
    tls =
        SSLContexts.custom()
            .loadKeyMaterial(store, password, password)
            .loadTrustMaterial(store, password)
            .build();
  }

  @AfterEach
  void stopServer() {
    server.stop(0);
  }

  @Test
  void theAddressThatIsCheckedIsTheOneDialledAndItIsCheckedEveryTime() throws IOException {
    serve(exchange -> exchange.sendResponseHeaders(204, -1));
    AtomicBoolean isPublic = new AtomicBoolean(true);
    try (HttpWebhookSender sender = sender(STRICT, address -> isPublic.get(), tls)) {
      assertThat(sender.send(post("https://hook.test")).succeeded()).isTrue();
      assertThat(lookUps).containsExactly("hook.test");

      isPublic.set(false);
      assertThat(sender.send(post("https://hook.test")).error()).contains("public addresses");
      assertThat(sender.send(post("http://hook.test")).error()).contains("HTTPS");
    }
    assertThat(send(STRICT, PublicAddresses::contain, tls, "https://hook.test").error())
        .contains("public addresses");
    try (HttpWebhookSender asDeployed = new HttpWebhookSender(STRICT)) {
      assertThat(asDeployed.send(post("https://127.0.0.1")).error()).contains("public addresses");
    }
    assertThat(requests).hasValue(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"shop_bot", "_shop", "stack_shop_1.stack_default", "shop.1net", "shop-"})
  void aContainersNameIsLookedUpAndPostedTo(String host) throws IOException {
    List<String> seen = new CopyOnWriteArrayList<>();
    server = HttpServer.create(new InetSocketAddress(LOOPBACK, 0), 0);
    server.createContext(
        "/",
        exchange -> {
          try (exchange) {
            seen.add(exchange.getRequestHeaders().getFirst("Host") + exchange.getRequestURI());
            exchange.sendResponseHeaders(204, -1);
          }
        });
    server.start();
    String target = host + ":" + server.getAddress().getPort() + "/hook?a=1";
    URI url = WebhookUrls.parse("http://" + target, true);

    try (HttpWebhookSender sender = sender(new WebhookSettings(true, 600, 60_000), ANY, tls)) {
      assertThat(sender.send(post(url)).succeeded()).isTrue();
    }

    assertThat(lookUps).containsExactly(host);
    assertThat(seen).containsExactly(target);
  }

  @Test
  void discordsWaitInMillisecondsIsNotTakenForSeconds() throws IOException {
    serve(
        exchange -> {
          exchange.getResponseHeaders().set("Retry-After", "2000");
          exchange.getResponseHeaders().set("X-RateLimit-Reset-After", "2");
          exchange.sendResponseHeaders(429, -1);
        });
    assertThat(send(STRICT, ANY, tls, "https://hook.test").retryAfterMs()).isEqualTo(2_000);
  }

  @Test
  void aCertificateMustBeTrustedAndForTheHost() throws IOException {
    serve(exchange -> exchange.sendResponseHeaders(204, -1));
    assertThat(send(STRICT, ANY, tls, "https://other.test").error()).contains("TLS");
    assertThat(send(STRICT, ANY, SSLContexts.createDefault(), "https://hook.test").error())
        .contains("TLS");
    assertThat(requests).hasValue(0);
  }

  @Test
  void aRedirectIsAFailureAndIsNotFollowed() throws IOException {
    serve(
        exchange -> {
          exchange.getResponseHeaders().set("Location", "/elsewhere");
          exchange
              .getResponseHeaders()
              .set(
                  "Retry-After",
                  DateTimeFormatter.RFC_1123_DATE_TIME.format(
                      ZonedDateTime.now(ZoneOffset.UTC).plusHours(2)));
          exchange.sendResponseHeaders(307, -1);
        });
    SendResult result = send(STRICT, ANY, tls, "https://hook.test");
    assertThat(result.error()).contains("307", "not followed");
    assertThat(result.retryAfterMs()).isBetween(Millis.HOUR, 2 * Millis.HOUR);
    assertThat(requests).hasValue(1);
  }

  @Test
  void anEndlessReplyIsCutOff() throws Exception {
    CompletableFuture<IOException> cut = new CompletableFuture<>();
    serve(
        exchange -> {
          exchange.sendResponseHeaders(200, 0);
          while (!cut.isDone()) {
            try {
              exchange.getResponseBody().write(new byte[8_192]);
            } catch (IOException e) {
              cut.complete(e);
            }
          }
        });
    try (HttpWebhookSender sender = sender(STRICT, ANY, tls)) {
      assertThat(sender.send(post("https://hook.test")).succeeded()).isTrue();
      assertThat(cut).succeedsWithin(Duration.ofMinutes(2));
    }
  }

  @Test
  void oversizedHeadersAreAFailure() throws IOException {
    serve(
        exchange -> {
          exchange.getResponseHeaders().set("X-Large", "x".repeat(20_000));
          exchange.sendResponseHeaders(204, -1);
        });
    assertThat(send(STRICT, ANY, tls, "https://hook.test").error()).contains("limits");
  }

  @Test
  void silenceEndsInATimeout() throws IOException {
    CompletableFuture<Boolean> released = new CompletableFuture<>();
    serve(exchange -> released.join());
    SendResult result = send(new WebhookSettings(false, 600, 300), ANY, tls, "https://hook.test");
    released.complete(true);
    assertThat(result).isEqualTo(SendResult.timedOut());
  }

  private void serve(HttpHandler handler) throws IOException {
    HttpsServer https = HttpsServer.create(new InetSocketAddress(LOOPBACK, 0), 0);
    https.setHttpsConfigurator(new HttpsConfigurator(tls));
    server = https;
    server.createContext(
        "/",
        exchange -> {
          try (exchange) {
            requests.incrementAndGet();
            exchange.getRequestBody().readAllBytes();
            handler.handle(exchange);
          }
        });
    server.start();
  }

  private SendResult send(
      WebhookSettings settings, Predicate<InetAddress> allowed, SSLContext trust, String origin) {
    try (HttpWebhookSender sender = sender(settings, allowed, trust)) {
      return sender.send(post(origin));
    }
  }

  private HttpWebhookSender sender(
      WebhookSettings settings, Predicate<InetAddress> allowed, SSLContext trust) {
    AddressGuard.Resolver resolver =
        host -> {
          lookUps.add(host);
          return new InetAddress[] {LOOPBACK};
        };
    return new HttpWebhookSender(settings, new AddressGuard(resolver, allowed), trust);
  }

  private WebhookSender.Post post(String origin) {
    return post(URI.create(origin + ":" + server.getAddress().getPort() + "/hook"));
  }

  private static WebhookSender.Post post(URI url) {
    return new WebhookSender.Post(url, "evt_1", 0, "{}", List.of("whsec_c2VjcmV0"));
  }
}
