package org.coinledger.infra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.coinledger.infra.Template.text;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.coinledger.aws.FunctionSpec;
import org.coinledger.functions.StandIn;
import org.coinledger.stages.Stage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A stage can be made in a new account, upgraded, and left alone for weeks. */
class AvailabilityTest {
  private static final String RESERVE = "ReservedConcurrentExecutions";

  @Test
  void prodReservesForTheTimerAndForAllThatTheConsumersQueuesMayStart() {
    Template prod = Checkout.template(Stage.PROD);
    int consumers = prod.function(FunctionSpec.CONSUMER).path(RESERVE).asInt();
    int timers = prod.function(FunctionSpec.TIMER).path(RESERVE).asInt();

    assertThat(consumers).isEqualTo(capsOf(prod, "ConsumerFunction"));
    assertThat(timers).isPositive();
    assertThat(prod.json().findValues(RESERVE)).hasSize(2);
    assertThat(consumers + timers).isEqualTo(FunctionSpec.RESERVED_IN_PROD);
    assertThat(prod.variables(FunctionSpec.API)).doesNotContainKey(StandIn.AFTER_MS);
  }

  @ParameterizedTest
  @EnumSource(names = {"DEV", "SMALL"})
  void onAQuotaOfTenNothingIsReservedAndSlowWebhooksLeaveHalfOfIt(Stage stage) {
    Template template = Checkout.template(stage);

    assertThat(template.json().findValues(RESERVE)).isEmpty();
    assertThat(capsOf(template, "NotifierFunction")).isBetween(1, 5);
    assertThat(template.variables(FunctionSpec.API)).containsEntry(StandIn.AFTER_MS, "1000");
  }

  @ParameterizedTest
  @EnumSource(Stage.class)
  void everyFunctionButTheTimerIsCalledDailyToKeepItsSnapshot(Stage stage) {
    Template template = Checkout.template(stage);
    JsonNode rule = template.all("Events::Rule").get(1);
    Map<String, JsonNode> sent = new HashMap<>();
    for (JsonNode target : rule.get("Targets")) {
      String function = template.functionBehindAlias(target.get("Arn"));
      sent.put(function, Template.parse(target.get("Input").asText()));
      assertThat(template.all("Lambda::Permission"))
          .filteredOn(leave -> text(leave.get("SourceArn")).startsWith("${KeepAlive"))
          .anyMatch(
              leave -> template.functionBehindAlias(leave.get("FunctionName")).equals(function));
    }

    assertThat(rule.get("ScheduleExpression").asText()).isEqualTo("rate(1 day)");
    assertThat(Stream.of(FunctionSpec.values()).filter(spec -> spec != FunctionSpec.TIMER))
        .allSatisfy(
            spec ->
                assertThat(sent.get(Names.pascal(spec) + "Function"))
                    .isEqualTo(Template.parse(spec.idleEvent().orElseThrow())));
  }

  @ParameterizedTest
  @EnumSource(Stage.class)
  void protectionFromDeletionComesOnlyAfterTheStackIsMade(Stage stage) {
    Template template = Checkout.template(stage);
    JsonNode stacks =
        Template.parse(Checkout.read(template.folder().resolve("manifest.json"))).get("artifacts");
    String protection = "/properties/terminationProtection";

    assertThat(stacks.get(stage.prefix()).at(protection).asBoolean()).isFalse();
    assertThat(stacks.has(stage.guard())).isEqualTo(stage.permanent());
    if (stage.permanent()) {
      assertThat(stacks.get(stage.guard()).at(protection).asBoolean()).isTrue();
      assertThat(Template.texts(stacks.get(stage.guard()).get("dependencies")))
          .contains(stage.prefix());
      assertThat(
              new Template(template.folder(), stage.guard())
                  .only("SSM::Parameter")
                  .get("Value")
                  .get("Fn::ImportValue"))
          .isEqualTo(template.json().at("/Outputs/Guarded/Export/Name"));
    }
  }

  /** CloudFormation makes a renamed resource before it deletes the old one, which would clash. */
  @Test
  void theDefaultRouteKeepsItsReleasedId() {
    assertThat(
            Checkout.template(Stage.PROD)
                .properties("HttpApiDefaultRoute146696CE")
                .get("RouteKey")
                .asText())
        .isEqualTo("$default");
  }

  private static int capsOf(Template template, String function) {
    return template.all("Lambda::EventSourceMapping").stream()
        .filter(
            mapping -> template.functionBehindAlias(mapping.get("FunctionName")).equals(function))
        .mapToInt(mapping -> mapping.at("/ScalingConfig/MaximumConcurrency").asInt())
        .sum();
  }
}
