package org.coinledger.infra;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.coinledger.stages.Stage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** AWS's own linter, which holds each resource to the schema that CloudFormation publishes. */
@EnabledIfSystemProperty(named = "coin.cfnLint", matches = "true", disabledReason = "-Pcfn-lint")
class CfnLintTest {
  @Test
  void itFindsNothingInAnyStage() throws Exception {
    // It reads the schemas that it came with, and fetches nothing unless it is told to.
    List<String> command = new ArrayList<>(List.of("cfn-lint", "--regions", "us-east-1"));
    // CDK repeats in DependsOn what a reference already implies.
    command.addAll(List.of("--ignore-checks", "W3005", "--"));
    for (Stage stage : Stage.values()) {
      try (Stream<Path> files = Files.list(Checkout.template(stage).folder())) {
        files
            .map(Path::toString)
            .filter(file -> file.endsWith(".template.json"))
            .forEach(command::add);
      }
    }

    Process lint = new ProcessBuilder(command).redirectErrorStream(true).start();

    assertThat(command)
        .filteredOn(word -> word.endsWith(".json"))
        .hasSizeGreaterThanOrEqualTo(Stage.values().length);
    assertThat(new String(lint.getInputStream().readAllBytes(), UTF_8)).isBlank();
    assertThat(lint.waitFor()).isZero();
  }
}
