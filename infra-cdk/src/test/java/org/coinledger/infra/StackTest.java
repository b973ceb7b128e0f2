package org.coinledger.infra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.coinledger.infra.Template.assertHas;
import static org.coinledger.infra.Template.text;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.coinledger.aws.CacheConnector;
import org.coinledger.aws.FunctionSpec;
import org.coinledger.aws.QueueSpec;
import org.coinledger.aws.Secret;
import org.coinledger.aws.TableSpec;
import org.coinledger.stages.Stage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** What holds for the template of every stage. */
@ParameterizedClass
@EnumSource(Stage.class)
class StackTest {
  private final Stage stage;
  private final Template template;

  StackTest(Stage stage) {
    this.stage = stage;
    template = Checkout.template(stage);
  }

  @Test
  void theTableFollowsItsSpecAndOutlivesTheStackWhereMoneyIsReal() {
    boolean kept = stage == Stage.PROD || stage == Stage.SMALL;
    assertHas(
        template.properties("Table"),
        """
        {'TableName': 'coin-ledger-%s', 'BillingMode': 'PAY_PER_REQUEST',
         'KeySchema': [{'AttributeName': '%s', 'KeyType': 'HASH'}],
         'TimeToLiveSpecification': {'AttributeName': '%s', 'Enabled': true},
         'PointInTimeRecoverySpecification': {'PointInTimeRecoveryEnabled': true},
         'DeletionProtectionEnabled': %s}\
        """,
        stage,
        TableSpec.KEY,
        TableSpec.TTL,
        kept);
    assertHas(
        template.resource("Table"),
        "{'DeletionPolicy': '%1$s', 'UpdateReplacePolicy': '%1$s'}",
        kept ? "Retain" : "Delete");
    assertThat(template.properties("Table").get("GlobalSecondaryIndexes"))
        .zipSatisfy(
            TableSpec.INDEXES,
            (index, spec) -> {
              assertHas(
                  index,
                  "{'IndexName': '%s', 'Projection': {'ProjectionType': 'KEYS_ONLY'}}",
                  spec.name());
              assertThat(index.findValuesAsText("AttributeName"))
                  .containsExactly(spec.partitionKey(), spec.sortKey());
            });
  }

  @Test
  void theMasterKeyKeepsTheIdNameAndGeneratorThatItsValueDependsOn() {
    assertHas(
        template.properties("MasterKey"),
        """
        {'Name': 'coin-ledger-%s/master-key',
         'GenerateSecretString': {'ExcludePunctuation': true, 'PasswordLength': 64}}\
        """,
        stage);
    assertHas(
        template.resource("MasterKey"),
        "{'DeletionPolicy': '%s'}",
        stage.permanent() ? "RetainExceptOnCreate" : "Delete");
    assertThat(text(template.json().at("/Outputs/MasterKeySecretArn/Value")))
        .isEqualTo("${MasterKey}");
    assertThat(text(template.json().at("/Outputs/AdminTokenSecretArn/Value")))
        .isEqualTo("${AdminToken}");
  }

  @Test
  void eachQueueFollowsItsSpec() {
    assertThat(template.all("SQS::Queue")).hasSameSizeAs(QueueSpec.values());
    for (QueueSpec spec : QueueSpec.values()) {
      JsonNode queue = template.properties(Names.pascal(spec) + "Queue");
      assertHas(
          queue,
          """
          {'QueueName': '%s', 'VisibilityTimeout': %d, 'MessageRetentionPeriod': 1209600,
           'SqsManagedSseEnabled': true}\
          """,
          spec.queueName("coin-ledger-" + stage),
          spec.visibilityTimeout().toSeconds());
      assertThat(queue.path("FifoQueue").asBoolean()).isEqualTo(spec.fifo());
      assertThat(text(queue.at("/RedrivePolicy/deadLetterTargetArn")))
          .isEqualTo(spec.deadLetterQueue().map(StackTest::arn).orElse(""));
      assertThat(queue.at("/RedrivePolicy/maxReceiveCount").asInt(5)).isGreaterThanOrEqualTo(5);
    }
  }

  @Test
  void eachFunctionFollowsItsSpecAndKnowsWhereEverythingIs() {
    assertThat(template.all("Lambda::Function")).hasSameSizeAs(FunctionSpec.values());
    for (FunctionSpec spec : FunctionSpec.values()) {
      assertHas(
          template.function(spec),
          """
          {'Handler': '%s', 'MemorySize': %d, 'Timeout': %d, 'Runtime': 'java25',
           'Architectures': ['arm64'], 'SnapStart': {'ApplyOn': 'PublishedVersions'},
           'RecursiveLoop': '%s'}\
          """,
          spec.handler(),
          spec.memoryMb(),
          spec.timeout().toSeconds(),
          spec == FunctionSpec.CONSUMER || spec == FunctionSpec.NOTIFIER ? "Allow" : "Terminate");
      Map<String, String> variables = template.variables(spec);
      assertThat(variables)
          .containsEntry("COIN_STAGE", stage.label())
          .containsEntry(TableSpec.VARIABLE, "${Table}")
          .doesNotContainKeys(Secret.MASTER_KEY, Secret.ADMIN_TOKEN);
      for (QueueSpec queue : QueueSpec.values()) {
        assertThat(variables)
            .containsEntry(queue.variable(), "${" + Names.pascal(queue) + "Queue}");
      }
    }
    assertThat(template.variables(FunctionSpec.API))
        .containsEntry("COIN_MASTER_KEY_SECRET", "${MasterKey}")
        .containsEntry("COIN_ADMIN_TOKEN_SECRET", "${AdminToken}");
  }

  @Test
  void eachQueueFeedsItsConsumersAliasAndAllowsSixTimeouts() {
    List<JsonNode> mappings = template.all("Lambda::EventSourceMapping");
    List<QueueSpec> consumed =
        Stream.of(QueueSpec.values()).filter(queue -> queue.consumer().isPresent()).toList();
    assertThat(mappings)
        .zipSatisfy(
            consumed,
            (mapping, queue) -> {
              String function = Names.pascal(queue.consumer().orElseThrow()) + "Function";
              assertThat(text(mapping.get("EventSourceArn"))).isEqualTo(arn(queue));
              assertThat(template.functionBehindAlias(mapping.get("FunctionName")))
                  .isEqualTo(function);
              assertHas(
                  mapping,
                  "{'BatchSize': %d, 'FunctionResponseTypes': ['ReportBatchItemFailures']}",
                  queue.batchSize());
              assertThat(
                      template
                          .properties(Names.pascal(queue) + "Queue")
                          .get("VisibilityTimeout")
                          .asInt())
                  .isGreaterThanOrEqualTo(6 * template.properties(function).get("Timeout").asInt());
            });
  }

  @Test
  void theTimersAliasRunsEachMinute() {
    JsonNode rule = template.all("Events::Rule").get(0);

    assertHas(rule, "{'ScheduleExpression': 'rate(1 minute)', 'State': 'ENABLED'}");
    assertThat(template.functionBehindAlias(rule.at("/Targets/0/Arn"))).isEqualTo("TimerFunction");
  }

  @Test
  void everyRouteGoesToAnAliasThatItMayInvoke() {
    List<String> routes = new ArrayList<>();
    for (JsonNode route : template.all("ApiGatewayV2::Route")) {
      JsonNode integration = template.properties(route.get("Target").findValue("Ref").asText());
      String function = template.functionBehindAlias(integration.get("IntegrationUri"));
      String api = text(route.get("ApiId"));
      String key = route.get("RouteKey").asText();
      routes.add(
          api + " " + key + " " + function + integration.path("PayloadFormatVersion").asText());
      assertThat(template.all("Lambda::Permission"))
          .filteredOn(
              leave -> template.functionBehindAlias(leave.get("FunctionName")).equals(function))
          .extracting(leave -> text(leave.get("SourceArn")))
          .anyMatch(arn -> arn.endsWith(api + "/*/*") || arn.endsWith(api + "/*" + key));
    }
    assertThat(routes)
        .containsExactlyInAnyOrder(
            "${HttpApi} $default ApiFunction2.0",
            "${SocketApi} $connect SocketFunction",
            "${SocketApi} $disconnect SocketFunction",
            "${SocketApi} $default SocketFunction");
  }

  @Test
  void bothApisAreThrottledAndTheAccessLogHoldsNoHeaderOrQuery() {
    List<JsonNode> stages = template.all("ApiGatewayV2::Stage");

    assertThat(stages)
        .hasSize(2)
        .allMatch(each -> each.at("/DefaultRouteSettings/ThrottlingRateLimit").asInt() > 0)
        .filteredOn(each -> each.get("StageName").asText().equals("$default"))
        .singleElement()
        .extracting(each -> each.at("/AccessLogSettings/Format").asText())
        .asString()
        .contains("$context.requestId", "$context.status")
        .doesNotContainIgnoringCase("header", "query");
  }

  @Test
  void theCacheAndItsVpcAreOffInDevAndSmallAndHaveNoWayToTheInternet() {
    boolean cache = stage == Stage.STAGING || stage == Stage.PROD;
    assertThat(template.all("EC2::NatGateway")).isEmpty();
    assertThat(template.all("EC2::InternetGateway")).isEmpty();
    assertThat(template.all("EC2::VPC")).hasSize(cache ? 1 : 0);
    assertThat(template.all("ElastiCache::ServerlessCache"))
        .hasSize(cache ? 1 : 0)
        .allSatisfy(
            each ->
                assertHas(
                    each, "{'Engine': 'valkey', 'ServerlessCacheName': 'coin-ledger-%s'}", stage));
    for (FunctionSpec function : FunctionSpec.values()) {
      boolean inside = cache && function.usesCache();
      assertThat(template.function(function).has("VpcConfig")).isEqualTo(inside);
      assertThat(template.variables(function).containsKey(CacheConnector.URL)).isEqualTo(inside);
    }
  }

  /** It calls webhooks, the mail server and Discord. Outside a VPC, Lambda has the internet. */
  @Test
  void theNotifierReachesTheInternet() {
    assertThat(template.function(FunctionSpec.NOTIFIER).has("VpcConfig")).isFalse();
  }

  @Test
  void cdkNagFindsNothingAndEachSuppressionHasAReason() {
    String report =
        Checkout.read(
            template.folder().resolve("AwsSolutions-" + stage.prefix() + "-NagReport.csv"));

    assertThat(report).contains("\"Compliant\"").doesNotContain("Non-Compliant", "UNKNOWN");
    assertThat(template.json().findValues("rules_to_suppress"))
        .isNotEmpty()
        .allSatisfy(
            rules ->
                assertThat(rules).allMatch(rule -> rule.path("reason").asText().length() > 30));
  }

  private static String arn(QueueSpec queue) {
    return "${" + Names.pascal(queue) + "Queue.Arn}";
  }
}
