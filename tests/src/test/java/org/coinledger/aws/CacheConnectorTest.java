package org.coinledger.aws;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.URLEncoder;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.coinledger.awslocal.RedisServer;
import org.coinledger.limits.Rate;
import org.coinledger.metrics.Metrics;
import org.coinledger.operations.TxId;
import org.coinledger.queue.Wakeups;
import org.coinledger.secrets.Digests;
import org.coinledger.settings.Environment;
import org.coinledger.testing.CapturedLog;
import org.coinledger.testing.RedisCluster;
import org.coinledger.testing.Relay;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import redis.clients.jedis.Jedis;
import software.amazon.awssdk.auth.credentials.AwsCredentialsProvider;
import software.amazon.awssdk.auth.credentials.AwsSessionCredentials;

class CacheConnectorTest {
  private static final AwsCredentialsProvider ROLE =
      () -> AwsSessionCredentials.create("KEYID", "dummy", "session");
  private static final Environment SERVERLESS =
      new Environment(
          Map.of(
              "AWS_REGION",
              "eu-west-1",
              CacheConnector.NAME,
              "coin-ledger-prod",
              "COIN_CACHE_TIMEOUT_MS",
              "60000"));

  @TempDir Path folder;

  @Test
  void aClusterTakesBucketsAndWakeUpsWithItsPasswordAndNothingWithout() {
    try (RedisServer server = RedisCluster.start(folder, 0);
        Jedis redis = RedisCluster.connect(server);
        CapturedLog log = new CapturedLog();
        RedisCache cache = cache(server.url().replace("//", "//:" + RedisCluster.PASSWORD + "@"));
        RedisCache stranger = cache(server.url().replace("//", "//default:wrong-guess@"))) {
      Rate rate = new Rate(1, 500);
      List<TxId> ids = List.of(new TxId("a"), new TxId("b"));

      assertThat(cache.take("address/one", rate)).isZero();
      assertThat(Stream.generate(() -> cache.take("address/one", rate)).limit(5_000))
          .anyMatch(ms -> ms > 0);
      cache.wake(ids);
      ids.forEach(id -> cache.await(id, 200));

      assertThat(cache.probe()).isEqualTo(Wakeups.Health.UP);
      assertThat(redis.keys("*")).containsExactly("bank:rate:address/one");
      assertThat(stranger.take("address/one", rate)).as("it limits by itself").isZero();
      assertThat(stranger.probe()).isEqualTo(Wakeups.Health.DOWN);
      assertThat(log.text()).contains("The cache failed").doesNotContain("wrong-guess");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"redis://my_redis", "rediss://coin:p%40ss@my_redis:6380/0"})
  void aContainersNameIsAHost(String url) {
    Environment environment = new Environment(Map.of(CacheConnector.URL, url));

    assertThat(CacheConnector.from(environment, ROLE)).isPresent();
  }

  @Test
  void aCertificateThatNobodyVouchesForIsRefused() throws Exception {
    try (RedisServer server = RedisServer.start();
        Relay tls = Relay.tls(folder.resolve("cache.p12")).to(server.url())) {
      Environment environment = SERVERLESS.with(Map.of(CacheConnector.NAME, ""));

      assertThatThrownBy(
              () -> connector(environment, "rediss://127.0.0.1:" + tls.port()).get().exists("key"))
          .hasStackTraceContaining("unable to find valid certification path");
    }
  }

  @Test
  void theIamTokenIsAConnectRequestPresignedForElastiCache() throws Exception {
    String token =
        connector(SERVERLESS.with(Map.of(CacheConnector.USER, "coin-user")), "rediss://127.0.0.1")
            .token();

    assertThat(token).startsWith("coin-ledger-prod/?");
    Map<String, String> query =
        new TreeMap<>(
            Stream.of(token.split("\\?")[1].split("&"))
                .collect(toMap(p -> p.split("=")[0], p -> p.split("=")[1])));
    String signature = query.remove("X-Amz-Signature");
    String time = query.get("X-Amz-Date");
    String scope = time.substring(0, 8) + "/eu-west-1/elasticache/aws4_request";
    assertThat(query)
        .isEqualTo(
            Map.of(
                "Action", "connect",
                "User", "coin-user",
                "ResourceType", "ServerlessCache",
                "X-Amz-Algorithm", "AWS4-HMAC-SHA256",
                "X-Amz-Credential", URLEncoder.encode("KEYID/" + scope, UTF_8),
                "X-Amz-Date", time,
                "X-Amz-Expires", "900",
                "X-Amz-Security-Token", "session",
                "X-Amz-SignedHeaders", "host"));
    // Signature version 4, worked out without the SDK.
    String parameters = query.entrySet().stream().map(Object::toString).collect(joining("&"));
    String request =
        "GET\n/\n" + parameters + "\nhost:coin-ledger-prod\n\nhost\n" + Digests.sha256Hex("");
    byte[] key = "AWS4dummy".getBytes(UTF_8);
    for (String part : scope.split("/")) {
      key = hmac(key, part);
    }
    String signed = String.join("\n", "AWS4-HMAC-SHA256", time, scope, Digests.sha256Hex(request));
    assertThat(signature).isEqualTo(HexFormat.of().formatHex(hmac(key, signed)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "http://:hunter2@127.0.0.1",
        "127.0.0.1:6379",
        "redis://:hunter2 @127.0.0.1",
        "redis://hunter2@127.0.0.1"
      })
  void aBadUrlStopsTheStartWithoutShowingItsPassword(String url) {
    assertThatThrownBy(() -> connector(SERVERLESS, url))
        .hasMessageStartingWith("COIN_CACHE_URL must have the form")
        .hasMessageNotContaining("hunter2")
        .hasNoCause();
  }

  private static CacheConnector connector(Environment environment, String url) {
    return CacheConnector.from(environment.with(Map.of(CacheConnector.URL, url)), ROLE)
        .orElseThrow();
  }

  private static RedisCache cache(String url) {
    return new RedisCache(connector(SERVERLESS, url), "bank", Metrics.NONE);
  }

  private static byte[] hmac(byte[] key, String text) throws GeneralSecurityException {
    Mac mac = Mac.getInstance("HmacSHA256");
    mac.init(new SecretKeySpec(key, "HmacSHA256"));
    return mac.doFinal(text.getBytes(UTF_8));
  }
}
