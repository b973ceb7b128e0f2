package org.coinledger.cli;

import java.io.PrintWriter;
import java.util.concurrent.Callable;
import org.coinledger.problems.SetupException;
import org.coinledger.settings.Environment;
import org.coinledger.smoke.Smoke;
import org.coinledger.time.Millis;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** coin smoke. */
@CommandLine.Command(
    name = "smoke",
    description = {
      "Tries a live bank with two accounts of its own: it pays, replays, polls, delays and audits,"
          + " then burns the ten sats that it minted. It exits with 1 if a step fails.",
      "On AWS the delayed payment takes up to a minute."
    })
final class SmokeCommand implements Callable<Integer> {
  private static final int MAX_TIMEOUT_SECONDS = 3_600;

  @CommandLine.Mixin private final RunningServer server;

  @CommandLine.Spec
  private CommandLine.Model.CommandSpec spec = CommandLine.Model.CommandSpec.create();

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "How long to wait for any one thing. Default: 150.")
  private int timeoutSeconds = 150;

  SmokeCommand(Environment environment) {
    server = new RunningServer(environment);
  }

  @Override
  public Integer call() {
    if (timeoutSeconds < 1 || timeoutSeconds > MAX_TIMEOUT_SECONDS) {
      throw new SetupException("--timeout must be from 1 to " + MAX_TIMEOUT_SECONDS + " seconds.");
    }
    server.call("GET", "/api/admin/health"); // A wrong address or token is not worth a wait.
    PrintWriter out = spec.commandLine().getOut();
    Smoke smoke =
        new Smoke(
            server.url(),
            server.adminToken(),
            timeoutSeconds * Millis.SECOND,
            finding -> out.println(finding.line()));
    // Ctrl-C must not leave minted coins behind.
    Runtime.getRuntime().addShutdownHook(new Thread(smoke::stop));
    boolean passed = smoke.run();
    out.println(passed ? "\nThe bank works." : "\nThe smoke test failed.");
    return passed ? 0 : 1;
  }
}
