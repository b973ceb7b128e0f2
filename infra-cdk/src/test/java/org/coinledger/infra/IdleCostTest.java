package org.coinledger.infra;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coinledger.aws.FunctionSpec;
import org.coinledger.stages.Stage;
import org.coinledger.telemetry.AlarmMetrics;
import org.junit.jupiter.api.Test;

/** Prices an idle month from each template, at the prices that docs/cost.md lists. */
class IdleCostTest {
  private static final int HOURS = 730;
  private static final double MILLION_MINUTES = HOURS * 60 / 1e6;

  /** What CostTest measures, and one for the number of shards, which its clock skips. */
  private static final int READ_UNITS_PER_TICK = 56;

  @Test
  void smallCostsUnderThreeDollars() {
    assertThat(dollars(Stage.SMALL).get("**Total**")).isLessThan(3);
  }

  @Test
  void theManualHasEachFigure() {
    String manual = Checkout.read(Checkout.SOURCE.resolve("docs/cost.md"));

    for (String item : dollars(Stage.PROD).keySet()) {
      String figures =
          Stream.of(Stage.SMALL, Stage.DEV, Stage.PROD)
              .map(stage -> String.format(Locale.ROOT, " $%.2f |", dollars(stage).get(item)))
              .collect(Collectors.joining());
      assertThat(manual.lines().filter(line -> line.startsWith("| " + item + " |")))
          .anyMatch(line -> line.endsWith(figures), item + figures);
    }
  }

  private static Map<String, Double> dollars(Stage stage) {
    Template template = Checkout.template(stage);
    double gigabytes = template.function(FunctionSpec.TIMER).get("MemorySize").asInt() / 1024.0;
    boolean gauges = !template.variables(FunctionSpec.TIMER).containsKey(AlarmMetrics.ONLY);
    Map<String, Double> items = new LinkedHashMap<>();
    items.put("Timer: invocations and time", MILLION_MINUTES * (0.20 + 0.3 * gigabytes * 13.3334));
    items.put("Timer: DynamoDB", MILLION_MINUTES * READ_UNITS_PER_TICK * 0.125);
    items.put("Timer: SQS and logs", MILLION_MINUTES * (0.50 + 0.50));
    items.put(
        "Empty polls by Lambda",
        sum(template, "Lambda::EventSourceMapping", mapping -> polls(template, mapping)));
    items.put(
        "Alarms",
        sum(template, "CloudWatch::Alarm", alarm -> 0.10 * alarm.findValues("MetricName").size()));
    items.put("Custom metrics", gauges ? 3 * 0.30 : 0);
    items.put("Dashboard", sum(template, "CloudWatch::Dashboard", dashboard -> 3.00));
    items.put("Secrets", sum(template, "SecretsManager::Secret", secret -> 0.40));
    items.put(
        "Valkey", sum(template, "ElastiCache::ServerlessCache", cache -> HOURS * 0.1 * 0.084));
    items.put(
        "VPC endpoints",
        sum(
            template,
            "EC2::VPCEndpoint",
            endpoint -> HOURS * 0.01 * endpoint.path("SubnetIds").size()));
    items.put("**Total**", items.values().stream().mapToDouble(each -> each).sum());
    return items;
  }

  /** Polls last 20 s. Lambda keeps five open, and lets that fall to two only without a cap. */
  private static double polls(Template template, JsonNode mapping) {
    JsonNode queue = template.properties(mapping.at("/EventSourceArn/Fn::GetAtt/0").asText());
    int open = mapping.has("ScalingConfig") ? 5 : 2;
    return MILLION_MINUTES * 3 * open * (queue.path("FifoQueue").asBoolean() ? 0.50 : 0.40);
  }

  private static double sum(Template template, String type, ToDoubleFunction<JsonNode> price) {
    return template.all(type).stream().mapToDouble(price).sum();
  }
}
