package org.coinledger.prometheus;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.LongStream;
import org.awaitility.Awaitility;
import org.coinledger.awslocal.AwsLocalBackend;
import org.coinledger.metrics.Metric;
import org.coinledger.server.Backend;
import org.coinledger.server.SqliteBackend;
import org.coinledger.server.WebServer;
import org.coinledger.server.Wiring;
import org.coinledger.testing.Client;
import org.coinledger.testing.OnBothBackends;
import org.coinledger.testing.Player;
import org.coinledger.testing.Reply;
import org.coinledger.testing.TestBank;
import org.junit.jupiter.api.Test;

class PrometheusMetricsTest {
  private final PrometheusMetrics metrics = new PrometheusMetrics();

  @OnBothBackends
  void theAdminScrapesCountersTimingsAndTheQueue(TestBank bank) {
    Player alice = bank.playerWith(10);
    Wiring wiring =
        new Wiring(bank.environment(), metrics, List.of(metrics.route()), UnaryOperator.identity());
    bank.whileStopped(
        () -> {
          try (Backend backend =
                  bank.isAws()
                      ? AwsLocalBackend.start(wiring, function -> List.of())
                      : SqliteBackend.open(bank.folder().resolve("coin.db"), wiring);
              WebServer web = new WebServer("127.0.0.1", 0)) {
            metrics.watch(backend.bank().pipeline().admin());
            web.serve(backend);
            scrapeAfterPayments(
                new Client(() -> "http://127.0.0.1:" + web.port()), alice.session());
          }
        });
  }

  @Test
  void aTimingFallsInTheFirstBucketThatHoldsIt() {
    LongStream.of(0, 5, 6, 60_000).forEach(ms -> metrics.record(Metric.REQUEST_LATENCY, ms));

    assertThat(metrics.route().starter().start(null).get().body().lines())
        .contains(
            "# TYPE coin_request_latency_seconds histogram",
            "coin_request_latency_seconds_bucket{le=\"0.002\"} 1",
            "coin_request_latency_seconds_bucket{le=\"0.005\"} 2",
            "coin_request_latency_seconds_bucket{le=\"30.0\"} 3",
            "coin_request_latency_seconds_bucket{le=\"+Inf\"} 4",
            "coin_request_latency_seconds_sum 60.011");
  }

  private static void scrapeAfterPayments(Client anonymous, String session) {
    Client alice = anonymous.bearer(session);
    Client admin = anonymous.bearer(TestBank.ADMIN_TOKEN);
    assertThat(alice.get("/metrics").text("code")).isEqualTo("UNAUTHORIZED");
    alice.post("/api/transfer", "toId", "7", "amount", 1).ok();
    alice.post("/api/transfer", "toId", "7", "amount", 99).fails(400, "INSUFFICIENT_FUNDS");
    admin.post("/api/admin/queue/pause").ok();
    alice.async().post("/api/transfer", "toId", "7", "amount", 1).expect(202);

    Reply scrape = admin.get("/metrics").ok();

    assertThat(scrape.header("Content-Type")).startsWith("text/plain; version=0.0.4");
    assertThat(scrape.body().lines())
        .contains("coin_requests_total 5.0", "coin_queued_operations 1.0");
    // A consumer counts an operation after it has woken the caller.
    Awaitility.await()
        .atMost(Duration.ofMinutes(1))
        .untilAsserted(
            () ->
                assertThat(admin.get("/metrics").body().lines())
                    .contains(
                        "coin_operations_done_total 1.0", "coin_operations_refused_total 1.0"));
  }
}
