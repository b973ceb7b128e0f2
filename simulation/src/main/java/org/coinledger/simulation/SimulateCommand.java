package org.coinledger.simulation;

import static java.util.Objects.requireNonNull;

import java.io.PrintWriter;
import java.security.SecureRandom;
import java.util.Locale;
import org.coinledger.cli.AddedCommand;
import org.coinledger.problems.SetupException;
import org.coinledger.time.Clock;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** coin simulate. */
@CommandLine.Command(
    name = "simulate",
    description =
        "Runs the bank in memory under injected faults, checks it against a model, and exits with 1"
            + " if a guarantee breaks. It touches no data folder.")
public final class SimulateCommand implements AddedCommand {
  @CommandLine.Spec private CommandLine.Model.@Nullable CommandSpec spec;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Decides everything that happens. Default: a random one.")
  private long seed = new SecureRandom().nextLong(1_000_000_000);

  @Option(
      names = "--operations",
      paramLabel = "N",
      description =
          "How many payments to send, in episodes of "
              + Simulation.EPISODE_OPERATIONS
              + ". Default: 20000.")
  private long operations = 20_000;

  @Option(
      names = "--without",
      paramLabel = "CONDITION",
      description =
          "Makes the simulated store ignore one condition or lose one kind of write, which must"
              + " break a guarantee: ${COMPLETION-CANDIDATES}.")
  private @Nullable Mutation mutation;

  @Option(names = "--trace", description = "Prints every request, commit and fault.")
  private boolean trace;

  @Override
  public Integer call() {
    if (operations < 1) {
      throw new SetupException("--operations must be at least 1.");
    }
    PrintWriter out = requireNonNull(spec).commandLine().getOut();
    out.println("Simulating from seed " + seed + ".");
    long startMs = Clock.SYSTEM.monotonicMs();
    Report report =
        new Simulation(mutation, trace ? out::println : null)
            .run(
                seed,
                operations,
                sent -> out.printf(Locale.ROOT, "%,d operations so far.%n", sent));
    out.println("Faults injected:");
    report
        .faults()
        .forEach((fault, count) -> out.printf(Locale.ROOT, "%,12d  %s%n", count, fault.label()));
    out.println("Outcomes:");
    report
        .outcomes()
        .forEach((outcome, count) -> out.printf(Locale.ROOT, "%,12d  %s%n", count, outcome));
    out.printf(
        Locale.ROOT,
        "%,d operations in %,d episodes and %.1f s. Digest: %016x.%n",
        report.operations(),
        report.episodes(),
        (Clock.SYSTEM.monotonicMs() - startMs) / 1000.0,
        report.digest());
    Report.Failure failure = report.failure();
    out.println(failure == null ? "Every guarantee held." : explain(failure));
    return failure == null ? 0 : 1;
  }

  private String explain(Report.Failure failure) {
    return "A guarantee broke. %s%nTo replay it: ./coin simulate --seed %d --operations %d%s --trace"
        .formatted(
            failure.message(),
            failure.seed(),
            Simulation.EPISODE_OPERATIONS,
            mutation == null ? "" : " --without " + mutation);
  }
}
