package org.coinledger.installing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.coinledger.server.ChildProcess;
import org.coinledger.testing.Checkout;
import org.coinledger.testing.Client;
import org.coinledger.testing.Programs;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
@Timeout(180)
class ArchiveTest {
  /** A runtime without the JDK's tools: Java SE, and what every JRE adds to it. */
  private static final String JRE =
      "--limit-modules java.se,jdk.unsupported,jdk.crypto.ec,jdk.zipfs ";

  private static Path home;

  @TempDir Path folder;

  @BeforeAll
  static void unpack(@TempDir Path elsewhere) throws Exception {
    home = Archive.unpack(elsewhere.resolve("program files"));
  }

  @Test
  void itHoldsEveryLibraryOfTheServerAndNoneOfTheEmulators() throws Exception {
    String classPath =
        Files.readString(Checkout.ROOT.resolve("simulation/target/runtime-classpath"));
    List<String> libraries =
        Stream.of(classPath.strip().split(File.pathSeparator))
            .map(path -> new File(path).getName())
            .filter(name -> !name.startsWith("coin-"))
            .toList();
    List<String> shipped = List.of(home.resolve("lib").toFile().list());

    assertThat(shipped).filteredOn(name -> !name.startsWith("coin-")).hasSameElementsAs(libraries);
    assertThat(shipped)
        .noneMatch(
            name -> name.matches("(coin-emulators|scala|pekko|h2|embedded-redis|elasticmq).*"));
    assertThat(Files.size(Archive.FILE)).isLessThanOrEqualTo(50_000_000);
  }

  @Test
  void theWindowsLauncherHasWindowsLineEnds() {
    assertThat(home.resolve("bin/coin.cmd"))
        .content()
        .contains("coin.jar")
        .doesNotContainPattern("[^\r]\n");
  }

  @Test
  void itServesTheWalletAndPaysThroughALinkToItsLauncher() throws Exception {
    Path link = Files.createSymbolicLink(folder.resolve("coin"), home.resolve("bin/coin"));
    Files.writeString(folder.resolve(".env"), "PORT=0\r\nHOST=127.0.0.1\r\nAMOUNT=3\r\n");
    try (ChildProcess server =
        new ChildProcess(
            launch(link, "serve", "--env-file", ".env"), line -> line.contains("is listening"))) {
      Client bank = new Client(() -> server.readyLine().replaceFirst(".* ", ""));
      Client ann =
          bank.bearer(
              bank.post("/api/register", "username", "ann", "password", "secret")
                  .text("sessionId"));

      ann.post("/api/claim").ok();
      ann.post("/api/transfer", "toId", "42", "amount", 1).ok();

      assertThat(ann.get("/api/user/me/balance").json().get("coins").decimalValue())
          .isEqualByComparingTo("2");
      assertThat(bank.get("/").body()).contains("<html");
      assertThat(bank.get("/docs").body()).contains("/api/transfer");
    }
  }

  @Test
  void askedForWhatItLacksItSaysWhereThatIsAndLeavesNothingBehind() throws Exception {
    assertThat(refusal(launch("serve", "--backend", "aws-local", "--port", "0")))
        .contains("emulators", "checkout");
    assertThat(refusal(launch("synth", "--stage", "dev")))
        .contains("in a checkout, as ./coin synth");
    assertThat(refusal(launch("package"))).contains("./coin package in a checkout");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void anOldOrMissingJavaIsNamed() throws Exception {
    ProcessBuilder coin = launch("--version");
    coin.environment().put("JAVA_HOME", folder.toString());
    assertThat(refusal(coin)).contains("needs Java 17 or newer");

    Path java = Files.createDirectory(folder.resolve("bin")).resolve("java");
    Files.writeString(java, "#!/bin/sh\necho 'openjdk full version \"1.8.0_392-b08\"' >&2\n");
    assertThat(java.toFile().setExecutable(true)).isTrue();
    assertThat(refusal(coin)).contains("needs Java 17 or newer");
  }

  @Test
  void aCopyOfTheJarAndItsLibrariesStillHasTheEmulators() throws Exception {
    Path target = Archive.FILE.getParent();
    Programs.run(folder, Map.of(), "cp", "-R", target + "/coin.jar", target + "/lib", ".");
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    ProcessBuilder serve =
        launch(
            java,
            "-XX:TieredStopAtLevel=1",
            "-jar",
            "coin.jar",
            "serve",
            "--backend",
            "aws-local",
            "--port",
            "0");

    try (ChildProcess server =
        new ChildProcess(serve, line -> line.contains("(aws-local) is listening"))) {
      new Client(() -> server.readyLine().replaceFirst(".* ", "")).get("/ready").ok();
    }
  }

  private ProcessBuilder launch(String... arguments) {
    return launch(home.resolve("bin/coin"), arguments);
  }

  private ProcessBuilder launch(Path program, String... arguments) {
    List<String> command = new ArrayList<>(List.of(program.toString()));
    command.addAll(List.of(arguments));
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().keySet().retainAll(List.of("PATH", "HOME", "XDG_CACHE_HOME"));
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder
        .environment()
        .put("JAVA_OPTS", JRE + Archive.JAVA_OPTS + " -Dorg.sqlite.tmpdir=" + folder);
    return builder;
  }

  private static String refusal(ProcessBuilder command) throws Exception {
    Process process = command.start();
    String errors = new String(process.getErrorStream().readAllBytes());
    assertThat(process.waitFor()).as(errors).isEqualTo(1);
    assertThat(errors).startsWith("coin: ").hasLineCount(1);
    return errors;
  }
}
