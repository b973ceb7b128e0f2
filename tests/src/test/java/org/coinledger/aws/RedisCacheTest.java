package org.coinledger.aws;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.awaitility.Awaitility;
import org.coinledger.awslocal.RedisServer;
import org.coinledger.operations.TxId;
import org.coinledger.queue.Wakeups;
import org.coinledger.server.Closer;
import org.coinledger.settings.Environment;
import org.coinledger.testing.Lambdas;
import org.coinledger.testing.Player;
import org.coinledger.testing.Races;
import org.coinledger.testing.Reply;
import org.coinledger.testing.TestBank;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import redis.clients.jedis.Jedis;

/** Each test has a real Redis to itself. */
class RedisCacheTest {
  private final Closer closer = new Closer();
  private final RedisServer server = closer.add(RedisServer.start());
  private final Jedis redis = closer.add(new Jedis(URI.create(server.url()), 60_000));
  private final TestBank bank =
      closer.add(
          new TestBank(
              "aws-local",
              "COIN_CACHE_URL=" + server.url(),
              "COIN_CACHE_TIMEOUT_MS=300000",
              "COIN_TRUSTED_IPS=none",
              "COIN_REGISTRATIONS_PER_IP=100"));

  @AfterEach
  void close() {
    closer.close();
  }

  @Test
  void twoApiInstancesDrawOnOneBucket() {
    Environment strict =
        bank.environment().with(Map.of("RATE_LIMIT_PER_IP", "1", "RATE_LIMIT_BURST", "300"));
    Lambdas one = closer.add(new Lambdas(strict));
    Lambdas other = closer.add(new Lambdas(strict));
    long startMs = System.currentTimeMillis();

    long first = admittedBy(one);
    long second = admittedBy(other);

    long refilled = (System.currentTimeMillis() - startMs) / 1000 + 1;
    assertThat(first).isGreaterThanOrEqualTo(300);
    assertThat(first + second).isLessThanOrEqualTo(300 + refilled);
    assertThat(redis.keys("*"))
        .singleElement()
        .satisfies(key -> assertThat(redis.ttl(key)).isPositive());
  }

  @Test
  void theConsumerWakesAWaiterInAnotherInstance() throws Exception {
    Player alice = bank.playerWith(10);
    Wakeups elsewhere =
        closer
            .add(new Lambdas(bank.environment()))
            .services(FunctionSpec.API)
            .bank()
            .ports()
            .wakeups();
    Future<?> waiter =
        CompletableFuture.runAsync(
            () -> elsewhere.await(new TxId("order-1"), 240_000), task -> new Thread(task).start());
    Awaitility.await()
        .atMost(Duration.ofMinutes(1))
        .until(() -> redis.info("clients").contains("blocked_clients:1"));
    assertThat(waiter).isNotDone();

    alice.async().post("/api/transfer", "toId", "7", "amount", 1, "txId", "order-1").expect(202);

    waiter.get(2, TimeUnit.MINUTES);
    assertThat(elsewhere.health()).isEqualTo(Wakeups.Health.UP);
    assertThat(bank.balance("7")).isEqualTo("1");
  }

  @Test
  void paymentsGoOnWhenRedisIsKilledInMidRun() {
    List<Player> payers = Stream.generate(() -> bank.playerWith(10)).limit(4).toList();
    assertThat(bank.admin().get("/api/admin/health").text("cache")).isEqualTo("up");
    AtomicInteger commits = new AtomicInteger();
    bank.faults()
        .beforeCommit(
            writes -> {
              if (commits.incrementAndGet() == 12) {
                server.close();
              }
            });

    Races.atOnce(
        4,
        payer ->
            IntStream.range(0, 6)
                .mapToObj(
                    i -> payers.get(payer).post("/api/transfer", "toId", "7", "amount", 1).ok())
                .toList());

    assertThat(bank.balance("7")).isEqualTo("24");
    assertThat(bank.audit().ok()).isTrue();
    Reply health = bank.admin().get("/api/admin/health").ok();
    assertThat(health.text("cache") + " " + health.text("ok")).isEqualTo("down true");
  }

  @Test
  void aFlushedCacheEndsNoCooldownAndRepeatsNoPayment() {
    Player alice = bank.player();
    alice.post("/api/claim").ok();
    Object[] payment = {"toId", "7", "amount", "0.0001", "txId", "order-1"};
    alice.post("/api/transfer", payment).ok();

    redis.flushAll();

    alice.post("/api/claim").fails(429, "COOLDOWN_ACTIVE");
    assertThat(alice.post("/api/transfer", payment).ok().isReplay()).isTrue();
    assertThat(alice.balance()).isEqualTo("0.0009");
  }

  private static long admittedBy(Lambdas instance) {
    return Stream.generate(() -> instance.call("GET", "/api/claim/status", Map.of(), "").status())
        .limit(2_000)
        .takeWhile(status -> status != 429)
        .count();
  }
}
