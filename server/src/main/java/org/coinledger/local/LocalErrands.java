package org.coinledger.local;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.coinledger.errands.Errand;
import org.coinledger.errands.ErrandQueue;
import org.coinledger.limits.FairPool;
import org.coinledger.time.Threads;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Errands in this process. Each busy lane has a thread, so none waits for another. An account has a
 * share of the threads and of the errands that wait. What does not fit is dropped, and comes again
 * from the timer.
 */
public final class LocalErrands implements ErrandQueue, AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(LocalErrands.class);
  private static final int MAX_LANES = 2_000;
  private static final int MAX_LANES_PER_ACCOUNT = 32;
  private static final int MAX_WAITING = 100_000;
  private static final int MAX_WAITING_PER_ACCOUNT = 20_000;

  private final Map<String, Set<Errand>> lanes = new HashMap<>();
  private final FairPool threads = new FairPool(MAX_LANES, MAX_LANES_PER_ACCOUNT);
  private final FairPool queued = new FairPool(MAX_WAITING, MAX_WAITING_PER_ACCOUNT);
  private final FairPool delayed = new FairPool(MAX_WAITING, MAX_WAITING_PER_ACCOUNT);
  private final ExecutorService workers =
      Executors.newCachedThreadPool(Threads.daemons("notifier"));
  private final ScheduledExecutorService delays =
      Executors.newSingleThreadScheduledExecutor(Threads.daemons("notifier-delays"));
  private final Consumer<Errand> notifier;

  public LocalErrands(Consumer<Errand> notifier) {
    this.notifier = notifier;
  }

  @Override
  @SuppressWarnings("FutureReturnValueIgnored") // Adding an errand has no result.
  public synchronized void send(List<Errand> errands) {
    if (workers.isShutdown()) {
      return;
    }
    for (Errand errand : errands) {
      if (errand.delayMs() == 0) {
        add(errand);
      } else if (delayed.tryTake(holderOf(errand.lane()), 1)) {
        delays.schedule(() -> sendDue(errand), errand.delayMs(), TimeUnit.MILLISECONDS);
      }
    }
  }

  /** Waits only briefly for a receiver. An attempt that is cut off is made again. */
  @Override
  public void close() {
    synchronized (this) {
      delays.shutdownNow();
      workers.shutdown();
    }
    try {
      workers.awaitTermination(2, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void sendDue(Errand errand) {
    delayed.release(holderOf(errand.lane()), 1);
    send(List.of(errand.after(0)));
  }

  private void add(Errand errand) {
    String holder = holderOf(errand.lane());
    if (!lanes.containsKey(errand.lane()) && threads.tryTake(holder, 1)) {
      workers.execute(() -> drain(errand.lane()));
      lanes.put(errand.lane(), new LinkedHashSet<>());
    }
    Set<Errand> lane = lanes.get(errand.lane());
    if (lane != null && !lane.contains(errand) && queued.tryTake(holder, 1)) {
      lane.add(errand);
    }
  }

  /** The lanes of an account are named kind/account, or kind/account/more. */
  private static String holderOf(String lane) {
    String[] parts = lane.split("/", 3);
    return parts[Math.min(1, parts.length - 1)];
  }

  private void drain(String lane) {
    for (Errand errand = next(lane); errand != null; errand = next(lane)) {
      try {
        notifier.accept(errand);
      } catch (RuntimeException | OutOfMemoryError e) {
        if (!workers.isShutdown()) {
          LOG.error("A {} errand failed; the timer sends it again", errand.task(), e);
        }
      }
    }
  }

  private synchronized @Nullable Errand next(String lane) {
    Iterator<Errand> waiting = requireNonNull(lanes.get(lane)).iterator();
    if (workers.isShutdown() || !waiting.hasNext()) {
      lanes.remove(lane);
      threads.release(holderOf(lane), 1);
      return null;
    }
    Errand errand = waiting.next();
    waiting.remove();
    queued.release(holderOf(lane), 1);
    return errand;
  }
}
