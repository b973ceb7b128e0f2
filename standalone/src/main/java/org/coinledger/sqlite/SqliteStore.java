package org.coinledger.sqlite;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.coinledger.problems.SetupException;
import org.coinledger.store.ConflictException;
import org.coinledger.store.Format;
import org.coinledger.store.IndexEntry;
import org.coinledger.store.Item;
import org.coinledger.store.Key;
import org.coinledger.store.Range;
import org.coinledger.store.Store;
import org.coinledger.store.StoreUnavailableException;
import org.coinledger.store.Write;
import org.coinledger.time.Deadline;
import org.jspecify.annotations.Nullable;

/** The store port on one SQLite file, in WAL mode and synced on every commit. */
public final class SqliteStore implements Store, AutoCloseable {
  private static final int MAX_WRITES = 20_000;
  private static final int EXPIRY_BATCH = 1_000;
  private static final int MAX_KEYS_ON_WRITER = 256;
  private static final int TRIAL_BYTES = 1 << 20;

  private final ReaderPool readers;
  private final @Nullable GroupCommitter writer;

  private final ItemCache cache = new ItemCache();
  private final DiskGauge gauge = new DiskGauge();
  private volatile boolean writesInDoubt;

  private SqliteStore(Path file, boolean readOnly) throws SQLException, IOException {
    readers = new ReaderPool(file);
    writer = readOnly ? null : new GroupCommitter(file, cache);
  }

  /** Makes the file if need be. The caller sees to it that no other process writes to it. */
  public static SqliteStore open(Path file) {
    return open(file, false);
  }

  /** It may be in use by a server. */
  public static SqliteStore openReadOnly(Path file) {
    if (!Files.isRegularFile(file)) {
      throw new SetupException("There is no database at " + file + ".");
    }
    return open(file, true);
  }

  private static SqliteStore open(Path file, boolean readOnly) {
    NativeLibrary.load();
    try {
      try (Link link = new Link(file, readOnly)) {
        if (!readOnly) {
          Schema.createIfEmpty(link);
        }
        Schema.check(link, file);
        if (!readOnly) {
          Schema.markCurrent(link);
        }
      }
      return new SqliteStore(file, readOnly);
    } catch (SQLException | IOException e) {
      throw Disk.failure("Cannot open " + file, Disk.folderOf(file), e);
    }
  }

  @Override
  public Map<Key, Item> get(Collection<Key> keys) {
    return writer == null
        ? readers.read(link -> ItemReader.select(link, keys))
        : cache.get(keys, this::fetch);
  }

  @Override
  public List<IndexEntry> query(Range range) {
    return readers.read(link -> ItemReader.query(link, range));
  }

  @Override
  public int count(Range range) {
    return readers.read(link -> ItemReader.count(link, range));
  }

  @Override
  public void commit(List<Write> writes) {
    try {
      writer().commit(writes);
    } catch (StoreUnavailableException e) {
      writesInDoubt = true;
      throw e;
    }
  }

  /** A full disk still reads, so after a failed commit it takes a sizeable write to show health. */
  @Override
  public synchronized void probe() {
    Item mark = get(List.of(Format.REF.key())).get(Format.REF.key());
    if (mark != null && writesInDoubt) {
      String body = mark.body().strip();
      rewrite(rewrite(mark, body + " ".repeat(TRIAL_BYTES)), body);
      writesInDoubt = false;
    }
  }

  @Override
  public int maxWrites() {
    return MAX_WRITES;
  }

  /** One snapshot, whatever is written meanwhile. */
  @Override
  public void scan(Set<String> kinds, Consumer<Item> visitor) {
    readers.read(
        link -> {
          ItemReader.scan(link, kinds, visitor);
          return true;
        });
  }

  /** Whether reads have lately had to wait for the disk, as in a bank larger than memory. */
  public boolean readsAreSlow() {
    return gauge.readsAreSlow();
  }

  /** Does what TTL does in DynamoDB. */
  public void deleteExpired(long nowMs, Deadline deadline) {
    List<Write> deletes;
    do {
      deletes = readers.read(link -> ItemReader.expired(link, nowMs / 1000, EXPIRY_BATCH));
    } while (!deletes.isEmpty() && commits(deletes) && !deadline.passed());
  }

  /** The writer closes last, so that it can fold the log into the file. */
  @Override
  public void close() {
    try {
      readers.close();
      if (writer != null) {
        writer.close();
      }
    } catch (SQLException | IOException e) {
      throw unavailable(e);
    }
  }

  static StoreUnavailableException unavailable(Throwable cause) {
    return new StoreUnavailableException("SQLite: " + cause.getMessage(), cause);
  }

  private Item rewrite(Item item, String body) {
    Item next =
        new Item(item.key(), item.version() + 1, body, item.ttlEpochSeconds(), item.indexKeys());
    commit(List.of(new Write.Put(next, item.version())));
    return next;
  }

  private boolean commits(List<Write> writes) {
    try {
      commit(writes);
      return true;
    } catch (ConflictException renewedMeanwhile) {
      return false;
    }
  }

  private Map<Key, Item> fetch(List<Key> keys) {
    ReaderPool.Reading<Map<Key, Item>> reading =
        link -> {
          long startNanos = System.nanoTime();
          Map<Key, Item> found = ItemReader.select(link, keys);
          gauge.note(keys.size(), System.nanoTime() - startNanos);
          return found;
        };
    // A long read would keep a commit waiting.
    Optional<Map<Key, Item>> items =
        keys.size() <= MAX_KEYS_ON_WRITER ? writer().readIfIdle(reading) : Optional.empty();
    return items.orElseGet(() -> readers.read(reading));
  }

  private GroupCommitter writer() {
    return requireNonNull(writer, "the store was opened read-only");
  }
}
