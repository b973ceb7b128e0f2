package org.coinledger.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.coinledger.aws.AwsClients;
import org.coinledger.aws.QueueSpec;
import org.coinledger.awslocal.Provisioner;
import org.coinledger.settings.Environment;
import org.coinledger.testing.HttpStub;
import org.coinledger.testing.TestAws;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;
import software.amazon.awssdk.services.dynamodb.DynamoDbClient;
import software.amazon.awssdk.services.dynamodb.model.BillingMode;
import software.amazon.awssdk.services.dynamodb.model.KeyType;
import software.amazon.awssdk.services.dynamodb.model.ScalarAttributeType;
import software.amazon.awssdk.services.sqs.SqsClient;
import software.amazon.awssdk.services.sqs.model.QueueAttributeName;

/** The table and queues are the emulators'. ElastiCache and Lambda are stubs. */
class DoctorCommandTest {
  private final Map<String, String> variables = new HashMap<>(TestAws.provision());
  private final AwsClients clients = new AwsClients(new Environment(variables), List.of());
  private final List<String> cacheRequests = new CopyOnWriteArrayList<>();
  private volatile HttpStub.Answer cacheAnswer = cacheIs("available");
  private final Map<String, HttpStub.Answer> lambdaAnswers = new ConcurrentHashMap<>();
  private HttpStub elastiCache;
  private HttpStub lambda;

  @BeforeEach
  void startStub() throws IOException {
    elastiCache =
        new HttpStub(
            (path, body) -> {
              cacheRequests.add(body);
              return cacheAnswer;
            });
    variables.put("AWS_ENDPOINT_URL_ELASTICACHE", "http://" + elastiCache.address());
    quotaIs(1_000, 758);
    HttpStub.Answer active = new HttpStub.Answer(200, "{\"State\":\"Active\"}");
    lambda =
        new HttpStub(
            (path, body) -> lambdaAnswers.getOrDefault(path.replaceAll("^/[^/]+/|/$", ""), active));
    variables.put("AWS_ENDPOINT_URL_LAMBDA", "http://" + lambda.address());
  }

  @AfterEach
  void stopStub() {
    elastiCache.close();
    lambda.close();
  }

  @Test
  void aSoundStagePassesAndEachDriftIsNamedWithItsFix() {
    Map<String, String> made = Provisioner.provision(clients, "coin-ledger-prod");
    assertThat(doctor(0, "--stage", "prod"))
        .contains(
            "OK    table coin-ledger-prod: TTL is on",
            "OK    index global: active, keys only",
            "OK    queue coin-ledger-prod-payments.fifo",
            "OK    cache coin-ledger-prod: available",
            "WARN  table coin-ledger-prod: deletion protection is off",
            "Failures: 0.");
    assertThat(cacheRequests)
        .singleElement()
        .asString()
        .contains("Action=DescribeServerlessCaches", "ServerlessCacheName=coin-ledger-prod");

    cacheAnswer = cacheIs("create-failed");
    try (SqsClient sqs = clients.sqs();
        DynamoDbClient dynamoDb = clients.dynamoDb()) {
      dynamoDb.updateTimeToLive(
          r ->
              r.tableName("coin-ledger-prod")
                  .timeToLiveSpecification(ttl -> ttl.enabled(false).attributeName("ttl")));
      sqs.setQueueAttributes(
          r ->
              r.queueUrl(made.get(QueueSpec.PAYMENTS.variable()))
                  .attributes(Map.of(QueueAttributeName.VISIBILITY_TIMEOUT, "5")));
      sqs.deleteQueue(r -> r.queueUrl(made.get(QueueSpec.BULK.variable())));
      sqs.createQueue(
          r ->
              r.queueName("coin-ledger-prod-bulk.fifo")
                  .attributes(Map.of(QueueAttributeName.FIFO_QUEUE, "true")));
      sqs.sendMessage(
          r ->
              r.queueUrl(made.get(QueueSpec.DEAD_LETTERS.variable()))
                  .messageBody("x")
                  .messageGroupId("g")
                  .messageDeduplicationId("d"));
    }

    assertThat(doctor(1, "--stage", "prod"))
        .contains(
            "TTL is off, so expired items are never deleted. Fix: aws dynamodb update-time-to-live",
            "FAIL  queue coin-ledger-prod-payments.fifo: VisibilityTimeout is 5 and should be 180",
            "RedrivePolicy should name coin-ledger-prod-dead-letters.fifo",
            "WARN  queue coin-ledger-prod-dead-letters.fifo: dead letters waiting: 1",
            "FAIL  cache coin-ledger-prod: is create-failed");
  }

  @Test
  void whatIsMissingOrForbiddenIsReportedAndTheRestIsStillChecked() {
    try (DynamoDbClient dynamoDb = clients.dynamoDb()) {
      dynamoDb.createTable(
          r ->
              r.tableName("coin-ledger-staging")
                  .billingMode(BillingMode.PAY_PER_REQUEST)
                  .keySchema(key -> key.attributeName("k").keyType(KeyType.HASH))
                  .attributeDefinitions(
                      key -> key.attributeName("k").attributeType(ScalarAttributeType.S)));
    }
    cacheAnswer = refusal(404, "ServerlessCacheNotFoundFault");
    assertThat(doctor(1, "--stage", "staging"))
        .contains(
            "index owner: does not exist",
            "staging-payments.fifo: does not exist",
            "Pass --no-cache");

    cacheAnswer = refusal(403, "AccessDenied");
    assertThat(doctor(1, "--stage", "dev", "--cache"))
        .contains(
            "table coin-ledger-dev: does not exist",
            "(AccessDenied)",
            "allow elasticache:DescribeServerlessCaches");

    cacheRequests.clear();
    assertThat(doctor(1, "--stage", "dev")).contains("cache coin-ledger-dev: off for this stage");
    assertThat(doctor(1, "--stage", "staging", "--no-cache")).contains("off for this stage");
    assertThat(doctor(1, "--stage", "live"))
        .contains("--stage must be dev, small, staging or prod.");
    assertThat(cacheRequests).isEmpty();
  }

  /** dynalite has none of these states, so one stubbed reply serves all three calls. */
  @Test
  void recoveryProtectionAndEachIndexAreReadFromDynamoDbsDescriptions() throws IOException {
    String description =
        """
        {"Table": {"TableStatus": "ACTIVE", "DeletionProtectionEnabled": true,
           "KeySchema": [{"AttributeName": "k"}], "GlobalSecondaryIndexes": [
             {"IndexName": "owner", "KeySchema": [{"AttributeName": "ap"}]},
             {"IndexName": "other", "IndexStatus": "CREATING",
              "KeySchema": [{"AttributeName": "bp"}, {"AttributeName": "bs"}]},
             {"IndexName": "global", "IndexStatus": "ACTIVE", "Projection": {"ProjectionType": "ALL"},
              "KeySchema": [{"AttributeName": "gp"}, {"AttributeName": "gs"}]}]},
         "TimeToLiveDescription": {"TimeToLiveStatus": "ENABLED", "AttributeName": "expires"},
         "ContinuousBackupsDescription":
           {"PointInTimeRecoveryDescription": {"PointInTimeRecoveryStatus": "ENABLED"}}}
        """;
    try (HttpStub dynamoDb = new HttpStub((path, body) -> new HttpStub.Answer(200, description))) {
      variables.put("AWS_ENDPOINT_URL_DYNAMODB", "http://" + dynamoDb.address());

      assertThat(doctor(1, "--stage", "prod"))
          .contains(
              "FAIL  index owner: has the keys [ap]",
              "FAIL  index other: is CREATING",
              "WARN  index global: projects more than keys",
              "TTL reads the attribute \"expires\"",
              "point-in-time recovery is on")
          .doesNotContain("deletion protection");
    }
  }

  @Test
  void theQuotaIsHeldAgainstWhatTheStageReserves() {
    HttpStub.Answer absent =
        new HttpStub.Answer(404, Map.of("x-amzn-ErrorType", "ResourceNotFoundException"), "{}");
    lambdaAnswers.put("functions/coin-ledger-prod-consumer/concurrency", absent);
    lambdaAnswers.put("functions/coin-ledger-prod-consumer/configuration", absent);
    variables.put("AWS_ENDPOINT_URL_DYNAMODB", "http://" + elastiCache.address());
    cacheAnswer = refusal(403, "AccessDenied");

    quotaIs(10, 10);
    assertThat(doctor(1, "--stage", "small"))
        .contains(
            "WARN  Lambda quota: 10 at once, 10 unreserved, so any more", "off for this stage");
    quotaIs(341, 341);
    assertThat(doctor(1, "--stage", "prod"))
        .contains(
            "prod reserves 242",
            "COIN_RESERVE_CONCURRENCY=false",
            "FAIL  function coin-ledger-prod-consumer: does not exist");
    quotaIs(342, 342);
    assertThat(doctor(1, "--stage", "prod")).contains("OK    Lambda quota");

    quotaIs(342, 100);
    lambdaAnswers.keySet().removeIf(path -> path.contains("consumer"));
    functionHas("consumer/concurrency", "{\"ReservedConcurrentExecutions\":240}");
    functionHas("api/concurrency", "{\"ReservedConcurrentExecutions\":0}");
    functionHas("socket/configuration", "{\"State\":\"Inactive\"}");
    assertThat(doctor(1, "--stage", "prod"))
        .contains(
            "OK    Lambda quota: 342 at once, 100 unreserved",
            "OK    function coin-ledger-prod-consumer: active, 240 reserved",
            "FAIL  function coin-ledger-prod-api: is stopped",
            "FAIL  function coin-ledger-prod-socket: is Inactive");

    lambdaAnswers.put("account-settings", new HttpStub.Answer(403, "{}"));
    assertThat(doctor(1, "--stage", "prod")).contains("allow lambda:GetAccountSettings");
  }

  private void quotaIs(int quota, int unreserved) {
    String json =
        "{'AccountLimit':{'ConcurrentExecutions':%d,'UnreservedConcurrentExecutions':%d}}";
    lambdaAnswers.put(
        "account-settings",
        new HttpStub.Answer(200, json.replace('\'', '"').formatted(quota, unreserved)));
  }

  private void functionHas(String part, String json) {
    lambdaAnswers.put("functions/coin-ledger-prod-" + part, new HttpStub.Answer(200, json));
  }

  private String doctor(int exitCode, String... options) {
    StringWriter text = new StringWriter();
    PrintWriter out = new PrintWriter(text);
    CommandLine coin = Coin.commandLine(new Environment(variables)).setOut(out).setErr(out);
    int actual =
        coin.execute(Stream.concat(Stream.of("doctor"), Stream.of(options)).toArray(String[]::new));
    assertThat(actual).as(text.toString()).isEqualTo(exitCode);
    return text.toString();
  }

  private static HttpStub.Answer cacheIs(String status) {
    return new HttpStub.Answer(
        200,
        """
        <DescribeServerlessCachesResponse><DescribeServerlessCachesResult><ServerlessCaches>
          <member><Engine>valkey</Engine><Status>%s</Status></member>
        </ServerlessCaches></DescribeServerlessCachesResult></DescribeServerlessCachesResponse>
        """
            .formatted(status));
  }

  private static HttpStub.Answer refusal(int status, String code) {
    return new HttpStub.Answer(
        status,
        "<ErrorResponse><Error><Type>Sender</Type><Code>"
            + code
            + "</Code></Error></ErrorResponse>");
  }
}
