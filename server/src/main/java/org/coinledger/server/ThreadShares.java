package org.coinledger.server;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.function.Supplier;
import org.coinledger.limits.FairPool;
import org.jspecify.annotations.Nullable;

/**
 * Holds each address to its share of the threads. What is over the share waits for a thread of its
 * own address. No step is refused, because it may be the end of a payment that was made.
 */
final class ThreadShares {
  private static final int MAX_WAITING = 256;

  private final Executor pool;
  private final FairPool threads;
  private final Map<String, Line> lines = new HashMap<>();
  private final Set<String> swamped = ConcurrentHashMap.newKeySet();

  /** The steps of an address that has threads at work. */
  private static final class Line {
    private final Deque<Runnable> waiting = new ArrayDeque<>();
    private int running;
  }

  ThreadShares(Executor pool, int maxThreads) {
    this.pool = pool;
    threads = new FairPool(maxThreads);
  }

  /**
   * Whether an address has so much waiting that its next request should not begin. Each holds a
   * connection, which behind a proxy the others need.
   */
  boolean isSwamped(Supplier<String> holder) {
    return !swamped.isEmpty() && swamped.contains(holder.get());
  }

  /** The step must throw nothing. */
  void execute(String holder, Runnable step) {
    Runnable job = admit(holder, step);
    if (job != null) {
      pool.execute(job);
    }
  }

  private synchronized @Nullable Runnable admit(String holder, Runnable step) {
    if (threads.tryTake(holder, 1)) {
      lines.computeIfAbsent(holder, key -> new Line()).running++;
      return () -> work(holder, step);
    }
    Line line = lines.get(holder);
    if (line == null) {
      return step; // Every thread is taken. It gets the first that comes free.
    }
    line.waiting.add(step);
    if (line.waiting.size() >= MAX_WAITING) {
      swamped.add(holder);
    }
    return null;
  }

  private void work(String holder, Runnable first) {
    for (Runnable step = first; step != null; step = next(holder)) {
      step.run();
    }
  }

  private synchronized @Nullable Runnable next(String holder) {
    Line line = requireNonNull(lines.get(holder));
    Runnable step = line.waiting.poll();
    if (line.waiting.size() < MAX_WAITING) {
      swamped.remove(holder);
    }
    if (step == null) {
      threads.release(holder, 1);
      if (--line.running == 0) {
        lines.remove(holder);
      }
    }
    return step;
  }
}
