package org.coinledger.bench;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.Arrays;
import java.util.Locale;
import org.coinledger.accounts.Audit;
import org.coinledger.operations.State;
import org.coinledger.server.Backend;
import org.coinledger.server.SqliteBackend;
import org.coinledger.store.Database;
import org.coinledger.time.Millis;

/** Times the standalone timer's tick before and after many payments are put off for a month. */
public final class TickBench {
  private static final int FUTURE_PAYMENTS = 100_000;
  private static final int TICKS = 2_000;

  private final PrintWriter out;

  public TickBench(PrintWriter out) {
    this.out = out;
  }

  /** Returns whether the audit held and every payment is still waiting. */
  public boolean run() throws IOException {
    Population population = new Population(1_000, 0);
    try (BenchFolder folder = new BenchFolder(null, population, out);
        SqliteBackend backend = folder.serveInProcess()) {
      Database database = backend.bank().database();
      medianTickMs(backend); // Warms the JVM up.
      print(0, medianTickMs(backend));
      population.putOff(database, FUTURE_PAYMENTS, backend.bank().nowMs() + 30 * Millis.DAY);
      double tickMs = medianTickMs(backend);
      int delayed = database.count(State.DELAYED.everyones().ascending(FUTURE_PAYMENTS));
      print(delayed, tickMs);
      return Audit.of(database).ok() && delayed == FUTURE_PAYMENTS;
    }
  }

  private void print(int delayed, double tickMs) {
    out.printf(Locale.ROOT, "%,7d future payments: a tick takes %.2f ms%n", delayed, tickMs);
  }

  private static double medianTickMs(Backend backend) {
    long[] nanos = new long[TICKS];
    for (int i = 0; i < TICKS; i++) {
      long startNanos = System.nanoTime();
      backend.tick();
      nanos[i] = System.nanoTime() - startNanos;
    }
    Arrays.sort(nanos);
    return nanos[TICKS / 2] / 1e6;
  }
}
