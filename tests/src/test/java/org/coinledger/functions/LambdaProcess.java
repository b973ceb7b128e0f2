package org.coinledger.functions;

import static org.assertj.core.api.Assertions.assertThat;

import com.amazonaws.services.lambda.runtime.Context;
import com.amazonaws.services.lambda.runtime.api.client.AWSLambda;
import com.amazonaws.services.lambda.runtime.serialization.PojoSerializer;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.coinledger.aws.FunctionSpec;
import org.coinledger.awslocal.Invocation;
import org.coinledger.testing.CapturedLog;
import org.coinledger.testing.Checkout;
import org.coinledger.testing.HttpStub;

/**
 * The packaged jar in a JVM of its own, under AWS's runtime client, fed by a loopback runtime API.
 */
final class LambdaProcess implements AutoCloseable {
  static final Path JAR = Checkout.ROOT.resolve("functions/target/coin-lambda.jar");
  private static final long PATIENCE_SECONDS = 180;
  private static final HttpStub.Answer ACCEPTED = new HttpStub.Answer(202, "{}");

  private final BlockingQueue<String> events = new LinkedBlockingQueue<>();

  /** What the runtime says, as a path and a body. */
  private final BlockingQueue<Map.Entry<String, String>> reports = new LinkedBlockingQueue<>();

  private final CountDownLatch restored = new CountDownLatch(1);
  private final FunctionSpec function;
  private final HttpStub runtimeApi;
  private final Path output;
  private final Process process;

  LambdaProcess(
      FunctionSpec function, Map<String, String> variables, Path folder, String... options)
      throws Exception {
    this.function = function;
    runtimeApi = new HttpStub(this::answer);
    output = Files.createTempFile(folder, function.name(), ".log");
    List<String> classPath = new ArrayList<>(List.of(JAR.toString()));
    for (Class<?> ofRuntime : List.of(AWSLambda.class, Context.class, PojoSerializer.class)) {
      classPath.add(locationOf(ofRuntime).toString());
    }
    List<String> command =
        new ArrayList<>(
            List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
    command.addAll(List.of(options));
    command.add(ownNativeLibrary(folder));
    command.addAll(
        List.of(
            "-XX:+UseSerialGC",
            "-XX:TieredStopAtLevel=1",
            "-Dorg.crac.Core.Compat=com.amazonaws.services.lambda.crac"));
    command.addAll(
        List.of(
            "-cp",
            String.join(File.pathSeparator, classPath),
            AWSLambda.class.getName(),
            function.handler()));
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(output.toFile());
    builder.environment().clear();
    builder.environment().putAll(variables);
    builder.environment().put("AWS_EC2_METADATA_DISABLED", "true");
    builder.environment().put("AWS_LAMBDA_RUNTIME_API", runtimeApi.address());
    process = builder.start();
    process.onExit().thenRun(() -> reports.add(Map.entry("exited", "")));
  }

  static Path locationOf(Class<?> type) throws URISyntaxException {
    return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
  }

  JsonNode invoke(String event) throws Exception {
    send(event);
    return reply();
  }

  void send(String event) {
    events.add(event);
  }

  JsonNode reply() throws Exception {
    return CapturedLog.parse(await("/response"));
  }

  /** Returns at the point where Lambda would take the snapshot. */
  void awaitSnapshot() throws Exception {
    await("/restore/next");
  }

  void restore() {
    restored.countDown();
  }

  String output() throws IOException {
    return Files.readString(output);
  }

  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
    runtimeApi.close();
  }

  /** By default every client unpacks it to one fixed path, and two that start together crash. */
  private static String ownNativeLibrary(Path folder) throws IOException {
    String processor = System.getProperty("os.arch").equals("aarch64") ? "aarch_64" : "x86_64";
    String system = Files.exists(Path.of("/etc/alpine-release")) ? "linux_musl" : "linux";
    Path copy = Files.createTempDirectory(folder, "jni").resolve("runtime.so");
    try (InputStream library =
        AWSLambda.class.getResourceAsStream(
            "/jni/libaws-lambda-jni." + system + "-" + processor + ".so")) {
      Files.copy(library, copy);
    }
    return "-D" + AWSLambda.class.getPackageName() + ".runtimeapi.NativeClient.JNI=" + copy;
  }

  private String await(String pathEnd) throws Exception {
    Map.Entry<String, String> report = reports.poll(PATIENCE_SECONDS, TimeUnit.SECONDS);
    assertThat(report == null ? "nothing" : report.getKey())
        .as("%s%n%s", report, output())
        .endsWith(pathEnd);
    return report.getValue();
  }

  private HttpStub.Answer answer(String path, String body) throws InterruptedException {
    if (path.endsWith("/invocation/next")) {
      String event = events.take();
      // Without a Content-Type the client's native code crashes.
      Map<String, String> headers =
          Map.of(
              "Content-Type", "application/json",
              "Lambda-Runtime-Aws-Request-Id", UUID.randomUUID().toString(),
              "Lambda-Runtime-Deadline-Ms",
                  Long.toString(System.currentTimeMillis() + function.timeout().toMillis()),
              "Lambda-Runtime-Invoked-Function-Arn",
                  new Invocation(function).getInvokedFunctionArn());
      return new HttpStub.Answer(200, headers, event);
    }
    reports.add(Map.entry(path, body));
    if (path.endsWith("/restore/next")) {
      restored.await();
      return new HttpStub.Answer(200, "{}");
    }
    return ACCEPTED;
  }
}
