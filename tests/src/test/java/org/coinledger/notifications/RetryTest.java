package org.coinledger.notifications;

import static org.assertj.core.api.Assertions.assertThat;
import static org.coinledger.notifications.Receiver.LOCAL;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.coinledger.http.Json;
import org.coinledger.testing.Faults;
import org.coinledger.testing.OnBothBackends;
import org.coinledger.testing.Player;
import org.coinledger.testing.Reply;
import org.coinledger.testing.SlowOnAws;
import org.coinledger.testing.TestBank;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

class RetryTest {
  private final Receiver receiver = new Receiver();
  private Player shop;
  private String path;

  @BeforeEach
  void subscribe(TestBank bank) {
    shop = bank.player();
    path = "/api/webhooks/" + receiver.subscribe(shop).text("id");
  }

  @AfterEach
  void stopReceiver() {
    receiver.close();
  }

  @OnBothBackends(LOCAL)
  @SlowOnAws
  void theFirstRetryComesAfterFiveSecondsWithoutTheTimer(TestBank bank) {
    receiver.answerWith(500, null);
    bank.mint(shop.id(), 1);
    receiver.await(1);
    receiver.answerWith(200, null);

    Reply log = awaitLog(reply -> reply.each("deliveries", "state").contains("delivered"));

    assertThat(log.text("deliveries/0/attempts/0/status")).isEqualTo("500");
    assertThat(between(log, "attempts/0/date", "attempts/1/date"))
        .isGreaterThan(Duration.ofMillis(4_900));
    assertThat(receiver.posts())
        .extracting(Receiver.Posted::id)
        .containsOnly(log.text("deliveries/0/id"));
  }

  @OnBothBackends(LOCAL)
  @SlowOnAws
  void anEndpointThatKeepsFailingIsDisabledAndItsOwnerTold(TestBank bank) {
    bank.clock().setTo(Instant.now().toString());
    receiver.answerWith(503, null);
    bank.mint(shop.id(), 1);
    long[] seconds = {5, 15, 45, 135, 405, 1_215, 3_645, 10_935, 32_805, 86_400};
    for (int i = 0; i < seconds.length; i++) {
      int attempts = i + 1;
      Reply log = awaitLog(reply -> reply.each("deliveries/0/attempts", "date").size() == attempts);
      Duration pause = between(log, "attempts/" + i + "/date", "nextAttemptAt");
      assertThat(pause.toMillis()).isBetween(seconds[i] * 1_000, seconds[i] * 1_200);
      bank.advanceAndTick(pause.plusSeconds(20));
      shop = bank.logInAgain(shop);
    }
    String deliveryId =
        awaitLog(reply -> reply.text("deliveries/0/state").equals("failed"))
            .text("deliveries/0/id");

    assertThat(shop.get("/api/webhooks").text("webhooks/0/enabled")).isEqualTo("false");
    assertThat(shop.get("/api/notifications").text("notifications/0/text"))
        .contains("was disabled", "more than a day");
    bank.mint(shop.id(), 1);
    Soon.quiet(bank);
    assertThat(receiver.posts()).hasSize(11);

    String redeliver = path + "/deliveries/" + deliveryId + "/redeliver";
    shop.post(redeliver).fails(409, "NOT_CONFIGURED");
    receiver.answerWith(200, null);
    shop.post(path + "/enable").ok();
    shop.post(redeliver).ok();
    assertThat(receiver.await(12).get(11).id()).isEqualTo(deliveryId);
  }

  @OnBothBackends(LOCAL)
  void retryAfterHoldsBackTheWholeEndpointAndGoneDisablesIt(TestBank bank) {
    bank.clock().setTo(Instant.now().toString());
    receiver.answerWith(429, "600");
    bank.mint(shop.id(), 1);
    awaitLog(reply -> reply.body().contains("answered 429"));
    bank.mint(shop.id(), 1);
    String later = Json.date(bank.clock().nowMs() + 600_000);
    awaitLog(reply -> reply.each("deliveries", "nextAttemptAt").equals(List.of(later, later)));
    bank.advanceAndTick(Duration.ofSeconds(599));
    assertThat(receiver.posts()).hasSize(1);

    receiver.answerWith(410, null);
    bank.advanceAndTick(Duration.ofMinutes(1));
    awaitLog(reply -> reply.each("deliveries", "state").equals(List.of("failed", "failed")));

    assertThat(receiver.posts()).hasSize(2);
    assertThat(shop.get("/api/webhooks").text("webhooks/0/disabledReason")).contains("410");
  }

  @OnBothBackends({LOCAL, "COIN_WEBHOOK_TIMEOUT_MS=100"})
  void threeTimeoutsInARowPauseTheEndpointForAMinute(TestBank bank) {
    bank.clock().setTo(Instant.now().toString());
    receiver.hold();
    IntStream.range(0, 4).forEach(i -> bank.mint(shop.id(), 1));

    String later = Json.date(bank.clock().nowMs() + 60_000);
    Reply log = awaitLog(reply -> reply.each("deliveries", "nextAttemptAt").contains(later));

    assertThat(log.each("deliveries", "attempts/0/error"))
        .filteredOn(error -> error.contains("no answer"))
        .hasSize(3);
  }

  @OnBothBackends({LOCAL, "COIN_WEBHOOK_PER_MINUTE=1"})
  void deliveriesOverTheRateWaitTheirTurn(TestBank bank) {
    bank.clock().setTo(Instant.now().toString());
    IntStream.range(0, 4).forEach(i -> bank.mint(shop.id(), 1));
    long nowMs = bank.clock().nowMs();
    List<String> turns = List.of(Json.date(nowMs + 60_000), Json.date(nowMs + 120_000));

    awaitLog(reply -> reply.each("deliveries", "nextAttemptAt").containsAll(turns));
    assertThat(receiver.posts()).hasSize(2);
    bank.advanceAndTick(Duration.ofMinutes(3));

    assertThat(receiver.await(4)).extracting(Receiver.Posted::id).doesNotHaveDuplicates();
  }

  @OnBothBackends(LOCAL)
  void anEventOutlivesAFailedNotifierAndARestartUnderItsId(TestBank bank) {
    AtomicInteger failures = new AtomicInteger();
    failCommits(bank, "\"stage\":\"PENDING\"", failures);
    bank.mint(shop.id(), 1);
    Soon.get(failures::get, count -> count > 0);
    bank.restart();
    assertThat(receiver.posts()).isEmpty();

    // The receiver now gets it, but that cannot be recorded.
    AtomicInteger unrecorded = new AtomicInteger();
    failCommits(bank, "\"stage\":\"DELIVERED\"", unrecorded);
    bank.advanceAndTick(Duration.ofMinutes(1));
    Soon.get(unrecorded::get, count -> count > 0);
    bank.faults().clear();
    bank.advanceAndTick(Duration.ofMinutes(1));
    Soon.quiet(bank);

    assertThat(receiver.posts())
        .hasSizeGreaterThan(1)
        .extracting(Receiver.Posted::id)
        .containsOnly(shop.get("/api/notifications").text("notifications/0/id"));
  }

  private static void failCommits(TestBank bank, String text, AtomicInteger count) {
    bank.faults()
        .beforeCommit(
            writes -> {
              if (Faults.puts(writes, "delivery", text)) {
                count.incrementAndGet();
                throw new IllegalStateException("injected");
              }
            });
  }

  private Reply awaitLog(Predicate<Reply> ready) {
    return Soon.get(() -> shop.get(path + "/deliveries").ok(), ready);
  }

  private static Duration between(Reply log, String from, String to) {
    return Duration.between(
        Instant.parse(log.text("deliveries/0/" + from)),
        Instant.parse(log.text("deliveries/0/" + to)));
  }
}
