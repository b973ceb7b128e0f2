package org.coinledger.testing;

import cloud.localstack.docker.Container;
import cloud.localstack.docker.DockerExe;
import cloud.localstack.docker.command.StopCommand;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * LocalStack's SQS in a container, for mvn verify -Plocalstack. Its DynamoDB stays off, because it
 * wraps DynamoDB Local, whose licence rules it out.
 */
public final class LocalStack implements AutoCloseable {
  /** Images from March 2026 on need an account. */
  private static final String IMAGE = "localstack/localstack:4.14.0";

  private static final int PULL_MINUTES = 15;
  private static final List<Integer> FAILURES = IntStream.rangeClosed(1, 255).boxed().toList();

  private final String name = "coin-localstack-" + ProcessHandle.current().pid();

  /** The profile runs this first, so that a missing engine is one error and not one per test. */
  public static void main(String[] arguments) {
    try {
      docker("version");
    } catch (RuntimeException e) {
      throw new IllegalStateException(
          "-Plocalstack needs a running Docker engine, and none answers. Start Docker, or run mvn"
              + " verify without the profile, which needs none. "
              + e.getMessage()
                  .lines()
                  .filter(line -> line.startsWith("Cannot"))
                  .findAny()
                  .orElse(""));
    }
  }

  /** Returns the endpoint. The library's own start would publish it on every interface. */
  String start() {
    docker(
        "run -d --rm -p 127.0.0.1::4566 -e SERVICES=sqs -e SQS_ENDPOINT_STRATEGY=path"
            + " -e DISABLE_EVENTS=1 --name %s %s".formatted(name, IMAGE));
    Container.getRunningLocalstackContainer(name).waitForLogToken(Pattern.compile("Ready\\."));
    return "http://" + docker("port " + name + " 4566/tcp").strip();
  }

  @Override
  public void close() {
    new StopCommand(name).execute();
  }

  private static String docker(String command) {
    return new DockerExe().execute(List.of(command.split(" ")), PULL_MINUTES, FAILURES);
  }
}
