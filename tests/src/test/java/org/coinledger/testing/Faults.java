package org.coinledger.testing;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.coinledger.limits.RateLimiter;
import org.coinledger.operations.Lane;
import org.coinledger.operations.Operation;
import org.coinledger.queue.Message;
import org.coinledger.queue.OperationQueue;
import org.coinledger.queue.Verdict;
import org.coinledger.store.IndexEntry;
import org.coinledger.store.Item;
import org.coinledger.store.Key;
import org.coinledger.store.Range;
import org.coinledger.store.Store;
import org.coinledger.store.Write;
import org.coinledger.time.Deadline;

/** Faults around the real store and queue. A hook injects one by throwing or by blocking. */
public final class Faults {
  private volatile Consumer<List<Write>> beforeCommit;
  private volatile Consumer<List<Write>> afterCommit;
  private volatile Consumer<Object> onRead;
  private volatile Predicate<Message> dropMessage;
  private volatile boolean usualWayOnly;
  private volatile RateLimiter limiter;

  Faults() {
    clear();
  }

  /** Whether a commit puts an item of a kind whose JSON holds some text. */
  public static boolean puts(List<Write> writes, String kind, String text) {
    return writes.stream()
        .anyMatch(
            w ->
                w instanceof Write.Put put
                    && w.key().kind().equals(kind)
                    && put.item().body().contains(text));
  }

  public void beforeCommit(Consumer<List<Write>> hook) {
    beforeCommit = hook;
  }

  /** Throwing here is a commit whose reply was lost. */
  public void afterCommit(Consumer<List<Write>> hook) {
    afterCommit = hook;
  }

  /** Sees each Key that is read, each IndexEntry that a query returns, and the kinds of a scan. */
  public void onRead(Consumer<Object> hook) {
    onRead = hook;
  }

  /** Loses messages. On SQLite it also makes every payment go through the queue. */
  public void dropMessages(Predicate<Message> which) {
    dropMessage = which;
    usualWayOnly = true;
  }

  /** Stands in for the real limiter, which refills by the real time. */
  public void limitBy(RateLimiter other) {
    limiter = other;
  }

  public void clear() {
    limiter = null;
    beforeCommit = writes -> {};
    afterCommit = writes -> {};
    onRead = what -> {};
    dropMessage = message -> false;
    usualWayOnly = false;
  }

  RateLimiter around(RateLimiter real) {
    return (bucket, rate) -> Objects.requireNonNullElse(limiter, real).take(bucket, rate);
  }

  Store around(Store store) {
    return new Store() {
      @Override
      public Map<Key, Item> get(Collection<Key> keys) {
        keys.forEach(onRead);
        return store.get(keys);
      }

      @Override
      public List<IndexEntry> query(Range range) {
        List<IndexEntry> entries = store.query(range);
        entries.forEach(onRead);
        return entries;
      }

      @Override
      public int count(Range range) {
        return store.count(range);
      }

      @Override
      public void commit(List<Write> writes) {
        beforeCommit.accept(writes);
        store.commit(writes);
        afterCommit.accept(writes);
      }

      @Override
      public int maxWrites() {
        return store.maxWrites();
      }

      @Override
      public void scan(Set<String> kinds, Consumer<Item> visitor) {
        onRead.accept(kinds);
        store.scan(kinds, visitor);
      }
    };
  }

  OperationQueue around(OperationQueue queue) {
    return new OperationQueue() {
      @Override
      public void send(List<Message> messages) {
        queue.send(messages.stream().filter(dropMessage.negate()).toList());
      }

      @Override
      public int backlog(Lane lane) {
        return queue.backlog(lane);
      }

      @Override
      public boolean isRemote() {
        return queue.isRemote();
      }

      @Override
      public void probe() {
        queue.probe();
      }

      @Override
      public CompletableFuture<Verdict> settleAtOnce(Operation unrecorded) {
        return usualWayOnly ? Verdict.notTaken() : queue.settleAtOnce(unrecorded);
      }

      @Override
      public void drainDeadLetters(Deadline deadline, DeadLetterSink sink) {
        queue.drainDeadLetters(deadline, sink);
      }
    };
  }
}
