package org.coinledger.sqlite;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.coinledger.problems.SetupException;
import org.coinledger.store.Format;
import org.coinledger.store.Item;

/**
 * Rewrites a database of format 1. The new file is built beside the old one, is read back and
 * compared, and then takes its place in one step. Until then the old one is untouched, so after any
 * failure either release opens it, and the next start begins again.
 */
final class Upgrade {
  private static final int ITEMS_PER_MERGE = 40_000;
  private static final int PROGRESS_STEPS = 20;

  private final Path file;
  private final Path draft;
  private final Consumer<String> progress;
  private final AtomicLong lastRow = new AtomicLong();

  Upgrade(Path file, Consumer<String> progress) {
    this.file = file;
    this.progress = progress;
    draft = Path.of(file + "-upgrade");
  }

  void run() throws SQLException, IOException {
    try {
      Disk.deleteWithLog(draft);
      requireRoom();
      Fingerprint old = copy();
      progress.accept("Comparing the new file with the old one ...");
      Fingerprint copied = new Fingerprint();
      try (ReadOnlyStore store = new SnapshotStore(Snapshot.of(draft))) {
        store.scan(Set.of(), copied::add);
      }
      if (!copied.matches(old)) {
        throw new SetupException(
            "The upgraded copy of "
                + file
                + " differs from it, and was dropped. The bank is unchanged.");
      }
      replace();
      progress.accept("The upgrade is complete.");
    } finally {
      Disk.deleteWithLog(draft);
    }
  }

  /** Ledger rows shrink to about a third, and other items less. A merge needs a log beside them. */
  private void requireRoom() throws IOException {
    long oldBytes = Files.size(file) + Path.of(file + "-wal").toFile().length();
    long neededMb = 1 + (oldBytes * 3 / 5 + Math.min(oldBytes / 2, 500_000_000)) / 1_000_000;
    Path folder = Disk.folderOf(file);
    long freeMb = folder.toFile().getUsableSpace() / 1_000_000;
    String need =
        "Upgrading %s to format %d needs up to %d MB of free space for a while, and there are %d MB."
            .formatted(file, Format.CURRENT, neededMb, freeMb);
    if (folder.toFile().getTotalSpace() > 0 && freeMb < neededMb) {
      throw new SetupException(need + " The disk is too full, and nothing was changed.");
    }
    progress.accept(need + " Earlier releases cannot open it afterwards.");
  }

  private Fingerprint copy() throws SQLException {
    Fingerprint fingerprint = new Fingerprint();
    try (FormatOneStore old = new FormatOneStore(file);
        Link link = new Link(draft, false)) {
      Schema.createIfEmpty(link);
      link.execute("PRAGMA synchronous = OFF"); // It is synced once, when it is whole.
      long total = Math.max(1, old.itemCount());
      List<Item> batch = new ArrayList<>();
      old.scan(
          Set.of(),
          item -> {
            fingerprint.add(item);
            batch.add(item);
            if (batch.size() == ITEMS_PER_MERGE) {
              write(link, batch);
              show(fingerprint.count, total);
            }
          });
      write(link, batch);
    }
    return fingerprint;
  }

  private void write(Link link, List<Item> batch) {
    List<Change> changes = new ArrayList<>(ItemWriter.inserting(batch, lastRow));
    changes.sort(Comparator.comparing(Change::address));
    batch.clear();
    try {
      Schema.merge(link, changes, new Schema.State(0, 0));
    } catch (SQLException e) {
      throw Disk.failure("Cannot upgrade " + file + ", which is unchanged", Disk.folderOf(file), e);
    }
  }

  private void show(long done, long total) {
    if (done * PROGRESS_STEPS / total > (done - ITEMS_PER_MERGE) * PROGRESS_STEPS / total) {
      progress.accept(
          "Upgraded "
              + done
              + " of "
              + total
              + " items ("
              + Math.min(100, done * 100 / total)
              + "%)");
    }
  }

  /**
   * A log of the old file must not be there when the new one takes its name. The last connection to
   * close removes it.
   */
  private void replace() throws SQLException, IOException {
    for (Path each : List.of(draft, file)) {
      try (Link link = new Link(each, false)) {
        link.syncFully();
        link.execute("PRAGMA wal_checkpoint(TRUNCATE)");
      }
      if (Files.exists(Path.of(each + "-wal"))) {
        throw new SetupException(
            "Another program has "
                + each
                + " open, so it cannot be upgraded. End that one, and start again.");
      }
    }
    Disk.sync(draft);
    Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    Disk.sync(Disk.folderOf(file));
  }

  /** Of a set of items, in any order. */
  private static final class Fingerprint {
    private long count;
    private long sum;

    void add(Item item) {
      count++;
      long mixed = (item.hashCode() * 0x9e3779b97f4a7c15L) ^ item.body().length();
      sum += mixed * (mixed >>> 29);
    }

    boolean matches(Fingerprint other) {
      return count == other.count && sum == other.sum;
    }
  }
}
