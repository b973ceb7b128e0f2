package org.coinledger.local;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.Stream;
import org.coinledger.operations.TxId;
import org.coinledger.queue.Wakeups;
import org.jspecify.annotations.Nullable;

/** Wake-ups between the threads of one process. */
public final class LocalWakeups implements Wakeups {
  private final Map<TxId, List<CountDownLatch>> waiters = new ConcurrentHashMap<>();

  /** Lets a waiter that comes a moment too late notice that it was woken. */
  private final AtomicReferenceArray<@Nullable TxId> missed = new AtomicReferenceArray<>(1024);

  @Override
  public void wake(List<TxId> ids) {
    for (TxId id : ids) {
      missed.set(slot(id), id);
      waiters.getOrDefault(id, List.of()).forEach(CountDownLatch::countDown);
    }
  }

  @Override
  public void await(TxId id, long maxMs) {
    CountDownLatch latch = new CountDownLatch(1);
    waiters.merge(
        id, List.of(latch), (old, added) -> Stream.concat(old.stream(), added.stream()).toList());
    try {
      TxId last = missed.get(slot(id));
      if (!id.equals(last) || !missed.compareAndSet(slot(id), last, null)) {
        latch.await(maxMs, TimeUnit.MILLISECONDS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted");
    } finally {
      waiters.computeIfPresent(
          id,
          (key, all) ->
              all.size() == 1 ? null : all.stream().filter(l -> !l.equals(latch)).toList());
    }
  }

  @Override
  public Health health() {
    return Health.UP;
  }

  private int slot(TxId id) {
    return Math.floorMod(id.hashCode(), missed.length());
  }
}
