package org.coinledger.server;

import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.coinledger.time.Threads;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Ticks a back end once a second, until it is closed. */
public final class Ticker implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Ticker.class);

  private final ScheduledExecutorService thread =
      Executors.newSingleThreadScheduledExecutor(Threads.daemons("timer"));
  private final Future<?> ticking;

  public Ticker(Backend backend) {
    long tickMs = backend.bank().ports().pace().tickMs();
    ticking =
        thread.scheduleAtFixedRate(() -> tick(backend), tickMs, tickMs, TimeUnit.MILLISECONDS);
  }

  private static void tick(Backend backend) {
    try {
      backend.tick();
    } catch (RuntimeException | OutOfMemoryError e) {
      LOG.error("A tick failed", e);
    }
  }

  @Override
  public void close() {
    ticking.cancel(false);
    Threads.stop(thread);
  }
}
