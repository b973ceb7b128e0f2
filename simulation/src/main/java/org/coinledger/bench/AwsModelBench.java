package org.coinledger.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintWriter;
import java.nio.ByteBuffer;
import java.security.SecureRandom;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.LongAdder;
import org.coinledger.accounts.Audit;
import org.coinledger.aws.QueueSpec;
import org.coinledger.bank.Bank;
import org.coinledger.bank.Databases;
import org.coinledger.bank.Pace;
import org.coinledger.bank.Ports;
import org.coinledger.http.Api;
import org.coinledger.http.ApiSettings;
import org.coinledger.http.Request;
import org.coinledger.limits.LocalRateLimiter;
import org.coinledger.local.LocalWakeups;
import org.coinledger.metrics.Metrics;
import org.coinledger.notifications.Outlets;
import org.coinledger.routes.RouteTable;
import org.coinledger.settings.Environment;
import org.coinledger.simulation.MemoryStore;
import org.coinledger.store.Store;
import org.coinledger.time.Clock;
import org.coinledger.time.Millis;
import org.coinledger.time.Threads;

/** The real API and consumer code, on a model of DynamoDB's and SQS's timing. */
public final class AwsModelBench {
  private static final int ACCOUNTS = 200_000;
  private static final int CALLERS = 64;
  private static final int MANY_CALLERS = 256;

  /** An account has to turn busy first, and what was queued before then has to clear. */
  private static final long WARM_UP_MS = 10 * Millis.SECOND;

  private static final int HOT_CONSUMERS = 16;
  private static final String MASTER_KEY = "bench";

  private final Duration length;
  private final PrintWriter out;
  private final Store items = new MemoryStore();

  public AwsModelBench(Duration length, PrintWriter out) {
    this.length = length;
    this.out = out;
  }

  /** Returns whether the audit held. */
  public boolean run() {
    out.printf(
        Locale.ROOT,
        "Modelled: a transaction takes %.0f ms at 5 items and %.0f ms at 100, a read %.0f ms, and"
            + " the queue %.0f ms a batch; %,d accounts%n",
        Latency.transactionMs(5),
        Latency.transactionMs(100),
        Latency.getMs(1),
        Latency.DELIVERY_MS + Latency.DELETE_MS,
        ACCOUNTS);
    new Population(ACCOUNTS, 0).writeTo(items, MASTER_KEY, rows -> {});
    for (Shape shape : List.of(Shape.MANY_TO_ONE, Shape.ONE_TO_MANY)) {
      out.printf(
          Locale.ROOT,
          "%-12s one per transaction %3.0f/s, batches of ten %3.0f/s, gathered %3.0f/s, and with %d"
              + " callers %3.0f/s%n",
          shape.label(),
          new Rig(false).withWaitingCallers(shape, CALLERS, 1),
          new Rig(false).withWaitingCallers(shape, CALLERS, QueueSpec.BATCH_SIZE),
          new Rig(true).withWaitingCallers(shape, CALLERS, QueueSpec.BATCH_SIZE),
          MANY_CALLERS,
          new Rig(true).withWaitingCallers(shape, MANY_CALLERS, QueueSpec.BATCH_SIZE));
    }
    for (int consumers = 1; consumers <= 16; consumers *= 2) {
      Rig rig = new Rig(true);
      double rate = rig.withBacklog(consumers);
      out.printf(
          Locale.ROOT,
          "spread       %2d consumers %,6.0f/s, %3.0f each, %.1f%% of transactions cancelled%n",
          consumers,
          rate,
          rate / consumers,
          100 * rig.dynamo.cancelledShare());
    }
    boolean ok = Audit.of(Databases.on(items)).ok();
    out.println("audit " + (ok ? "ok" : "FAILED"));
    return ok;
  }

  /** One measurement's bank, queue and threads. */
  private final class Rig {
    private final Latency latency = new Latency();
    private final ModelledDynamo dynamo = new ModelledDynamo(items, latency);
    private final ModelledFifo queue = new ModelledFifo(latency);
    private final Clock clock = Clock.SYSTEM;
    private final Bank bank;
    private final Api api;
    private final ExecutorService consumers =
        Executors.newCachedThreadPool(Threads.daemons("consumer"));
    private final LongAdder settled = new LongAdder();

    Rig(boolean gathers) {
      Environment settings =
          new Environment(Map.of("COIN_MAX_BACKLOG", "1000000"))
              .with(gathers ? Map.of() : Map.of("COIN_BUSY_ACCOUNT_RATE", "0"));
      Ports ports =
          new Ports(
              dynamo,
              queue,
              new LocalWakeups(),
              new LocalRateLimiter(clock),
              Metrics.NONE,
              clock,
              new SecureRandom(),
              () -> MASTER_KEY,
              Pace.AWS,
              Outlets.NONE);
      bank = Bank.on(ports, settings);
      api = RouteTable.api(bank, ApiSettings.from(settings, () -> MASTER_KEY), List.of());
    }

    /** Callers that each wait for a result, as Coin API clients do. */
    double withWaitingCallers(Shape shape, int count, int batchSize) {
      LongAdder paid = new LongAdder();
      startConsumers(HOT_CONSUMERS, batchSize);
      ExecutorService callers = Executors.newCachedThreadPool(Threads.daemons("caller"));
      for (int i = 0; i < count; i++) {
        callers.execute(
            () -> {
              while (!callers.isShutdown()) {
                paid.add(pay(shape, Map.of()) == 200 ? 1 : 0);
              }
            });
      }
      clock.sleepMs(WARM_UP_MS);
      double rate = measure(paid);
      Threads.stop(callers);
      stopConsumers();
      return rate;
    }

    /** The queue is filled first, so that the API takes no core from the consumers. */
    double withBacklog(int count) {
      double leastMs = Latency.DELIVERY_MS + Latency.transactionMs(1) + Latency.DELETE_MS;
      double most = length.toMillis() * count * QueueSpec.BATCH_SIZE / leastMs;
      for (long i = 0; i < most; i++) {
        pay(Shape.SPREAD, Map.of("prefer", "respond-async"));
      }
      startConsumers(count, QueueSpec.BATCH_SIZE);
      double rate = measure(settled);
      stopConsumers();
      return rate;
    }

    private double measure(LongAdder counter) {
      long before = counter.sum();
      long startMs = clock.monotonicMs();
      clock.sleepMs(length.toMillis());
      return (counter.sum() - before) * 1e3 / (clock.monotonicMs() - startMs);
    }

    private int pay(Shape shape, Map<String, String> headers) {
      byte[] body =
          Population.payment(shape.next(ThreadLocalRandom.current(), ACCOUNTS)).getBytes(UTF_8);
      return api.handle(
              new Request(
                  "bench",
                  "POST",
                  "/api/transfer/card",
                  "",
                  headers,
                  ByteBuffer.wrap(body),
                  "127.0.0.1"))
          .status();
    }

    private void startConsumers(int count, int batchSize) {
      latency.begin();
      for (int i = 0; i < count; i++) {
        consumers.execute(() -> queue.feed(bank.pipeline().consumer(), batchSize, settled));
      }
    }

    private void stopConsumers() {
      queue.close();
      Threads.stop(consumers);
    }
  }
}
