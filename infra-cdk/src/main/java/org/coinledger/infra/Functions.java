package org.coinledger.infra;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.coinledger.aws.FunctionSpec;
import org.coinledger.aws.Grant;
import org.coinledger.aws.Permissions;
import org.coinledger.aws.QueueSpec;
import software.amazon.awscdk.Annotations;
import software.amazon.awscdk.Duration;
import software.amazon.awscdk.services.iam.Role;
import software.amazon.awscdk.services.lambda.Alias;
import software.amazon.awscdk.services.lambda.Architecture;
import software.amazon.awscdk.services.lambda.Code;
import software.amazon.awscdk.services.lambda.Function;
import software.amazon.awscdk.services.lambda.RecursiveLoop;
import software.amazon.awscdk.services.lambda.Runtime;
import software.amazon.awscdk.services.lambda.SnapStartConf;
import software.amazon.awscdk.services.logs.LogGroup;
import software.constructs.Construct;

/** One function for each {@link FunctionSpec}, all from the same package. */
final class Functions {
  private final Map<FunctionSpec, Alias> aliases = new EnumMap<>(FunctionSpec.class);

  Functions(Construct scope, Backing backing, Path lambdaPackage) {
    Code code = Code.fromAsset(lambdaPackage.toString());
    for (FunctionSpec spec : FunctionSpec.values()) {
      aliases.put(spec, create(scope, spec, backing, code).addAlias("live"));
    }
  }

  /** SnapStart works only on a published version, so every trigger points at the alias. */
  Alias live(FunctionSpec spec) {
    return requireNonNull(aliases.get(spec));
  }

  private static Function create(Construct scope, FunctionSpec spec, Backing backing, Code code) {
    LogGroup logs = LogGroups.group(scope, backing.config().stage(), Names.kebab(spec));
    Role role = Roles.create(scope, spec, backing, logs);
    Function.Builder builder =
        Function.Builder.create(scope, Names.pascal(spec) + "Function")
            .functionName(backing.config().name(Names.kebab(spec)))
            .code(code)
            .handler(spec.handler())
            .runtime(Runtime.JAVA_25)
            .architecture(Architecture.ARM_64)
            .snapStart(SnapStartConf.ON_PUBLISHED_VERSIONS)
            .memorySize(spec.memoryMb())
            .timeout(Duration.seconds(spec.timeout().toSeconds()))
            .recursiveLoop(feedsItself(spec) ? RecursiveLoop.ALLOW : RecursiveLoop.TERMINATE)
            .environment(backing.variables(spec))
            .logGroup(logs)
            .role(role.withoutPolicyUpdates()); // No construct may add a grant of its own.
    backing.config().concurrency().reserveOf(spec).ifPresent(builder::reservedConcurrentExecutions);
    Optional<Network> network = backing.network(spec);
    network.ifPresent(
        inside -> builder.vpc(inside.vpc()).securityGroups(List.of(inside.clients())));
    Function function = builder.build();
    // Publishing a version starts the function, which needs the endpoints to reach the table.
    network.ifPresent(inside -> function.getNode().addDependency(inside.vpc()));
    Annotations.of(function)
        .acknowledgeWarning(
            "@aws-cdk/aws-lambda:snapStartRequirePublish", "The alias publishes one.");
    Names.pin(function);
    return function;
  }

  /**
   * A large batch and a webhook's retries go round their own queue, a bounded number of times.
   * Lambda would take that for a loop, and stop it after about 16 rounds.
   */
  private static boolean feedsItself(FunctionSpec function) {
    return Arrays.stream(QueueSpec.values())
        .filter(queue -> queue.consumer().equals(Optional.of(function)))
        .map(queue -> new Grant(Permissions.SEND, new Grant.Queue(queue)))
        .anyMatch(Permissions.of(function)::contains);
  }
}
