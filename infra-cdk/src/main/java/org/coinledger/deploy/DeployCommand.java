package org.coinledger.deploy;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.coinledger.problems.SetupException;
import org.coinledger.settings.Environment;
import org.coinledger.stages.Stage;
import picocli.CommandLine;

/** coin deploy. */
@CommandLine.Command(
    name = "deploy",
    description =
        "Synthesizes a stage and deploys it with the CDK CLI, to the account and region of the"
            + " usual AWS settings. The CLI is $COIN_CDK, or else is fetched by npx.")
final class DeployCommand implements Callable<Integer> {
  private static final List<String> NPX = List.of("npx", "--yes", "aws-cdk@2.1149.0");

  private static final String AFTER_A_SUCCESS =
      """

      Now check the stage, and try a payment on it:
        ./coin doctor --stage %s
        export COIN_ADMIN_TOKEN=$(aws secretsmanager get-secret-value \\
          --secret-id %s/admin-token --query SecretString --output text)
        ./coin smoke --url %s
      """;

  private static final String AFTER_A_FAILURE =
      """

      The deployment did not finish. ./coin doctor --stage %s shows whether the account's Lambda
      quota suffices. Before you try again, see docs/deployment.md#if-a-deployment-fails.
      """;

  private final Path home;
  private final Environment environment;

  @CommandLine.Spec
  private CommandLine.Model.CommandSpec spec = CommandLine.Model.CommandSpec.create();

  @CommandLine.Mixin private StageOptions options = new StageOptions();

  @CommandLine.Parameters(
      paramLabel = "CDK_OPTION",
      description = "After --, options for cdk deploy, such as --profile NAME.")
  private List<String> cdkOptions = new ArrayList<>();

  DeployCommand(Path home, Environment environment) {
    this.home = home;
    this.environment = environment;
  }

  @Override
  public Integer call() throws InterruptedException {
    Path assembly = requireNonNull(options.synthesize(home).getParent());
    List<String> command = new ArrayList<>(environment.text("COIN_CDK").map(List::of).orElse(NPX));
    Stage stage = options.stage();
    Path outputs = assembly.resolve("outputs.json");
    command.addAll(List.of("deploy", stage.prefix()));
    if (stage.permanent()) {
      command.add(stage.guard());
    }
    command.addAll(List.of("--app", assembly.toString(), "--outputs-file", outputs.toString()));
    command.addAll(cdkOptions);
    int exitCode = run(command);
    PrintWriter messages = spec.commandLine().getErr();
    messages.print(exitCode == 0 ? nextSteps(stage, outputs) : AFTER_A_FAILURE.formatted(stage));
    messages.flush();
    return exitCode;
  }

  private static String nextSteps(Stage stage, Path outputs) {
    String url;
    try {
      url =
          new ObjectMapper()
              .readTree(outputs.toFile())
              .path(stage.prefix())
              .path("ApiUrl")
              .asText("API_URL");
    } catch (IOException noOutputs) {
      url = "API_URL";
    }
    return AFTER_A_SUCCESS.formatted(stage, stage.prefix(), url);
  }

  private static int run(List<String> command) throws InterruptedException {
    try {
      // The CLI asks on the terminal before it widens any permission.
      return new ProcessBuilder(command).inheritIO().start().waitFor();
    } catch (IOException e) {
      throw new SetupException(
          "Cannot run " + command.get(0) + ". Install npm, or set COIN_CDK to a CDK CLI.", e);
    }
  }
}
