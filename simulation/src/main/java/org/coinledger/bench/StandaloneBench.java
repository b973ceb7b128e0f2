package org.coinledger.bench;

import com.google.errorprone.annotations.FormatMethod;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.UUID;
import java.util.function.BiConsumer;
import java.util.random.RandomGenerator;
import org.coinledger.time.Clock;
import org.coinledger.time.Deadline;
import org.coinledger.time.Millis;
import org.jspecify.annotations.Nullable;

/** Loads a real standalone server over HTTP, kills it, and checks that every success is on disk. */
public final class StandaloneBench {
  private static final int OVERLOAD_SETTLE_RATE = 500;

  private final Plan plan;
  private final PrintWriter out;
  private final RandomGenerator random = new SplittableRandom();
  private long acknowledged;

  /**
   * What to run.
   *
   * @param rows how many ledger rows there are before the load begins
   * @param data a folder to fill once and keep, if any
   * @param withIds whether each payment has a random txId
   */
  public record Plan(
      int accounts,
      long rows,
      int connections,
      Duration warmUp,
      Duration length,
      @Nullable Path data,
      boolean withIds) {
    String payment(Shape shape, RandomGenerator random) {
      Shape.Pair pair = shape.next(random, accounts);
      return Population.payment(
          pair, withIds ? new UUID(random.nextLong(), random.nextLong()) : null);
    }
  }

  public StandaloneBench(Plan plan, PrintWriter out) {
    this.plan = plan;
    this.out = out;
  }

  /** Returns whether the audit held. */
  public boolean throughput() throws IOException {
    return audited(
        (server, folder) -> {
          double bare = bareLoop(folder);
          pay(server, Shape.SPREAD, plan.connections(), plan.warmUp());
          print(
              "%-12s %5s %12s %8s %8s %7s %9s %8s %9s",
              "shape",
              "conns",
              "transfers/s",
              "p50 ms",
              "p99 ms",
              "errors",
              "CPU us",
              "of bare",
              "peak RSS");
          for (Shape shape : Shape.values()) {
            measure(server, shape, plan.connections(), bare);
          }
          measure(server, Shape.SPREAD, 1, bare);
        });
  }

  /**
   * Offers far more than the server can settle. Two cores cannot send ten times what they settle
   * unhindered, so settlement is held to a fixed rate and the offers come as fast as they can.
   */
  public boolean overload() throws IOException {
    return audited(
        (server, folder) -> {
          pay(server, Shape.SPREAD, plan.connections(), plan.warmUp());
          server.admin("PUT", "queue/limits", "{\"ratePerSecond\":" + OVERLOAD_SETTLE_RATE + "}");
          Tallies run = load(server, Shape.SPREAD, true).run(plan.connections(), plan.length());
          acknowledged += run.count(202);
          double offered = run.perSecond(run.total());
          print(
              "offered %,.0f/s, %.1f times the %d/s settled",
              offered, offered / OVERLOAD_SETTLE_RATE, OVERLOAD_SETTLE_RATE);
          print(
              "accepted %,d, refused with 429 %,d, other %,d",
              run.count(202), run.count(429), run.total() - run.count(202) - run.count(429));
          print(
              "429 in p50 %.2f ms, p99 %.2f ms; peak RSS %s",
              run.percentileMs(429, 50), run.percentileMs(429, 99), server.peakMemory());
          server.admin("PUT", "queue/limits", "{\"ratePerSecond\":0}");
          Deadline deadline = Deadline.after(Clock.SYSTEM, Millis.MINUTE);
          while (server.admin("GET", "queue", "").at("/counts/queued").asInt() > 0
              && !deadline.passed()) {
            Clock.SYSTEM.sleepMs(200);
          }
        });
  }

  private boolean audited(BiConsumer<ServerUnderTest, BenchFolder> work) throws IOException {
    try (BenchFolder folder =
        new BenchFolder(plan.data(), new Population(plan.accounts(), plan.rows()), out)) {
      long before = folder.postings();
      long bytesBefore = folder.bytes();
      // Room for the largest load, which all comes from one address.
      Map<String, String> settings = Map.of("COIN_MAX_CONNECTIONS", "16384");
      try (ServerUnderTest server = new ServerUnderTest(folder.path(), settings)) {
        print(
            "%,d accounts, %,d ledger rows, 256 MB heap; ready %d ms after start",
            plan.accounts(), (before - plan.accounts()) / 2, server.readyMs());
        work.accept(server, folder);
      }
      long onDisk = (folder.postings() - before) / 2;
      boolean ok = folder.audit().ok();
      print(
          "after kill -9: audit %s; %,d acknowledged, %,d on disk",
          ok ? "ok" : "FAILED", acknowledged, onDisk);
      print("%,d bytes on disk per transfer", (folder.bytes() - bytesBefore) / Math.max(1, onDisk));
      return ok && onDisk == acknowledged;
    }
  }

  private double bareLoop(BenchFolder folder) {
    Path file = folder.path().resolve("bare.db");
    double rate = BareLoop.transfersPerSecond(file, plan.length().dividedBy(2));
    file.toFile().delete();
    print("bare SQLite loop, 64 transfers per synced commit: %,.0f/s", rate);
    return rate;
  }

  private void measure(ServerUnderTest server, Shape shape, int connections, double bare) {
    long cpuBefore = server.cpuMicros();
    Tallies run = pay(server, shape, connections, plan.length());
    double rate = run.perSecond(run.count(200));
    print(
        "%-12s %5d %,12.0f %8.2f %8.2f %7d %9d %7.0f%% %9s",
        shape.label(),
        connections,
        rate,
        run.percentileMs(200, 50),
        run.percentileMs(200, 99),
        run.total() - run.count(200),
        (server.cpuMicros() - cpuBefore) / run.total(),
        100 * rate / bare,
        server.peakMemory());
  }

  private Tallies pay(ServerUnderTest server, Shape shape, int connections, Duration length) {
    Tallies run = load(server, shape, false).run(connections, length);
    acknowledged += run.count(200);
    return run;
  }

  private HttpLoad load(ServerUnderTest server, Shape shape, boolean async) {
    return new HttpLoad(server.port(), async, () -> plan.payment(shape, random));
  }

  @FormatMethod
  private void print(String format, Object... values) {
    out.println(String.format(Locale.ROOT, format, values));
  }
}
