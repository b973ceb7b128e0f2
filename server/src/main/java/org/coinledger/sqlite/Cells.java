package org.coinledger.sqlite;

import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.Supplier;
import org.coinledger.time.Threads;
import org.jspecify.annotations.Nullable;

/**
 * The cells of a database that this process writes to, as of the latest commit: the tables, with
 * what is not merged yet laid over them. A commit shows all at once.
 */
final class Cells implements CellReader, AutoCloseable {
  private final Path file;
  private final ReaderPool readers;
  private final DiskGauge gauge = new DiskGauge();
  private final KeyFilter filter = new KeyFilter();

  /** Guards what follows. Nobody waits for the disk while holding it to write. */
  private final ReadWriteLock lock = new ReentrantReadWriteLock();

  private final CellCache cache = new CellCache();

  /** What commits add to, and during a merge also what is being merged. */
  private List<Unmerged> layers;

  private long merges;

  Cells(Path file, Unmerged recovered) {
    this.file = file;
    readers = new ReaderPool(file);
    layers = List.of(recovered);
    recovered.forEach(change -> filter.add(change.address()));
    Threads.daemons("key-filter").newThread(() -> filter.learn(readers)).start();
  }

  @Override
  public byte[] @Nullable [] get(List<Address> addresses) {
    byte[] @Nullable [] values = new byte[addresses.size()][];
    Lock reading = lock.readLock();
    long mergesBefore;
    List<Integer> unknown;
    reading.lock();
    try {
      mergesBefore = merges;
      unknown = Overlay.fill(addresses, values, this::known);
    } finally {
      reading.unlock();
    }
    if (!unknown.isEmpty()) {
      readers.read(
          link -> {
            long startNanos = System.nanoTime();
            Tables.get(link, addresses, unknown, values);
            gauge.note(unknown.size(), System.nanoTime() - startNanos);
            return true;
          });
      remember(addresses, unknown, values, mergesBefore);
    }
    return values;
  }

  @Override
  public List<Address> list(Span span) {
    return list(changesIn(span), span);
  }

  @Override
  public int count(Span span) {
    NavigableMap<Address, byte[]> changes = changesIn(span);
    return changes.isEmpty()
        ? readers.read(link -> Tables.count(link, span))
        : list(changes, span).size();
  }

  boolean readsAreSlow() {
    return gauge.readsAreSlow();
  }

  Snapshot snapshot() {
    return holding(
        lock.readLock(),
        () -> {
          Unmerged all = new Unmerged();
          for (int i = layers.size() - 1; i >= 0; i--) {
            layers.get(i).forEach(all::replace);
          }
          try {
            Link link = new Link(file, true);
            link.pin();
            return new Snapshot(link, all);
          } catch (SQLException e) {
            throw SqliteStore.unavailable(e);
          }
        });
  }

  /** Shows a commit that is durable. */
  void publish(long number, List<Change> changes) {
    holding(
        lock.writeLock(),
        () -> {
          Unmerged newest = layers.get(0);
          for (Change change : changes) {
            newest.add(change);
            filter.add(change.address());
            if (change.address().listLength() == 0) {
              cache.forget(change.address());
            }
          }
          newest.reach(number);
          return true;
        });
  }

  /** The size of what no merge has taken yet. */
  long unmergedBytes() {
    return holding(lock.readLock(), () -> layers.get(0).heapBytes());
  }

  /** What to merge next, which no longer changes. After a failed merge it is the same again. */
  Unmerged beginMerge() {
    return holding(
        lock.writeLock(),
        () -> {
          if (layers.size() == 1) {
            layers = List.of(new Unmerged(), layers.get(0));
          }
          return layers.get(1);
        });
  }

  void endMerge() {
    holding(
        lock.writeLock(),
        () -> {
          layers = List.of(layers.get(0));
          return ++merges;
        });
  }

  @Override
  public void close() throws SQLException {
    readers.close();
  }

  private byte @Nullable [] known(Address address) {
    if (filter.excludes(address)) {
      return Change.REMOVED;
    }
    byte[] cached = cache.get(address);
    return cached != null ? cached : Overlay.get(layers, address);
  }

  /**
   * A cell that has changed since it was read is in a layer, unless a merge has ended meanwhile.
   */
  private void remember(
      List<Address> addresses,
      List<Integer> positions,
      byte[] @Nullable [] values,
      long mergesBefore) {
    holding(
        lock.readLock(),
        () -> {
          for (int position : merges == mergesBefore ? positions : List.<Integer>of()) {
            if (Overlay.get(layers, addresses.get(position)) == null) {
              cache.add(
                  addresses.get(position),
                  Objects.requireNonNullElse(values[position], Change.REMOVED));
            }
          }
          return true;
        });
  }

  private NavigableMap<Address, byte[]> changesIn(Span span) {
    return holding(lock.readLock(), () -> Overlay.changesIn(layers, span));
  }

  private List<Address> list(NavigableMap<Address, byte[]> changes, Span span) {
    return Overlay.list(changes, span, wider -> readers.read(link -> Tables.list(link, wider)));
  }

  private static <T> T holding(Lock lock, Supplier<T> work) {
    lock.lock();
    try {
      return work.get();
    } finally {
      lock.unlock();
    }
  }
}
