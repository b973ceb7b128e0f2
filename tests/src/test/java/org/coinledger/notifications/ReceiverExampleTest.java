package org.coinledger.notifications;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Instant;
import java.util.Map;
import org.coinledger.testing.OnBothBackends;
import org.coinledger.testing.Player;
import org.coinledger.testing.Reply;
import org.coinledger.testing.TestBank;
import org.junit.jupiter.api.Timeout;

class ReceiverExampleTest {
  @OnBothBackends(Receiver.LOCAL)
  @Timeout(180)
  void theExampleReceiverPrintsEachPaymentOnceAndTurnsAwayABadSignature(TestBank bank)
      throws Exception {
    Player alice = bank.playerWith(5);
    Player shop = bank.player();
    ProcessBuilder node =
        new ProcessBuilder("node", "../examples/webhook-receiver.mjs").redirectErrorStream(true);
    node.environment()
        .putAll(Map.of("COIN_URL", bank.url(), "COIN_SESSION", shop.session(), "PORT", "0"));
    Process example = node.start();
    try {
      BufferedReader output = example.inputReader(UTF_8);
      assertThat(output.readLine()).startsWith("Listening");
      Reply webhooks = shop.get("/api/webhooks");
      String url = webhooks.text("webhooks/0/url");
      String log = "/api/webhooks/" + webhooks.text("webhooks/0/id") + "/deliveries";

      alice.pay(shop, "1.5", "txId", "order-1").ok();
      assertThat(output.readLine()).isEqualTo("order-1: 1.50000000 from " + alice.id());
      Soon.quiet(bank);
      shop.post(log + "/" + shop.get(log).text("deliveries/0/id") + "/redeliver").ok();
      HttpRequest unsigned =
          HttpRequest.newBuilder(URI.create(url))
              .headers(
                  "webhook-id",
                  "evt_x",
                  "webhook-timestamp",
                  "" + Instant.now().getEpochSecond(),
                  "webhook-signature",
                  "v1,AAAA")
              .POST(HttpRequest.BodyPublishers.ofString("{}"))
              .build();
      assertThat(
              HttpClient.newHttpClient()
                  .send(unsigned, HttpResponse.BodyHandlers.discarding())
                  .statusCode())
          .isEqualTo(401);
      Soon.quiet(bank);

      alice.pay(shop, 1, "txId", "order-2").ok();
      assertThat(output.readLine()).startsWith("order-2: ");
      Soon.quiet(bank);
    } finally {
      example.destroyForcibly().waitFor();
    }
  }
}
