package org.coinledger.infra;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.coinledger.aws.FunctionSpec;
import org.coinledger.aws.Grant;
import org.coinledger.aws.Permissions;
import software.amazon.awscdk.ArnComponents;
import software.amazon.awscdk.ArnFormat;
import software.amazon.awscdk.Stack;
import software.amazon.awscdk.services.iam.Effect;
import software.amazon.awscdk.services.iam.PolicyDocument;
import software.amazon.awscdk.services.iam.PolicyStatement;
import software.amazon.awscdk.services.iam.Role;
import software.amazon.awscdk.services.iam.ServicePrincipal;
import software.amazon.awscdk.services.logs.LogGroup;
import software.constructs.Construct;

/** A function's role: its {@link Permissions}, and what Lambda needs in order to run it. */
final class Roles {
  private static final List<String> NETWORK_ACTIONS =
      List.of(
          "ec2:CreateNetworkInterface",
          "ec2:DeleteNetworkInterface",
          "ec2:DescribeNetworkInterfaces",
          "ec2:DescribeSubnets",
          "ec2:AssignPrivateIpAddresses",
          "ec2:UnassignPrivateIpAddresses");

  /**
   * Lambda frees a function's interfaces under its role, minutes after it has left the VPC. Without
   * these, turning the cache off would strand them, and the VPC could not be deleted.
   */
  private static final List<String> LEAVING_ACTIONS =
      List.of("ec2:DeleteNetworkInterface", "ec2:DescribeNetworkInterfaces");

  private Roles() {}

  static Role create(Construct scope, FunctionSpec function, Backing backing, LogGroup logs) {
    List<PolicyStatement> runtime = new ArrayList<>();
    runtime.add(
        allow(
            List.of("logs:CreateLogStream", "logs:PutLogEvents"), List.of(logs.getLogGroupArn())));
    if (function.usesCache()) {
      List<String> actions =
          backing.network(function).isPresent() ? NETWORK_ACTIONS : LEAVING_ACTIONS;
      runtime.add(allow(actions, List.of("*")));
      runtime.add(denyToTheCode(scope, actions, backing.config().name(Names.kebab(function))));
    }
    Role role =
        Role.Builder.create(scope, Names.pascal(function) + "Role")
            .assumedBy(new ServicePrincipal("lambda.amazonaws.com"))
            .inlinePolicies(
                new TreeMap<>(
                    Map.of(
                        "ledger", document(declared(function, backing)),
                        "runtime", document(runtime))))
            .build();
    Names.pin(role);
    if (function.usesCache()) {
      Nag.excuse(
          role,
          "IAM5",
          "Lambda names the network interfaces that it makes. The code is denied these actions.",
          "Resource::\\*");
    }
    if (Permissions.of(function).stream().anyMatch(grant -> grant.target() == Grant.Part.SOCKETS)) {
      Nag.excuse(
          role, "IAM5", "API Gateway names the connections.", "Resource::.*@connections.\\*");
    }
    return role;
  }

  private static List<PolicyStatement> declared(FunctionSpec function, Backing backing) {
    Map<Grant.Target, List<String>> actions = new LinkedHashMap<>();
    for (Grant grant : Permissions.of(function)) {
      actions.computeIfAbsent(grant.target(), target -> new ArrayList<>()).add(grant.action());
    }
    return actions.entrySet().stream()
        .filter(entry -> !backing.arns(entry.getKey()).isEmpty())
        .map(entry -> allow(entry.getValue(), backing.arns(entry.getKey())))
        .toList();
  }

  /** Only calls from a function's own code carry this condition key; Lambda's do not. */
  private static PolicyStatement denyToTheCode(
      Construct scope, List<String> actions, String functionName) {
    String arn =
        Stack.of(scope)
            .formatArn(
                ArnComponents.builder()
                    .service("lambda")
                    .resource("function")
                    .resourceName(functionName)
                    .arnFormat(ArnFormat.COLON_RESOURCE_NAME)
                    .build());
    return PolicyStatement.Builder.create()
        .effect(Effect.DENY)
        .actions(actions)
        .resources(List.of("*"))
        .conditions(Map.of("ArnEquals", Map.of("lambda:SourceFunctionArn", arn)))
        .build();
  }

  private static PolicyStatement allow(List<String> actions, List<String> resources) {
    return PolicyStatement.Builder.create().actions(actions).resources(resources).build();
  }

  private static PolicyDocument document(List<PolicyStatement> statements) {
    return PolicyDocument.Builder.create().statements(statements).build();
  }
}
