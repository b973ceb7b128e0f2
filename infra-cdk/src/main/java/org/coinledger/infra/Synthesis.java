package org.coinledger.infra;

import io.github.cdklabs.cdknag.AwsSolutionsChecks;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.coinledger.problems.SetupException;
import org.coinledger.stages.StageConfig;
import software.amazon.awscdk.App;
import software.amazon.awscdk.Aspects;
import software.amazon.awscdk.Stack;
import software.constructs.IConstruct;

/**
 * Writes a stage's cloud assembly. It runs the CDK library and not its CLI, which would call STS.
 */
public final class Synthesis {
  /** SAM finds a function's code through this metadata, which the CLI would otherwise turn on. */
  private static final Map<String, Object> CONTEXT =
      Map.of("aws:cdk:enable-asset-metadata", true, "aws:cdk:enable-path-metadata", true);

  private Synthesis() {}

  /** Returns the template. Any error or warning, from CDK or from cdk-nag, makes it throw. */
  public static Path run(StageConfig config, Path lambdaPackage, Path folder) {
    App app =
        App.Builder.create()
            .outdir(folder.toString())
            .context(CONTEXT)
            .analyticsReporting(false)
            .stackTraces(false)
            .build();
    Stack stack = LedgerStack.create(app, config, lambdaPackage);
    Aspects.of(app).add(new AwsSolutionsChecks());
    app.synth();
    List<String> findings = app.getNode().findAll().stream().flatMap(Synthesis::findings).toList();
    if (!findings.isEmpty()) {
      throw new SetupException("The stack has findings:\n" + String.join("\n", findings));
    }
    return folder.resolve(stack.getTemplateFile());
  }

  private static Stream<String> findings(IConstruct construct) {
    return construct.getNode().getMetadata().stream()
        .filter(entry -> entry.getType().matches("aws:cdk:(error|warning)"))
        .map(entry -> construct.getNode().getPath() + ": " + entry.getData());
  }
}
