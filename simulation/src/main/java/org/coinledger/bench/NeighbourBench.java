package org.coinledger.bench;

import java.io.IOException;
import java.io.PrintWriter;
import java.net.http.HttpClient;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;

/** One account's payments on a real server, alone and then beside a {@link Nuisance}. */
public final class NeighbourBench {
  private static final int PAYMENTS_PER_SECOND = 50;
  private static final Shape.Pair PAYMENT = new Shape.Pair(1, 2);
  private static final int NUISANCE = 3;
  private static final int NUISANCES_PAYEE = 4;

  private final Duration warmUp;
  private final Duration length;
  private final PrintWriter out;
  private long acknowledged;
  private long failed;

  public NeighbourBench(Duration warmUp, Duration length, PrintWriter out) {
    this.warmUp = warmUp;
    this.length = length;
    this.out = out;
  }

  /** Returns whether every payment succeeded and is on disk, and the audit held. */
  public boolean run() throws IOException {
    try (BenchFolder folder = new BenchFolder(null, new Population(10, 0), out)) {
      long before = folder.postingsOf(PAYMENT.payee());
      try (ServerUnderTest server =
          new ServerUnderTest(folder.path(), Map.of("COIN_TRUSTED_PROXIES", "127.0.0.1"))) {
        measure(server);
      }
      long onDisk = folder.postingsOf(PAYMENT.payee()) - before;
      boolean ok = folder.audit().ok();
      out.printf(
          Locale.ROOT,
          "after kill -9: audit %s; %,d acknowledged, %,d on disk, %,d failed; the neighbour made"
              + " %,d transfers%n",
          ok ? "ok" : "FAILED",
          acknowledged,
          onDisk,
          failed,
          folder.postingsOf(NUISANCES_PAYEE) - 1);
      return ok && failed == 0 && onDisk == acknowledged;
    }
  }

  private void measure(ServerUnderTest server) {
    Visitor payer = visitor(server, PAYMENT.payer());
    out.printf(Locale.ROOT, "%d payments a second, 256 MB heap%n", PAYMENTS_PER_SECOND);
    pay(payer, warmUp.dividedBy(4));
    report("alone", server, payer, length);
    try (Nuisance nuisance =
        new Nuisance(visitor(server, NUISANCE), Population.id(NUISANCES_PAYEE), PAYMENT.payer())) {
      nuisance.start();
      report("neighbour, warming up", server, payer, warmUp);
      report("neighbour", server, payer, length);
      out.println("The neighbour's requests, by status (0 is no reply):");
      nuisance.report().forEach(line -> out.println("  " + line));
    }
  }

  /**
   * Each payment starts on time and is timed from then, so that a stall counts for all it delays.
   */
  private Tallies pay(Visitor payer, Duration duration) {
    Tallies tallies = new Tallies();
    List<CompletableFuture<Void>> replies = new ArrayList<>();
    long startNanos = System.nanoTime();
    for (long i = 0; i < duration.toSeconds() * PAYMENTS_PER_SECOND; i++) {
      long dueNanos = startNanos + i * 1_000_000_000 / PAYMENTS_PER_SECOND;
      while (System.nanoTime() < dueNanos) {
        LockSupport.parkNanos(dueNanos - System.nanoTime());
      }
      replies.add(
          payer
              .post("/api/transfer/card", Population.payment(PAYMENT))
              .thenAccept(status -> tallies.record(status, System.nanoTime() - dueNanos)));
    }
    replies.forEach(CompletableFuture::join);
    acknowledged += tallies.count(200);
    failed += tallies.total() - tallies.count(200);
    return tallies;
  }

  private void report(String title, ServerUnderTest server, Visitor payer, Duration duration) {
    long cpuBefore = server.cpuMicros();
    Tallies run = pay(payer, duration);
    out.printf(
        Locale.ROOT,
        "%-22s %,6d of %,6d paid; p50 %5.1f ms, p99 %6.1f ms, longest %6.1f ms; server CPU %.2f"
            + " cores, peak RSS %s%n",
        title,
        run.count(200),
        run.total(),
        run.percentileMs(200, 50),
        run.percentileMs(200, 99),
        run.percentileMs(200, 100),
        (server.cpuMicros() - cpuBefore) / 1e3 / Math.max(1, duration.toMillis()),
        server.peakMemory());
  }

  /** Each has a client of its own, so that neither waits for the other in this process. */
  private static Visitor visitor(ServerUnderTest server, int number) {
    return new Visitor(
        HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build(),
        server.port(),
        number);
  }
}
