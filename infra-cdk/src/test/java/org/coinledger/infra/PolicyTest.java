package org.coinledger.infra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.coinledger.infra.Template.text;
import static org.coinledger.infra.Template.texts;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.coinledger.aws.FunctionSpec;
import org.coinledger.aws.Grant;
import org.coinledger.aws.Permissions;
import org.coinledger.aws.TableSpec;
import org.coinledger.stages.Stage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The integration suite holds the code to {@link Permissions}. This holds the template to it. */
class PolicyTest {
  @ParameterizedTest
  @EnumSource(Stage.class)
  void eachRoleAllowsExactlyWhatIsDeclaredAndItsOwnLog(Stage stage) {
    Template template = Checkout.template(stage);
    for (FunctionSpec function : FunctionSpec.values()) {
      List<String> expected = new ArrayList<>();
      for (Grant grant : Permissions.of(function)) {
        arns(grant.target(), stage).forEach(arn -> expected.add(grant.action() + " " + arn));
      }
      String log =
          "${" + template.function(function).at("/LoggingConfig/LogGroup/Ref").asText() + ".Arn}";
      expected.addAll(List.of("logs:CreateLogStream " + log, "logs:PutLogEvents " + log));
      // Lambda needs these to join the VPC, and the function's code is denied each of them.
      List<String> denied = statements(template, function, "Deny");
      assertThat(denied).allMatch(line -> line.startsWith("ec2:"));
      assertThat(denied.contains("ec2:CreateNetworkInterface *"))
          .isEqualTo(template.function(function).has("VpcConfig"));
      // With the cache off too: Lambda may still have interfaces to free from when it was on.
      assertThat(denied.contains("ec2:DeleteNetworkInterface *")).isEqualTo(function.usesCache());
      expected.addAll(denied);

      assertThat(statements(template, function, "Allow"))
          .as("%s", function)
          .containsExactlyInAnyOrderElementsOf(expected);
    }
  }

  @ParameterizedTest
  @EnumSource(Stage.class)
  void noOtherPolicyWidensARole(Stage stage) {
    Template template = Checkout.template(stage);

    assertThat(template.all("IAM::Role")).noneMatch(role -> role.has("ManagedPolicyArns"));
    assertThat(template.all("IAM::ManagedPolicy")).isEmpty();
    assertThat(template.all("IAM::Policy"))
        .allMatch(policy -> text(policy.at("/Roles/0")).startsWith("${VpcRejected"));
    assertThat(template.all("SQS::QueuePolicy"))
        .flatExtracting(policy -> policy.findValuesAsText("Effect"))
        .containsOnly("Deny");
  }

  @Test
  void theVpcHasAnEndpointForEachServiceThatItsFunctionsCall() {
    List<String> endpoints =
        Checkout.template(Stage.PROD).all("EC2::VPCEndpoint").stream()
            .map(endpoint -> text(endpoint.get("ServiceName")).replaceFirst(".*\\.", ""))
            .toList();

    assertThat(
            Stream.of(FunctionSpec.values())
                .filter(FunctionSpec::usesCache)
                .flatMap(function -> Permissions.of(function).stream())
                .filter(grant -> grant.target() != Grant.Part.CACHE)
                .map(grant -> grant.action().replaceFirst(":.*", ""))
                .distinct())
        .containsExactlyInAnyOrderElementsOf(endpoints);
  }

  /** One line for each action on each resource. */
  private static List<String> statements(Template template, FunctionSpec function, String effect) {
    JsonNode role =
        template.properties(template.function(function).at("/Role/Fn::GetAtt/0").asText());
    List<String> lines = new ArrayList<>();
    for (JsonNode statement : role.get("Policies").findParents("Effect")) {
      if (statement.get("Effect").asText().equals(effect)) {
        assertThat(statement.has("Condition")).isEqualTo(effect.equals("Deny"));
        for (String action : texts(statement.get("Action"))) {
          texts(statement.get("Resource")).forEach(arn -> lines.add(action + " " + arn));
        }
      }
    }
    return lines;
  }

  private static List<String> arns(Grant.Target target, Stage stage) {
    if (target instanceof Grant.Queue queue) {
      return List.of("${" + Names.pascal(queue.spec()) + "Queue.Arn}");
    }
    String sockets =
        "arn:${AWS::Partition}:execute-api:${AWS::Region}:${AWS::AccountId}:${SocketApi}/live/";
    return switch ((Grant.Part) target) {
      case TABLE -> List.of("${Table.Arn}");
      case INDEXES ->
          TableSpec.INDEXES.stream().map(i -> "${Table.Arn}/index/" + i.name()).toList();
      case CACHE ->
          stage == Stage.DEV || stage == Stage.SMALL
              ? List.of()
              : List.of("${Cache.ARN}", "${CacheUser.Arn}");
      case SOCKETS -> List.of(sockets + "POST/@connections/*", sockets + "DELETE/@connections/*");
      case MASTER_KEY -> List.of("${MasterKey}");
      case ADMIN_TOKEN -> List.of("${AdminToken}");
      case SMTP_PASSWORD -> stage == Stage.STAGING ? List.of(Checkout.SMTP_SECRET) : List.of();
      case DISCORD_BOT_TOKEN ->
          stage == Stage.STAGING ? List.of(Checkout.DISCORD_SECRET) : List.of();
    };
  }
}
