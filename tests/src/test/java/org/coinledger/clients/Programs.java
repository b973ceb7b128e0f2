package org.coinledger.clients;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** Runs a program to its end. */
final class Programs {
  private Programs() {}

  /** Returns what it printed, which is also the message if it fails. */
  static String run(Path folder, Map<String, String> variables, String... command)
      throws IOException, InterruptedException {
    Path output = Files.createTempFile("coin-test-", ".log");
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder
        .redirectErrorStream(true)
        .redirectOutput(output.toFile())
        .environment()
        .putAll(variables);
    Process process = builder.start();
    try {
      int status = process.waitFor();
      String printed = Files.readString(output);
      assertThat(status)
          .withFailMessage(() -> String.join(" ", command) + ":\n" + printed)
          .isZero();
      return printed;
    } finally {
      process.destroy();
      Files.delete(output);
    }
  }
}
