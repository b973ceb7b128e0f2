package org.coinledger.installing;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.LinkedBlockingQueue;
import org.coinledger.settings.SettingsFile;
import org.coinledger.testing.Checkout;
import org.coinledger.testing.OnBothBackends;
import org.coinledger.testing.Player;
import org.coinledger.testing.Programs;
import org.coinledger.testing.TestBank;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ServiceFilesTest {
  private static final Path SOURCE = Checkout.ROOT.resolve("standalone/src/archive");
  private static final Path SERVICE = SOURCE.resolve("service");

  @TempDir Path folder;

  @OnBothBackends("COIN_REGISTRATIONS_PER_IP=1")
  void behindCaddyEachClientHasItsOwnAddressAndCannotClaimAnother(TestBank bank) throws Exception {
    try (Caddy caddy = inFrontOf(bank)) {
      caddy.awaitReady();

      assertThat(register(caddy, "127.0.0.2", "ann", "X-Nothing: 1"))
          .contains("sessionId", "strict-transport-security");
      assertThat(register(caddy, "127.0.0.2", "bea", "X-Forwarded-For: 203.0.113.9"))
          .contains("REGISTRATION_LIMIT");
      assertThat(register(caddy, "127.0.0.2", "bea", "X-Forwarded-For: 127.0.0.1"))
          .contains("REGISTRATION_LIMIT");
      assertThat(register(caddy, "127.0.0.3", "bea", "X-Nothing: 1")).contains("sessionId");
    }
  }

  @Test
  void aSocketOpensThroughCaddyAndHearsOfAPayment() throws Exception {
    try (TestBank bank = new TestBank("sqlite");
        Caddy caddy = inFrontOf(bank)) {
      caddy.awaitReady();
      Player ann = bank.player();
      String url =
          caddy
              .curl(
                  "127.0.0.2",
                  "/api/notifications/ticket",
                  "-d",
                  "",
                  "-H",
                  "Authorization: Bearer " + ann.session())
              .replaceFirst("(?s).*\"url\":\"([^\"]*)\".*", "$1");
      assertThat(url).startsWith(caddy.url().replace("https:", "wss:"));
      BlockingQueue<String> heard = new LinkedBlockingQueue<>();
      WebSocket socket =
          HttpClient.newBuilder()
              .sslContext(caddy.trust())
              .build()
              .newWebSocketBuilder()
              .buildAsync(URI.create(url), into(heard))
              .join();

      socket.sendText("ping", true);
      assertThat(heard.poll(60, SECONDS)).contains("pong");
      bank.mint(ann.id(), 1);

      assertThat(heard.poll(60, SECONDS)).contains("payment.received");
      socket.abort();
    }
  }

  @Test
  void caddyCompressesTheWalletsScriptButNoReplyOfTheApi() throws Exception {
    try (TestBank bank = new TestBank("sqlite");
        Caddy caddy = inFrontOf(bank)) {
      caddy.awaitReady();
      String script =
          bank.anonymous().get("/").body().replaceFirst("(?s).*src=\"([^\"]*\\.js)\".*", "$1");

      assertThat(caddy.curl("127.0.0.2", script, "--compressed"))
          .contains("content-encoding: gzip");
      assertThat(caddy.curl("127.0.0.2", "/api/stats/history", "--compressed"))
          .hasSizeGreaterThan(1_000)
          .doesNotContain("content-encoding");
    }
  }

  @Test
  void systemdFindsNothingWrongWithTheUnitAndRatesItAsConfined() throws Exception {
    Programs.assumeInstalled("systemd-analyze");
    // It checks that the launcher exists.
    Files.createSymbolicLink(folder.resolve("installed"), SOURCE);
    String unit =
        Files.writeString(
                folder.resolve("coin-ledger.service"),
                Files.readString(SERVICE.resolve("coin-ledger.service"))
                    .replace("/opt/coin-ledger", folder + "/installed"))
            .toString();

    assertThat(Programs.run(folder, Map.of(), "systemd-analyze", "verify", unit))
        .doesNotContain("coin-ledger");
    assertThat(
            Programs.run(folder, Map.of(), "systemd-analyze", "security", "--offline=true", unit))
        .containsPattern("exposure level for coin-ledger.service: [01]\\.");
  }

  private Caddy inFrontOf(TestBank bank) throws Exception {
    Programs.assumeInstalled("caddy");
    String proxies = "COIN_TRUSTED_PROXIES";
    bank.restart(
        proxies + "=" + SettingsFile.read(SERVICE.resolve("coin-ledger.env")).get(proxies));
    return new Caddy(folder, SERVICE.resolve("Caddyfile"), bank.url());
  }

  private static String register(Caddy caddy, String from, String name, String header)
      throws Exception {
    return caddy.curl(
        from,
        "/api/register",
        "-H",
        header,
        "-d",
        "{\"username\":\"" + name + "\",\"password\":\"secret\"}");
  }

  private static WebSocket.Listener into(BlockingQueue<String> heard) {
    return new WebSocket.Listener() {
      @Override
      public CompletionStage<?> onText(WebSocket socket, CharSequence text, boolean last) {
        heard.add(text.toString());
        socket.request(1);
        return null;
      }
    };
  }
}
