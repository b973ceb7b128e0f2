package org.coinledger.deploy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.coinledger.infra.Synthesis;
import org.coinledger.problems.SetupException;
import org.coinledger.settings.SettingsFile;
import org.coinledger.stages.Stage;
import org.coinledger.stages.StageConfig;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import software.amazon.jsii.JsiiError;

/** The options that synth and deploy share, and the synthesis that both begin with. */
final class StageOptions {
  @Option(
      names = "--stage",
      paramLabel = "STAGE",
      required = true,
      description = "One of: ${COMPLETION-CANDIDATES}.")
  private Stage stage = Stage.DEV;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where the template and the code go. Default: cdk.out/STAGE in the checkout.")
  private @Nullable Path out;

  @Option(
      names = "--settings",
      paramLabel = "FILE",
      description = "Lines of NAME=value. Default: infra-cdk/stages/STAGE.env in the checkout.")
  private @Nullable Path settings;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Shows this help.")
  boolean help;

  Stage stage() {
    return stage;
  }

  /** Returns the template, which lies in the folder of the assembly. */
  Path synthesize(Path home) {
    Path file = settings != null ? settings : home.resolve("infra-cdk/stages/" + stage + ".env");
    StageConfig config = StageConfig.of(stage, SettingsFile.read(file));
    Path lambdaPackage = home.resolve("functions/target/coin-lambda.jar").toAbsolutePath();
    if (!Files.isRegularFile(lambdaPackage)) {
      throw new SetupException(
          lambdaPackage + " is missing. Build it with: mvn package -pl functions -am -DskipTests");
    }
    Path folder = (out != null ? out : home.resolve("cdk.out/" + stage)).toAbsolutePath();
    try {
      return Synthesis.run(config, lambdaPackage, Files.createDirectories(folder));
    } catch (IOException e) {
      throw new SetupException("Cannot make the folder " + folder + ".", e);
    } catch (JsiiError e) {
      throw new SetupException(
          "CDK failed. It needs Node 20 or newer on the PATH. " + e.getMessage(), e);
    }
  }
}
