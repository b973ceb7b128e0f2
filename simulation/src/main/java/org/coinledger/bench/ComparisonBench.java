package org.coinledger.bench;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.coinledger.problems.SetupException;

/**
 * This build against another, in turns, so that both meet the same machine. The one that is not
 * being measured is suspended, and so does its background work in its own turns.
 */
public final class ComparisonBench {
  private static final int ROUNDS = 3;

  private final StandaloneBench.Plan plan;
  private final Path otherJar;
  private final PrintWriter out;
  private final RandomGenerator random = new SplittableRandom();
  private long errors;

  public ComparisonBench(StandaloneBench.Plan plan, Path otherJar, PrintWriter out) {
    this.plan = plan;
    this.otherJar = otherJar;
    this.out = out;
  }

  /** Returns whether every payment was made. */
  public boolean run() throws IOException {
    Path otherData = Files.createTempDirectory(Path.of(""), "coin-bench-");
    try (BenchFolder ownData =
        new BenchFolder(plan.data(), new Population(plan.accounts(), plan.rows()), out)) {
      // The other build fills its folder itself, in its own format.
      execute(
          ServerUnderTest.java(),
          "-jar",
          otherJar.toString(),
          "bench",
          "--seconds=1",
          "--warm-up=0",
          "--accounts=" + plan.accounts(),
          "--rows=" + plan.rows(),
          "--data=" + otherData);
      try (ServerUnderTest other = new ServerUnderTest(otherData, Map.of(), otherJar.toString());
          ServerUnderTest own = new ServerUnderTest(ownData.path(), Map.of())) {
        compare(other, own);
      }
    } finally {
      BenchFolder.delete(otherData);
    }
    return errors == 0;
  }

  private void compare(ServerUnderTest other, ServerUnderTest own) {
    signal("STOP", own);
    turn(other, Shape.SPREAD, plan.connections(), plan.warmUp());
    turn(own, Shape.SPREAD, plan.connections(), plan.warmUp());
    out.printf(
        Locale.ROOT,
        "%-12s %5s %10s %10s %6s %10s %10s%n",
        "shape",
        "conns",
        "other/s",
        "this/s",
        "ratio",
        "other p50",
        "this p50");
    for (int round = 0; round < ROUNDS; round++) {
      for (Shape shape : Shape.values()) {
        pair(other, own, shape, plan.connections());
      }
    }
    pair(other, own, Shape.SPREAD, 1);
    out.printf(Locale.ROOT, "%d errors%n", errors);
  }

  private void pair(ServerUnderTest other, ServerUnderTest own, Shape shape, int connections) {
    Tallies theirs = turn(other, shape, connections, plan.length());
    Tallies ours = turn(own, shape, connections, plan.length());
    double theirRate = theirs.perSecond(theirs.count(200));
    double ourRate = ours.perSecond(ours.count(200));
    out.printf(
        Locale.ROOT,
        "%-12s %5d %,10.0f %,10.0f %6.2f %7.2f ms %7.2f ms%n",
        shape.label(),
        connections,
        theirRate,
        ourRate,
        ourRate / theirRate,
        theirs.percentileMs(200, 50),
        ours.percentileMs(200, 50));
  }

  private Tallies turn(ServerUnderTest server, Shape shape, int connections, Duration length) {
    signal("CONT", server);
    Tallies run =
        new HttpLoad(server.port(), false, () -> plan.payment(shape, random))
            .run(connections, length);
    signal("STOP", server);
    errors += run.total() - run.count(200);
    return run;
  }

  private static void signal(String name, ServerUnderTest server) {
    execute("sh", "-c", "kill -" + name + " " + server.pid());
  }

  private static void execute(String... command) {
    try {
      Process process =
          new ProcessBuilder(command)
              .redirectOutput(ProcessBuilder.Redirect.DISCARD)
              .redirectError(ProcessBuilder.Redirect.INHERIT)
              .start();
      if (process.onExit().join().exitValue() != 0) {
        throw new SetupException("This failed: " + String.join(" ", command));
      }
    } catch (IOException e) {
      throw new SetupException("Cannot run " + command[0] + ": " + e.getMessage(), e);
    }
  }
}
