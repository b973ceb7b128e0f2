package org.coinledger.cli;

import com.fasterxml.jackson.databind.JsonNode;
import org.coinledger.http.Json;
import org.coinledger.problems.SetupException;
import org.coinledger.settings.Environment;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** coin queue: the admin routes of a running server, whichever its back end. */
@Command(
    name = "queue",
    description = "Inspects and steers the queue of a running bank.",
    synopsisSubcommandLabel = "COMMAND")
final class QueueCommand {
  private static final String ROUTES = "/api/admin/queue";

  @CommandLine.Spec
  private CommandLine.Model.CommandSpec spec = CommandLine.Model.CommandSpec.create();

  @CommandLine.Mixin private final RunningServer server;

  QueueCommand(Environment environment) {
    server = new RunningServer(environment);
  }

  @Command(
      name = "status",
      description = "Shows counts by state, the age of the oldest operation, and the limits.")
  void status() {
    call("GET", "");
  }

  @Command(name = "pause", description = "Stops settling. Payments are still accepted, and wait.")
  void pause() {
    call("POST", "/pause");
  }

  @Command(name = "resume", description = "Settles again, beginning with what waited.")
  void resume() {
    call("POST", "/resume");
  }

  @Command(name = "limit", description = "Limits settlement for the whole bank. 0 lifts a limit.")
  void limit(
      @Option(names = "--rate", paramLabel = "N", description = "Operations per second.")
          @Nullable Integer rate,
      @Option(
              names = "--concurrency",
              paramLabel = "N",
              description = "Consumers at work per lane.")
          @Nullable Integer concurrency) {
    if (rate == null && concurrency == null) {
      throw new SetupException("Pass --rate, --concurrency or both.");
    }
    show(
        server.call(
            "PUT",
            ROUTES + "/limits",
            Json.object().put("ratePerSecond", rate).put("concurrency", concurrency)));
  }

  @Command(name = "dead", description = "Lists dead letters with their causes, oldest first.")
  void dead(
      @Option(names = "--page", paramLabel = "N", defaultValue = "1", description = "Default: 1.")
          int page) {
    call("GET", "/dead?page=" + page);
  }

  @Command(
      name = "retry",
      description = "Puts one dead operation, or all of them, back in the queue.")
  void retry(
      @Parameters(paramLabel = "TXID", arity = "0..1", description = "The operation.")
          @Nullable String txId,
      @Option(names = "--all", description = "Every dead operation.") boolean all) {
    if (all == (txId != null)) {
      throw new SetupException("Pass a txId or --all.");
    }
    call("POST", txId == null ? "/dead/retry" : "/dead/" + RunningServer.encode(txId) + "/retry");
  }

  @Command(name = "discard", description = "Cancels a dead operation. No money moves.")
  void discard(@Parameters(paramLabel = "TXID", description = "The operation.") String txId) {
    call("DELETE", "/dead/" + RunningServer.encode(txId));
  }

  private void call(String method, String path) {
    show(server.call(method, ROUTES + path));
  }

  private void show(JsonNode reply) {
    spec.commandLine().getOut().println(reply.toPrettyString());
  }
}
