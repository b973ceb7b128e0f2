package org.coinledger.sqlite;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.coinledger.problems.SetupException;
import org.coinledger.store.ConflictException;
import org.coinledger.store.Format;
import org.coinledger.store.IndexEntry;
import org.coinledger.store.Item;
import org.coinledger.store.Key;
import org.coinledger.store.Listing;
import org.coinledger.store.Range;
import org.coinledger.store.Store;
import org.coinledger.store.StoreUnavailableException;
import org.coinledger.store.Write;
import org.coinledger.time.Deadline;
import org.coinledger.time.Millis;

/** The store port on SQLite, synced on every commit. */
public final class SqliteStore implements Store, AutoCloseable {
  static final int MAX_WRITES = 20_000;

  private static final int EXPIRY_BATCH = 1_000;
  private static final int TRIAL_BYTES = 1 << 20;

  private final GroupCommitter writer;
  private final Cells cells;
  private volatile boolean writesInDoubt;

  private SqliteStore(GroupCommitter writer) {
    this.writer = writer;
    cells = writer.cells();
  }

  /**
   * Makes or upgrades the file if need be. The caller sees to it that no other process writes to
   * it.
   */
  public static SqliteStore open(Path file) {
    NativeLibrary.load();
    try {
      if (isOfFormatOne(file, false)) {
        new Upgrade(file, System.err::println).run();
      }
      Link link = new Link(file, false);
      try {
        return new SqliteStore(new GroupCommitter(file, link));
      } catch (SQLException | IOException | RuntimeException e) {
        link.close();
        throw e;
      }
    } catch (SQLException | IOException e) {
      throw Disk.failure("Cannot open " + file, Disk.folderOf(file), e);
    }
  }

  /** It may be in use by a server, and of any format up to the current one. */
  public static ReadOnlyStore openReadOnly(Path file) {
    if (!Files.isRegularFile(file)) {
      throw new SetupException("There is no database at " + file + ".");
    }
    NativeLibrary.load();
    try {
      return isOfFormatOne(file, true)
          ? new FormatOneStore(file)
          : new SnapshotStore(Snapshot.of(file));
    } catch (SQLException e) {
      throw Disk.failure("Cannot open " + file, Disk.folderOf(file), e);
    }
  }

  @Override
  public Map<Key, Item> get(Collection<Key> keys) {
    return ItemReader.get(cells, keys);
  }

  @Override
  public List<IndexEntry> query(Range range) {
    return ItemReader.list(cells, Layout.span(range)).entries();
  }

  /** Operations are read to list them anyway. */
  @Override
  public Listing list(Range range) {
    return ItemReader.list(cells, Layout.span(range)).completedFrom(this);
  }

  @Override
  public int count(Range range) {
    Span span = Layout.span(range);
    return span.isEmpty() ? 0 : cells.count(span);
  }

  @Override
  public void commit(List<Write> writes) {
    try {
      writer.commit(writes);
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
    try (Snapshot snapshot = cells.snapshot()) {
      ItemReader.scan(snapshot, kinds, visitor);
    }
  }

  /** Whether reads have lately had to wait for the disk, as in a bank larger than memory. */
  public boolean readsAreSlow() {
    return cells.readsAreSlow();
  }

  /** Does what TTL does in DynamoDB. */
  public void deleteExpired(long nowMs, Deadline deadline) {
    long now = nowMs / Millis.SECOND;
    List<Write> deletes;
    do {
      deletes =
          ItemReader.list(cells, Layout.expiredBy(now, EXPIRY_BATCH))
              .completedFrom(this)
              .items()
              .values()
              .stream()
              .filter(item -> item.ttlEpochSeconds() != 0 && item.ttlEpochSeconds() <= now)
              .<Write>map(item -> new Write.Delete(item.key(), item.version()))
              .toList();
    } while (!deletes.isEmpty() && commits(deletes) && !deadline.passed());
  }

  @Override
  public void close() {
    try {
      writer.close();
    } catch (SQLException | IOException e) {
      throw unavailable(e);
    }
  }

  static StoreUnavailableException unavailable(Throwable cause) {
    return new StoreUnavailableException("SQLite: " + cause.getMessage(), cause);
  }

  /** It also refuses a file of another program, or of a later release. */
  static boolean isOfFormatOne(Path file, boolean readOnly) throws SQLException {
    try (Link link = new Link(file, readOnly)) {
      if (!readOnly) {
        Schema.createIfEmpty(link);
      }
      Schema.check(link, file);
      return Schema.hasTablesOfFormatOne(link);
    }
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
}
