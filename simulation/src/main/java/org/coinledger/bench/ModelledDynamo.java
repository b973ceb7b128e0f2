package org.coinledger.bench;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Consumer;
import org.coinledger.operations.State;
import org.coinledger.store.ConflictException;
import org.coinledger.store.IndexEntry;
import org.coinledger.store.Item;
import org.coinledger.store.Key;
import org.coinledger.store.Range;
import org.coinledger.store.Store;
import org.coinledger.store.Write;
import org.coinledger.time.Clock;

/**
 * DynamoDB's timing, modelled: every call takes its {@link Latency}, a transaction that touches an
 * item of a running one is cancelled after as long, and a new operation shows late in an index.
 */
final class ModelledDynamo implements Store {
  private final Store items;
  private final Latency latency;
  private final Set<Key> busy = new HashSet<>();
  private final LongAdder transactions = new LongAdder();
  private final LongAdder cancelled = new LongAdder();

  ModelledDynamo(Store items, Latency latency) {
    this.latency = latency;
    this.items = items;
  }

  @Override
  public void commit(List<Write> writes) {
    List<Key> keys = writes.stream().map(Write::key).toList();
    boolean held = hold(keys);
    try {
      latency.pass(writes.size() > 1 ? Latency.transactionMs(writes.size()) : Latency.PUT_MS);
      transactions.add(writes.size() > 1 ? 1 : 0);
      if (!held) {
        throw new ConflictException("TransactionConflict");
      }
      items.commit(writes);
    } catch (ConflictException e) {
      cancelled.add(writes.size() > 1 ? 1 : 0);
      throw e;
    } finally {
      release(held ? keys : List.of());
    }
  }

  double cancelledShare() {
    return cancelled.doubleValue() / Math.max(1, transactions.sum());
  }

  @Override
  public Map<Key, Item> get(Collection<Key> keys) {
    Map<Key, Item> found = items.get(keys);
    latency.pass(Latency.getMs(keys.size()));
    return found;
  }

  @Override
  public List<IndexEntry> query(Range range) {
    // An operation is dated before the look at its id and the write that records it.
    long lagMs = Latency.INDEX_LAG_MS + (long) (Latency.getMs(1) + Latency.PUT_MS);
    boolean queued = range.partition().equals(State.QUEUED.everyones()) && range.below() == null;
    List<IndexEntry> entries =
        items.query(queued ? range.through(Clock.SYSTEM.nowMs() - lagMs) : range);
    latency.pass(Latency.QUERY_MS);
    return entries;
  }

  @Override
  public int maxWrites() {
    return items.maxWrites();
  }

  @Override
  public void scan(Set<String> kinds, Consumer<Item> visitor) {
    items.scan(kinds, visitor);
  }

  private synchronized boolean hold(List<Key> keys) {
    return keys.stream().noneMatch(busy::contains) && busy.addAll(keys);
  }

  private synchronized void release(List<Key> keys) {
    keys.forEach(busy::remove);
  }
}
