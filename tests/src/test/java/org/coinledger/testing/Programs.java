package org.coinledger.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Finds and runs the programs that tests need. */
public final class Programs {
  /** With -Dcoin.tools=required, a test whose tool is missing fails instead of being skipped. */
  public static final boolean REQUIRED = "required".equals(System.getProperty("coin.tools"));

  private Programs() {}

  /** The first of these that is on the PATH. */
  public static Optional<File> find(String... names) {
    List<String> folders = List.of(System.getenv("PATH").split(File.pathSeparator));
    return Arrays.stream(names)
        .flatMap(name -> folders.stream().map(folder -> new File(folder, name)))
        .filter(File::canExecute)
        .findFirst();
  }

  /** Skips the test unless a program is there. */
  public static void assumeInstalled(String name) {
    assumeTrue(REQUIRED || find(name).isPresent(), name + " is not on the PATH");
  }

  /** Returns what it printed, which is also the message if it fails. */
  public static String run(Path folder, Map<String, String> variables, String... command)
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
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroy();
      Files.delete(output);
    }
  }
}
