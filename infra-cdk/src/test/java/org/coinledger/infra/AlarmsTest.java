package org.coinledger.infra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.coinledger.infra.Template.assertHas;
import static org.coinledger.infra.Template.text;
import static org.coinledger.infra.Template.texts;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.coinledger.aws.FunctionSpec;
import org.coinledger.aws.QueueSpec;
import org.coinledger.aws.TableSpec;
import org.coinledger.stages.Stage;
import org.coinledger.telemetry.AlarmMetrics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class AlarmsTest {
  private static final String RUNBOOK = Checkout.read(Checkout.SOURCE.resolve("docs/runbook.md"));

  @ParameterizedTest
  @EnumSource(Stage.class)
  void everyAlarmRingsTheTopicAndLinksToItsRunbookEntry(Stage stage) {
    Template template = Checkout.template(stage);
    String topic = text(template.json().at("/Outputs/AlarmTopicArn/Value"));

    assertThat(template.all("CloudWatch::Alarm"))
        .isNotEmpty()
        .allSatisfy(
            alarm -> {
              assertThat(texts(alarm.get("AlarmActions"))).containsExactly(topic);
              assertThat(entry(alarm)).isIn(entries());
              assertThat(alarm.get("AlarmName").asText())
                  .startsWith(stage.prefix() + "-" + entry(alarm));
            });
    assertThat(template.only("SNS::TopicPolicy").findParents("Effect"))
        .anySatisfy(
            statement ->
                assertHas(
                    statement,
                    "{'Effect': 'Allow', 'Principal': {'Service': 'cloudwatch.amazonaws.com'}}"));
    assertThat(template.all("CloudWatch::Dashboard"))
        .hasSize(stage == Stage.SMALL ? 0 : 1)
        .allSatisfy(
            dashboard ->
                assertThat(text(dashboard.get("DashboardBody")))
                    .contains("\"type\":\"alarm\"", "OperationsDone"));
  }

  @Test
  void smallWatchesTheDepthOfEveryQueueAndNoMetricThatItDoesNotReport() {
    Template small = Checkout.template(Stage.SMALL);
    Stream<String> depths =
        Stream.of(QueueSpec.values())
            .map(
                queue ->
                    "ApproximateNumberOfMessagesVisible " + queue.queueName("coin-ledger-small"));
    Stream<String> own = AlarmMetrics.KEPT.stream().map(metric -> metric.title() + " small");

    assertThat(small.all("CloudWatch::Alarm"))
        .extracting(
            alarm -> alarm.get("MetricName").asText() + " " + text(alarm.at("/Dimensions/0/Value")))
        .containsExactlyInAnyOrderElementsOf(
            Stream.of(depths, own, Stream.of("Invocations coin-ledger-small-timer"))
                .flatMap(each -> each)
                .toList());
    assertThat(small.variables(FunctionSpec.TIMER)).containsEntry(AlarmMetrics.ONLY, "true");
  }

  @Test
  void theRunbookHasNoEntryWithoutAnAlarm() {
    assertThat(
            Checkout.template(Stage.PROD).all("CloudWatch::Alarm").stream().map(AlarmsTest::entry))
        .containsAll(entries());
  }

  @ParameterizedTest
  @EnumSource(value = Stage.class, names = "SMALL", mode = EnumSource.Mode.EXCLUDE)
  void everyQueueFunctionAndIndexIsWatched(Stage stage) {
    List<String> watched = new ArrayList<>();
    for (JsonNode alarm : Checkout.template(stage).all("CloudWatch::Alarm")) {
      for (JsonNode metric : alarm.findParents("MetricName")) {
        List<String> place =
            metric.get("Dimensions").findValues("Value").stream().map(Template::text).toList();
        watched.add(
            metric.get("Namespace").asText()
                + " "
                + metric.get("MetricName").asText()
                + " "
                + place);
      }
    }

    String prefix = stage.prefix();
    for (QueueSpec queue : QueueSpec.values()) {
      String place = " [" + queue.queueName(prefix) + "]";
      assertThat(watched).contains("AWS/SQS ApproximateNumberOfMessagesVisible" + place);
      assertThat(watched.contains("AWS/SQS ApproximateAgeOfOldestMessage" + place))
          .isEqualTo(queue.consumer().isPresent());
    }
    for (JsonNode function : Checkout.template(stage).all("Lambda::Function")) {
      String place = " [" + function.get("FunctionName").asText() + "]";
      assertThat(watched).contains("AWS/Lambda Errors" + place, "AWS/Lambda Throttles" + place);
    }
    for (TableSpec.IndexSpec index : TableSpec.INDEXES) {
      assertThat(watched)
          .contains("AWS/DynamoDB WriteThrottleEvents " + List.of(index.name(), prefix));
    }
    assertThat(watched)
        .contains(
            "CoinLedger DeadLetters [" + stage + "]",
            "AWS/DynamoDB ReadThrottleEvents [" + prefix + "]",
            "AWS/ApiGateway 5xx [${HttpApi}]",
            "AWS/ApiGateway Latency [${HttpApi}]");
  }

  private static String entry(JsonNode alarm) {
    return alarm.get("AlarmDescription").asText().replaceFirst(".* docs/runbook\\.md#", "");
  }

  private static List<String> entries() {
    return RUNBOOK
        .substring(RUNBOOK.indexOf("## Alarms"), RUNBOOK.indexOf("## Procedures"))
        .lines()
        .filter(line -> line.startsWith("### "))
        .map(line -> line.substring(4).toLowerCase(Locale.ROOT).replace(' ', '-'))
        .toList();
  }
}
