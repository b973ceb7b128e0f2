package org.coinledger.store;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import org.coinledger.time.Clock;
import org.coinledger.time.Deadline;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Typed access to the store. Every call is repeated while the store conflicts or throttles. */
public final class Database {
  private static final Logger LOG = LoggerFactory.getLogger(Database.class);

  private final Store store;
  private final Codec codec;
  private final Clock clock;
  private final Retrier retrier;
  private final Set<Key> reported = ConcurrentHashMap.newKeySet();

  public Database(Store store, Codec codec, Clock clock, Retrier retrier) {
    this.store = store;
    this.codec = codec;
    this.clock = clock;
    this.retrier = retrier;
  }

  public Clock clock() {
    return clock;
  }

  /**
   * Runs the work and commits it. After a lost reply the work runs again and sees its own earlier
   * commit, so it must recognise that: draw ids outside of it, and look for them inside.
   */
  public <T> T transact(Function<Transaction, T> work) {
    return retrier.call(
        () -> {
          Transaction tx = new Transaction(store, codec, clock.nowMs(), this::report);
          T result = work.apply(tx);
          tx.commit();
          tx.effects().forEach(Database::runEffect);
          return result;
        });
  }

  /** As {@link #transact}, for work without a result. */
  public void update(Consumer<Transaction> work) {
    transact(
        tx -> {
          work.accept(tx);
          return true;
        });
  }

  public <T extends Stored> Optional<T> find(Ref<T> ref) {
    Item item = retrier.call(() -> store.get(List.of(ref.key()))).get(ref.key());
    try {
      return Optional.ofNullable(codec.decodeLive(item, ref.type(), clock.nowMs()));
    } catch (UnreadableItemException e) {
      report(e);
      throw e;
    }
  }

  /** As {@link #findAll}, without the records that are damaged. */
  public <T extends Stored> List<T> findReadable(List<Ref<T>> refs) {
    return transact(tx -> tx.findReadable(refs));
  }

  /** The keys of the damaged items that any process has met, and that are not mended yet. */
  public List<String> unreadable() {
    DamageReport report = find(DamageReport.REF).orElse(DamageReport.NONE);
    return List.copyOf(retrier.call(() -> report.withoutMended(store)).bodyHashes().keySet());
  }

  /** Those records that exist, in the order asked for. */
  public <T extends Stored> List<T> findAll(List<Ref<T>> refs) {
    return transact(tx -> tx.findAll(refs));
  }

  public List<IndexEntry> query(Range range) {
    return retrier.call(() -> store.query(range));
  }

  public int count(Range range) {
    return retrier.call(() -> store.count(range));
  }

  /** The records of one kind behind these entries, as they are now. */
  public <T extends Stored> List<T> load(Kind<T> kind, List<IndexEntry> entries) {
    return transact(tx -> tx.load(kind, entries));
  }

  /**
   * As {@link #query}, and hands each readable record of one kind behind the entries to a visitor.
   */
  public <T extends Stored> List<IndexEntry> visit(Range range, Kind<T> kind, Consumer<T> visitor) {
    Listing listing = retrier.call(() -> store.list(range));
    long nowMs = clock.nowMs();
    for (IndexEntry entry : listing.entries()) {
      try {
        Item item =
            entry.key().kind().equals(kind.name()) ? listing.items().get(entry.key()) : null;
        Optional.ofNullable(codec.decodeLive(item, kind.type(), nowMs)).ifPresent(visitor);
      } catch (UnreadableItemException e) {
        report(e);
      }
    }
    return listing.entries();
  }

  /** Walks a range in pages of its limit, to its end or until the deadline. */
  public void forEachPage(Range range, Deadline deadline, Consumer<List<IndexEntry>> action) {
    Range rest = range;
    do {
      List<IndexEntry> page = query(rest);
      if (!page.isEmpty()) {
        action.accept(page);
      }
      if (page.size() < range.limit()) {
        return;
      }
      rest = range.after(page.get(page.size() - 1));
    } while (!deadline.passed());
  }

  /** See {@link Store#scan}. */
  public void scan(List<Kind<?>> kinds, Consumer<Stored> visitor) {
    scan(
        kinds,
        visitor,
        damage -> {
          throw damage;
        });
  }

  /** As {@link #scan(List, Consumer)}, going on past damaged items. */
  public void scan(
      List<Kind<?>> kinds, Consumer<Stored> visitor, Consumer<UnreadableItemException> onDamage) {
    Map<String, Kind<?>> byName = new HashMap<>();
    kinds.forEach(kind -> byName.put(kind.name(), kind));
    store.scan(
        byName.keySet(),
        item -> {
          try {
            visitor.accept(
                codec.decode(item, requireNonNull(byName.get(item.key().kind())).type()));
          } catch (UnreadableItemException e) {
            onDamage.accept(e);
          }
        });
  }

  private void report(UnreadableItemException damage) {
    if (reported.size() >= DamageReport.MAX_ITEMS || !reported.add(damage.key())) {
      return;
    }
    LOG.atError().addKeyValue("item", damage.key().toString()).log("A stored item is unreadable");
    try {
      update(
          tx ->
              tx.put(
                  tx.find(DamageReport.REF)
                      .orElse(DamageReport.NONE)
                      .withoutMended(store)
                      .with(damage.item())));
    } catch (RuntimeException e) {
      LOG.warn("The health check will not know of the unreadable item: {}", e.toString());
    }
  }

  private static void runEffect(Runnable effect) {
    try {
      effect.run();
    } catch (RuntimeException e) {
      LOG.warn("A step after a commit failed; the timer makes up for it", e);
    }
  }
}
