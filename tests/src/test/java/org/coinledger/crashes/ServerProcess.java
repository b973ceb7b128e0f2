package org.coinledger.crashes;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.coinledger.cli.Coin;
import org.coinledger.testing.Client;
import org.coinledger.testing.TestBank;

/** "coin serve" as a process of its own, on loopback. Closing it kills whatever is left of it. */
final class ServerProcess implements AutoCloseable {
  private static final long PATIENCE_SECONDS = 150;
  private static final Pattern READY = Pattern.compile("is listening on (\\S+)");

  private final Process process;
  private final StringBuffer output = new StringBuffer();
  private final CompletableFuture<String> url = new CompletableFuture<>();
  private final Thread reader = new Thread(this::readOutput);
  private final List<ProcessHandle> children = new ArrayList<>();

  /**
   * @param shell runs before the server in the shell that becomes it, to set limits or variables
   */
  ServerProcess(Path home, String shell, String... options) throws IOException {
    List<String> command =
        new ArrayList<>(
            List.of(
                "sh",
                "-c",
                "set -e\n" + shell + "\nexec \"$@\"",
                "sh",
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-XX:-UsePerfData",
                "-XX:+IgnoreUnrecognizedVMOptions",
                "-XX:+UseTransparentHugePages",
                // A process that is killed leaves its temporary files behind.
                "-Djava.io.tmpdir=" + Files.createDirectories(home.resolve("tmp")),
                "-cp",
                System.getProperty("java.class.path"),
                Coin.class.getName(),
                "serve",
                "--host",
                "127.0.0.1",
                "--data",
                home.resolve("data").toString()));
    command.addAll(List.of(options));
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    builder
        .environment()
        .keySet()
        .removeIf(name -> name.startsWith("COIN_") || name.startsWith("AWS_"));
    builder
        .environment()
        .putAll(
            Map.of(
                "PORT", "0",
                "COIN_ADMIN_TOKEN", TestBank.ADMIN_TOKEN,
                "COIN_PASSWORD_MEMORY_KIB", "8",
                "QUEUE_WAIT_TIMEOUT_MS", "25000",
                "AWS_EC2_METADATA_DISABLED", "true"));
    process = builder.start();
    reader.start();
  }

  /** Waits until it listens. */
  String url() {
    return url.orTimeout(PATIENCE_SECONDS, TimeUnit.SECONDS).join();
  }

  Client anonymous() {
    return new Client(this::url);
  }

  Client admin() {
    return anonymous().bearer(TestBank.ADMIN_TOKEN);
  }

  long pid() {
    return process.pid();
  }

  /** Every process that it has been seen to start. */
  List<ProcessHandle> children() {
    process.descendants().filter(child -> !children.contains(child)).forEach(children::add);
    return children;
  }

  /** SIGKILL. */
  void kill() throws InterruptedException {
    process.toHandle().destroyForcibly();
    assertThat(exitStatus()).isEqualTo(128 + 9);
  }

  /** SIGTERM. Unlike Process.destroy, this leaves the output readable. */
  void terminate() {
    process.toHandle().destroy();
  }

  int exitStatus() throws InterruptedException {
    assertThat(process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS))
        .as("it exits: %s", output)
        .isTrue();
    reader.join();
    return process.exitValue();
  }

  String output() {
    return output.toString();
  }

  @Override
  public void close() {
    children().forEach(ProcessHandle::destroyForcibly);
    process.destroyForcibly().onExit().join();
  }

  private void readOutput() {
    try (BufferedReader lines = process.inputReader()) {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        output.append(line).append('\n');
        READY.matcher(line).results().forEach(match -> url.complete(match.group(1)));
      }
      url.completeExceptionally(new AssertionError("It never listened: " + output));
    } catch (IOException e) {
      url.completeExceptionally(e);
    }
  }
}
