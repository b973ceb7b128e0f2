package org.coinledger.infra;

import org.coinledger.stages.Stage;
import software.amazon.awscdk.App;
import software.amazon.awscdk.CfnOutput;
import software.amazon.awscdk.Fn;
import software.amazon.awscdk.Stack;
import software.amazon.awscdk.services.ssm.StringParameter;

/**
 * A second stack that keeps a stage from being deleted. CDK turns termination protection on before
 * a stack is first made, and then cannot clear a failed attempt away. So the protection is on this
 * one, which follows a success and imports a value: a stack whose export is in use cannot go.
 */
final class Guard {
  private Guard() {}

  static void create(App app, Stack guarded, Stage stage) {
    String export = stage.prefix() + "-guarded";
    // An export that is in use can never change.
    CfnOutput.Builder.create(guarded, "Guarded").exportName(export).value(stage.prefix()).build();
    Stack guard =
        Stack.Builder.create(app, stage.guard())
            .description("Keeps the stack " + stage.prefix() + " from being deleted")
            .terminationProtection(true)
            .build();
    guard.addStackDependency(guarded);
    StringParameter.Builder.create(guard, "Hold")
        .parameterName(stage.guard())
        .stringValue(Fn.importValue(export))
        .build();
  }
}
