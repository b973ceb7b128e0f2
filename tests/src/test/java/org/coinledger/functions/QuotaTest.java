package org.coinledger.functions;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.coinledger.testing.Player;
import org.coinledger.testing.Races;
import org.coinledger.testing.TestBank;
import org.coinledger.time.Clock;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Waiting callers and the consumer share the account's concurrency, which may be only 10. */
class QuotaTest {
  private static final int PAYERS = 50;
  private static final String SHOP = "7";
  private static final String NO_STAND_IN = StandIn.AFTER_MS + "=0";
  private static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  private final TestBank bank = new TestBank("aws-local");
  private final AtomicInteger throttled = new AtomicInteger();

  @AfterEach
  void close() {
    try (bank) {
      assertThat(bank.audit().ok()).isTrue();
    }
  }

  @Test
  void fiftyPayersAtOnceAreAnsweredTruthfullyAndTheQueueDrains() {
    List<Player> payers =
        Races.atOnce(5, i -> players(PAYERS / 5)).stream().flatMap(List::stream).toList();
    bank.restart("COIN_LAMBDA_QUOTA=10");

    List<Integer> statuses = Races.atOnce(PAYERS, i -> payUntilAdmitted(payers.get(i)));

    bank.awaitIdle();
    assertThat(throttled).hasPositiveValue();
    assertThat(statuses).containsOnly(200);
    assertThat(payers).allSatisfy(payer -> assertThat(bank.balance(payer.id())).isEqualTo("1"));
    assertThat(bank.balance(SHOP)).isEqualTo("50");

    // The same crowd with nobody standing in. Whoever is told 504 has not paid.
    bank.restart(NO_STAND_IN, "QUEUE_WAIT_TIMEOUT_MS=300");

    List<Integer> starved = Races.atOnce(PAYERS, i -> payUntilAdmitted(payers.get(i)));

    bank.awaitIdle();
    assertThat(starved).isSubsetOf(200, 504);
    assertThat(payers)
        .zipSatisfy(
            starved,
            (payer, status) ->
                assertThat(bank.balance(payer.id())).isEqualTo(status == 200 ? "0" : "1"));
    assertThat(bank.balance(SHOP)).isEqualTo("" + (PAYERS + Collections.frequency(starved, 200)));
  }

  @Test
  void aCallerWhoHoldsTheLastPlaceStarvesTheConsumerUnlessItStandsIn() {
    Player ann = bank.playerWith(2);

    bank.restart("COIN_LAMBDA_QUOTA=1", NO_STAND_IN, "QUEUE_WAIT_TIMEOUT_MS=300");
    assertThat(payUntilAdmitted(ann)).isEqualTo(504);
    bank.restart(StandIn.AFTER_MS + "=50", "QUEUE_WAIT_TIMEOUT_MS=25000");
    assertThat(payUntilAdmitted(ann)).isEqualTo(200);

    bank.restart("COIN_LAMBDA_QUOTA=10");
    bank.awaitIdle();
    assertThat(bank.balance(SHOP)).isEqualTo("1");
  }

  @Test
  void nobodyStandsInAgainstAnAccountsOrderOrAnOperatorsLimit() {
    Player ann = bank.playerWith(2);
    bank.restart(StandIn.AFTER_MS + "=20", "QUEUE_WAIT_TIMEOUT_MS=300");
    bank.faults().dropMessages(message -> true);

    String txId = ann.async().post("/api/transfer", "toId", SHOP, "amount", 1).expect(202).txId();
    assertThat(ann.get("/api/operations/" + txId + "?wait=1").text("state")).isEqualTo("queued");

    bank.ledger().pipeline().admin().limit(0, 1);
    assertThat(payUntilAdmitted(ann)).isEqualTo(504);
    assertThat(bank.balance(ann.id())).isEqualTo("2");
  }

  private List<Player> players(int count) {
    return Stream.generate(() -> bank.playerWith(2)).limit(count).toList();
  }

  /** Without a key, so a throttled request that had run after all would pay twice. */
  private int payUntilAdmitted(Player payer) {
    HttpRequest request =
        HttpRequest.newBuilder(URI.create(bank.url() + "/api/transfer"))
            .header("Authorization", "Bearer " + payer.session())
            .POST(HttpRequest.BodyPublishers.ofString("{\"toId\":\"" + SHOP + "\",\"amount\":1}"))
            .build();
    for (int tries = 0; tries < 2_000; tries++) {
      HttpResponse<String> reply =
          HTTP.sendAsync(request, HttpResponse.BodyHandlers.ofString()).join();
      if (!reply.body().equals("{\"message\":\"Service Unavailable\"}")) {
        return reply.statusCode();
      }
      throttled.incrementAndGet();
      Clock.SYSTEM.sleepMs(100);
    }
    throw new AssertionError("The payer was never admitted");
  }
}
