package org.coinledger.bench;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import org.coinledger.cli.AddedCommand;
import org.coinledger.problems.SetupException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** coin bench. */
@CommandLine.Command(
    name = "bench",
    description =
        "Measures settled transfers on a bank of its own, on loopback, and checks the audit"
            + " afterwards.",
    showDefaultValues = true)
public final class BenchCommand implements AddedCommand {
  @CommandLine.Spec
  private CommandLine.Model.CommandSpec spec = CommandLine.Model.CommandSpec.create();

  @Parameters(
      arity = "0..1",
      paramLabel = "WHAT",
      description =
          "standalone: a real server over HTTP. overload: the same, offered more than it settles."
              + " neighbour: one account's payments while another does its worst."
              + " aws-model: the AWS path on a model of DynamoDB. tick: the timer, with 100,000"
              + " future payments.")
  private String what = "standalone";

  @Option(names = "--seconds", paramLabel = "N", description = "The length of each measurement.")
  private int seconds = 10;

  @Option(names = "--warm-up", paramLabel = "SECONDS", description = "Load before the first one.")
  private int warmUpSeconds = 40;

  @Option(names = "--connections", paramLabel = "N", description = "Requests in flight.")
  private int connections = 64;

  @Option(names = "--accounts", paramLabel = "N", description = "Accounts that pay each other.")
  private int accounts = 10_000;

  @Option(names = "--rows", paramLabel = "N", description = "Ledger rows written beforehand.")
  private long rows;

  @Option(
      names = "--data",
      paramLabel = "DIR",
      description = "A folder to fill once and keep. Otherwise a temporary one.",
      showDefaultValue = CommandLine.Help.Visibility.NEVER)
  private @Nullable Path data;

  @Option(
      names = "--no-ids",
      description =
          "Sends no txId, as the Coin API's clients do. Otherwise each payment has a random one.")
  private boolean withoutIds;

  @Option(
      names = "--against",
      paramLabel = "JAR",
      description =
          "Another build's coin.jar, to measure in turns with this one. It needs a POSIX system.",
      showDefaultValue = CommandLine.Help.Visibility.NEVER)
  private @Nullable Path against;

  @Override
  public Integer call() throws IOException {
    if (seconds < 1
        || seconds > 3_600
        || warmUpSeconds < 0
        || connections < 1
        || connections > 5_000
        || accounts < 2
        || rows < 0) {
      throw new SetupException(
          "--seconds must be 1 to 3600, --connections 1 to 5000, --accounts at least 2, and nothing"
              + " negative.");
    }
    PrintWriter out = spec.commandLine().getOut();
    Duration length = Duration.ofSeconds(seconds);
    StandaloneBench.Plan plan =
        new StandaloneBench.Plan(
            accounts,
            rows,
            connections,
            Duration.ofSeconds(warmUpSeconds),
            length,
            data,
            !withoutIds);
    StandaloneBench standalone = new StandaloneBench(plan, out);
    boolean ok =
        switch (what) {
          case "standalone" ->
              against == null
                  ? standalone.throughput()
                  : new ComparisonBench(plan, against, out).run();
          case "overload" -> standalone.overload();
          case "neighbour" ->
              new NeighbourBench(Duration.ofSeconds(warmUpSeconds), length, out).run();
          case "aws-model" -> new AwsModelBench(length, out).run();
          case "tick" -> new TickBench(out).run();
          default ->
              throw new SetupException(
                  "WHAT must be standalone, overload, neighbour, aws-model or tick.");
        };
    return ok ? 0 : 1;
  }
}
