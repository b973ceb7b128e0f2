package org.coinledger.infra;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.coinledger.aws.FunctionSpec;
import org.coinledger.stages.Stage;
import org.coinledger.stages.StageConfig;
import software.amazon.awscdk.App;
import software.amazon.awscdk.CfnOutput;
import software.amazon.awscdk.Stack;
import software.amazon.awscdk.TagProps;
import software.amazon.awscdk.Tags;

/** Puts a stage together. It names no account or region, and looks nothing up. */
final class LedgerStack {
  private LedgerStack() {}

  static Stack create(App app, StageConfig config, Path lambdaPackage) {
    Stage stage = config.stage();
    Stack stack =
        Stack.Builder.create(app, stage.prefix())
            .description("Coin Ledger, stage " + stage.label())
            .build();
    // Tags on a dashboard are new to CloudFormation, and template checkers still refuse them.
    TagProps tagging =
        TagProps.builder().excludeResourceTypes(List.of("AWS::CloudWatch::Dashboard")).build();
    Tags.of(stack).add("coin-ledger:stage", stage.label(), tagging);
    Backing backing =
        new Backing(
            config,
            Storage.create(stack, stage),
            new Queues(stack, stage),
            config.cache() ? Optional.of(Valkey.create(stack, config)) : Optional.empty(),
            Sockets.create(stack, config),
            FrontDoor.create(stack, config));
    Functions functions = new Functions(stack, backing, lambdaPackage);
    Triggers.create(stack, backing, functions);
    backing.sockets().routeTo(functions.live(FunctionSpec.SOCKET));
    FrontDoor door = backing.door();
    door.routeTo(functions.live(FunctionSpec.API));
    Signals signals = new Signals(config, door.api().getApiId());
    Alarms alarms = new Alarms(stack, signals);
    if (!stage.frugal()) {
      Overview.create(stack, signals, alarms);
    }
    if (stage.permanent()) {
      Guard.create(app, stack, stage);
    }

    output(stack, "ApiUrl", door.url());
    output(stack, "SocketUrl", backing.sockets().stage().getUrl());
    output(stack, "MasterKeySecretArn", backing.storage().masterKey().getSecretArn());
    output(stack, "AdminTokenSecretArn", backing.storage().adminToken().getSecretArn());
    output(stack, "AlarmTopicArn", alarms.topic().getTopicArn());
    return stack;
  }

  private static void output(Stack stack, String name, String value) {
    CfnOutput.Builder.create(stack, name).value(value).build();
  }
}
