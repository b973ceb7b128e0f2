package org.coinledger.functions;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.amazonaws.services.lambda.runtime.events.SQSEvent;
import com.amazonaws.services.lambda.runtime.serialization.events.LambdaEventSerializers;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.coinledger.accounts.AccountId;
import org.coinledger.accounts.Audit;
import org.coinledger.aws.CacheConnector;
import org.coinledger.aws.FunctionSpec;
import org.coinledger.aws.Secret;
import org.coinledger.aws.TableSpec;
import org.coinledger.awslocal.RedisServer;
import org.coinledger.bank.Bank;
import org.coinledger.server.Closer;
import org.coinledger.settings.Environment;
import org.coinledger.telemetry.EmbeddedMetrics;
import org.coinledger.testing.CapturedLog;
import org.coinledger.testing.HttpStub;
import org.coinledger.testing.Lambdas;
import org.coinledger.testing.RedisCluster;
import org.coinledger.testing.Relay;
import org.coinledger.testing.Reply;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import redis.clients.jedis.Jedis;

/** Tests the jar that is deployed. AWS's runtime client has native code for Linux only. */
class PackagedLambdaTest {
  @TempDir Path folder;

  @BeforeAll
  static void requireThePackagePhase() throws Exception {
    assumeTrue(
        Files.isRegularFile(LambdaProcess.locationOf(ApiHandler.class)),
        "mvn test builds no jar; mvn package and mvn verify do");
  }

  @Test
  void itIsUnder20MbAndHoldsNoServerButEveryProviderAndLicence() throws IOException {
    assertThat(Files.size(LambdaProcess.JAR)).isLessThan(20_000_000);
    try (ZipFile jar = new ZipFile(LambdaProcess.JAR.toFile())) {
      List<String> names =
          jar.stream().filter(entry -> !entry.isDirectory()).map(ZipEntry::getName).toList();
      assertThat(names)
          .filteredOn(
              name ->
                  name.matches(
                      "(?i).*(sqlite|jetty|netty|elasticmq|pekko|dynalite|redis/embedded|redis-server|greenmail|awslocal).*"))
          .isEmpty();
      assertThat(names).contains("META-INF/LICENSE", "META-INF/LICENSE.txt", "META-INF/NOTICE");
      assertThat(text(jar, "META-INF/NOTICE.txt"))
          .contains("AWS SDK for Java", "Apache Commons Pool");
      for (String name : names) {
        if (name.startsWith("META-INF/services/")) {
          text(jar, name)
              .lines()
              .map(line -> line.replaceAll("#.*", "").strip())
              .filter(line -> !line.isEmpty())
              .forEach(
                  provider ->
                      assertThat(jar.getEntry(provider.replace('.', '/') + ".class"))
                          .as(provider)
                          .isNotNull());
        }
      }
    }
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void itSettlesAPaymentAndPrintsOnlyJsonLines() throws Exception {
    Map<String, String> variables = Lambdas.newBank();
    variables.put(EmbeddedMetrics.STAGE, "dev");
    try (Closer closer = new Closer()) {
      Lambdas queue = closer.add(new Lambdas(new Environment(variables)));
      long startNs = System.nanoTime();
      LambdaProcess api = closer.add(new LambdaProcess(FunctionSpec.API, variables, folder));
      call(api, "api-health", "");
      report(startNs);
      LambdaProcess consumer =
          closer.add(new LambdaProcess(FunctionSpec.CONSUMER, variables, folder));
      LambdaProcess timer = closer.add(new LambdaProcess(FunctionSpec.TIMER, variables, folder));
      String session = call(api, "api-register", "").text("sessionId");
      assertThat(timer.invoke(SampleEvents.read("timer-minute", "")).asText()).isEqualTo("ok");
      assertThat(
              consumer.invoke(SampleEvents.read("consumer-payment", "")).get("batchItemFailures"))
          .isEmpty();

      JsonNode paid = null;
      for (String sample : List.of("api-claim-stage-prefix", "api-transfer-base64")) {
        api.send(SampleEvents.read(sample, session));
        deliverOne(queue, consumer);
        paid = api.reply();
        SampleEvents.reply(paid).ok();
      }

      Bank bank = queue.services(FunctionSpec.API).bank();
      assertThat(bank.account(new AccountId("123456789012345678")).balance().coins())
          .isEqualByComparingTo("0.0005");
      assertThat(Audit.of(bank.database()).ok()).isTrue();
      String txId = "\"txId\":\"" + paid.get("headers").get("X-Tx-Id").asText();
      assertThat(api.output().lines())
          .anyMatch(
              line -> line.contains(txId) && line.contains("\"requestId\":\"WkXyZ4abIAMEb1Q=\""));
      assertThat(consumer.output()).contains(txId, "\"OperationsDone\":1");
      assertThat(timer.output()).contains("\"Stage\":\"dev\"", "\"DeadLetters\":0");
      String everything = api.output() + consumer.output() + timer.output();
      assertThat(everything).doesNotContain(session, variables.get(Secret.MASTER_KEY), "Error:");
      assertThat(everything.lines().filter(line -> !line.startsWith("WARNING: "))) // The JVM's own.
          .allMatch(line -> CapturedLog.parse(line).isObject());
    }
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aTickKeepsItsConnectionsFromOneQueryToTheNext() throws Exception {
    Map<String, String> variables = Lambdas.newBank();
    try (Relay table = Relay.plain().to(variables.get("AWS_ENDPOINT_URL_DYNAMODB"))) {
      variables.put("AWS_ENDPOINT_URL_DYNAMODB", "http://127.0.0.1:" + table.port());
      // On a slow machine, the usual five seconds could end an idle connection.
      String patient = "-Dhttp.keepAlive.time.server=600";
      try (LambdaProcess timer =
          new LambdaProcess(FunctionSpec.TIMER, variables, folder, patient)) {
        assertThat(timer.invoke(SampleEvents.read("timer-minute", "")).asText()).isEqualTo("ok");
      }

      System.out.println("Connections of an idle tick: " + table.connections());
      assertThat(table.connections()).isLessThanOrEqualTo(2 * TableSpec.SHARDS);
    }
  }

  /** As in prod: secrets by id, and a cache with TLS, the cluster protocol and an IAM user. */
  @Test
  @EnabledOnOs(OS.LINUX)
  void itIsPrimedWithoutAnyConnectionAndWorksAfterTheRestore() throws Exception {
    Map<String, String> variables = Lambdas.newBank();
    List<String> secretsAsked = new CopyOnWriteArrayList<>();
    Path keyStore = folder.resolve("cache.p12");
    try (Closer closer = new Closer()) {
      Relay cache = closer.add(Relay.tls(keyStore));
      RedisServer cluster = closer.add(RedisCluster.start(folder, cache.port()));
      Jedis redis = closer.add(RedisCluster.connect(cluster));
      // The stack's rights. Redis 6 cannot check a token, and counts all of CLUSTER as dangerous.
      String rights =
          "on nopass ~%s* +@all -@dangerous +cluster|slots"
              .formatted(variables.get(TableSpec.VARIABLE));
      redis.aclSetUser("coin-user", rights.split(" "));
      List<Relay> relays = new ArrayList<>(List.of(cache.to(cluster.url())));
      for (String endpoint : List.of("AWS_ENDPOINT_URL_DYNAMODB", "AWS_ENDPOINT_URL_SQS")) {
        Relay relay =
            closer
                .add(Relay.plain())
                .to(variables.getOrDefault(endpoint, variables.get("AWS_ENDPOINT_URL")));
        relays.add(relay);
        variables.put(endpoint, "http://127.0.0.1:" + relay.port());
      }
      HttpStub secrets =
          closer.add(
              new HttpStub(
                  (path, body) -> {
                    secretsAsked.add(body);
                    return new HttpStub.Answer(
                        200, "{\"SecretString\":\"kept-in-secrets-manager\"}");
                  }));
      variables.putAll(
          Map.of(
              "AWS_LAMBDA_INITIALIZATION_TYPE",
              "snap-start",
              "AWS_ENDPOINT_URL",
              "http://" + secrets.address(),
              Secret.MASTER_KEY,
              "",
              Secret.MASTER_KEY + "_SECRET",
              "master-key",
              CacheConnector.URL,
              "rediss://127.0.0.1:" + cache.port(),
              CacheConnector.NAME,
              "coin-ledger-prod",
              CacheConnector.USER,
              "coin-user",
              "COIN_CACHE_TIMEOUT_MS",
              "60000"));
      LambdaProcess api =
          closer.add(
              new LambdaProcess(FunctionSpec.API, variables, folder, Relay.trusting(keyStore)));

      api.awaitSnapshot();

      assertThat(api.output())
          .contains("Primed for the snapshot")
          .doesNotContain("_aws", "\"WARN\"", "\"ERROR\"");
      assertThat(relays).extracting(Relay::connections).containsOnly(0);
      assertThat(secretsAsked).isEmpty();

      api.restore();
      call(api, "api-register", "");

      assertThat(secretsAsked).singleElement().asString().contains("master-key");
      assertThat(api.output()).doesNotContain("CacheErrors", "kept-in-secrets-manager");
      assertThat(redis.clientList()).contains("user=coin-user");
      assertThat(redis.info("commandstats")).contains("cmdstat_eval");
    }
  }

  private static void deliverOne(Lambdas queue, LambdaProcess consumer) throws Exception {
    SQSEvent event = new SQSEvent();
    event.setRecords(queue.receive(1));
    ByteArrayOutputStream json = new ByteArrayOutputStream();
    LambdaEventSerializers.serializerFor(SQSEvent.class, SQSEvent.class.getClassLoader())
        .toJson(event, json);
    assertThat(consumer.invoke(json.toString(UTF_8)).get("batchItemFailures")).isEmpty();
    queue.delete(event.getRecords().get(0));
  }

  private static Reply call(LambdaProcess api, String sample, String session) throws Exception {
    return SampleEvents.reply(api.invoke(SampleEvents.read(sample, session))).ok();
  }

  private static void report(long startNs) throws IOException {
    System.out.printf(
        "Start to first reply: %d ms (jar: %d bytes)%n",
        (System.nanoTime() - startNs) / 1_000_000, Files.size(LambdaProcess.JAR));
  }

  private static String text(ZipFile jar, String name) throws IOException {
    return new String(jar.getInputStream(jar.getEntry(name)).readAllBytes(), UTF_8);
  }
}
