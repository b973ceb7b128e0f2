package org.coinledger.bench;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.coinledger.local.DataFolder;
import org.coinledger.problems.SetupException;
import org.coinledger.server.ChildProcess;
import org.coinledger.settings.Environment;
import org.coinledger.time.Clock;
import org.coinledger.time.Threads;

/** coin serve in a process of its own, with a 256 MB heap and no settings but those given. */
final class ServerUnderTest implements AutoCloseable {
  private static final Pattern LISTENING =
      Pattern.compile("listening on http://127.0.0.1:([0-9]+)");
  private static final Pattern PEAK_RSS = Pattern.compile("VmHWM:\\s*([0-9]+) kB");
  private static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  private final ChildProcess process;
  private final int port;
  private final String adminToken;
  private final long readyMs;

  ServerUnderTest(Path folder, Map<String, String> settings) {
    this(folder, settings, System.getProperty("java.class.path"));
  }

  /** The class path may be another release's coin.jar. */
  ServerUnderTest(Path folder, Map<String, String> settings, String classPath) {
    List<String> command = new ArrayList<>(List.of(java()));
    // The server is tuned as the launcher tuned this process.
    ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
        .filter(flag -> flag.startsWith("-X"))
        .forEach(command::add);
    command.addAll(List.of("-Xmx256m", "-cp", classPath, "org.coinledger.cli.Coin"));
    command.addAll(
        List.of("serve", "--host", "127.0.0.1", "--port", "0", "--data", folder.toString()));
    ProcessBuilder builder = new ProcessBuilder(command);
    builder.environment().keySet().removeIf(name -> name.matches("(COIN|QUEUE|RATE_LIMIT)_.*"));
    builder.environment().putAll(settings);
    long startMs = Clock.SYSTEM.monotonicMs();
    try {
      process = new ChildProcess(builder, line -> LISTENING.matcher(line).find());
    } catch (IOException e) {
      throw new SetupException("The server did not start: " + e.getMessage(), e);
    }
    readyMs = Clock.SYSTEM.monotonicMs() - startMs;
    port =
        Integer.parseInt(
            LISTENING.matcher(process.readyLine()).results().findFirst().orElseThrow().group(1));
    adminToken = DataFolder.peek(folder).adminToken(new Environment(Map.of()));
  }

  static String java() {
    return Path.of(System.getProperty("java.home"), "bin", "java").toString();
  }

  long pid() {
    return process.handle().pid();
  }

  int port() {
    return port;
  }

  /** From starting the JVM until it listens. */
  long readyMs() {
    return readyMs;
  }

  /** The most resident memory so far, where the system tells. */
  String peakMemory() {
    try {
      String status =
          Files.readString(Path.of("/proc", Long.toString(process.handle().pid()), "status"));
      return PEAK_RSS
          .matcher(status)
          .results()
          .map(kb -> Long.parseLong(kb.group(1)) / 1024 + " MB")
          .findFirst()
          .orElse("unknown");
    } catch (IOException notLinux) {
      return "unknown";
    }
  }

  long cpuMicros() {
    return process.handle().info().totalCpuDuration().map(cpu -> cpu.toNanos() / 1_000).orElse(0L);
  }

  JsonNode admin(String method, String path, String body) {
    HttpRequest request =
        HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + "/api/admin/" + path))
            .header("Authorization", "Bearer " + adminToken)
            .method(method, HttpRequest.BodyPublishers.ofString(body))
            .build();
    try {
      return new ObjectMapper()
          .readTree(
              Threads.join(HTTP.sendAsync(request, HttpResponse.BodyHandlers.ofString())).body());
    } catch (JsonProcessingException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Kills it, so that the audit afterwards sees only what had reached the file. */
  @Override
  public void close() {
    process.close();
  }
}
