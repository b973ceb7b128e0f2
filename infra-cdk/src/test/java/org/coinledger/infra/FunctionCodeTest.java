package org.coinledger.infra;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.coinledger.aws.FunctionSpec;
import org.coinledger.settings.Resources;
import org.coinledger.stages.Stage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The template and the functions' code agree on the names that join them. */
class FunctionCodeTest {
  private static final Pattern NAME = Pattern.compile("\"([A-Z][A-Z_]*[A-Z])\"");

  private final Template template = Checkout.template(Stage.STAGING);

  @ParameterizedTest
  @EnumSource(FunctionSpec.class)
  void lambdaCanFindEachHandler(FunctionSpec function) throws ReflectiveOperationException {
    String[] handler = template.function(function).get("Handler").asText().split("::");
    Class<?> type = Class.forName(handler[0], false, getClass().getClassLoader());

    assertThat(type.getConstructor().getParameterCount()).isZero();
    assertThat(type.getMethods()).extracting("name").contains(handler[1]);
  }

  @Test
  void everyVariableThatTheCodeReadsIsSetByTheStackOrOpenToOperators() throws IOException {
    Set<String> offered = new TreeSet<>(Resources.text("/ledger-settings.txt").lines().toList());
    for (FunctionSpec function : FunctionSpec.values()) {
      template
          .variables(function)
          .keySet()
          .forEach(name -> offered.add(name.replaceFirst("_SECRET$", "")));
    }
    offered.addAll(Checkout.template(Stage.SMALL).variables(FunctionSpec.TIMER).keySet());
    Set<String> read = namesInTheCode();

    assertThat(read).as("what the code reads").containsAll(offered);
    assertThat(read.stream().filter(name -> name.startsWith("COIN_")))
        .as("add a new setting to infra-cdk/src/main/resources/ledger-settings.txt")
        .isSubsetOf(offered);
  }

  private static Set<String> namesInTheCode() throws IOException {
    Set<String> names = new TreeSet<>();
    for (String module : List.of("shared", "functions")) {
      try (Stream<Path> files = Files.walk(Checkout.SOURCE.resolve(module))) {
        files
            .filter(file -> file.toString().matches(".*src.main.java.*\\.java"))
            .flatMap(file -> NAME.matcher(Checkout.read(file)).results())
            .forEach(match -> names.add(match.group(1)));
      }
    }
    return names;
  }
}
