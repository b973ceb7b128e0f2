package org.coinledger.migration;

import java.util.ArrayList;
import java.util.List;
import java.util.function.LongConsumer;
import org.coinledger.problems.SetupException;
import org.coinledger.secrets.Vault;
import org.coinledger.statistics.Statistics;
import org.coinledger.store.Database;
import org.coinledger.store.StoreException;
import org.coinledger.store.Transaction;
import org.coinledger.time.Millis;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Writes a source's entries in batches, from where the bookmark stands. */
public final class Loader {
  private static final Logger LOG = LoggerFactory.getLogger(Loader.class);
  private static final int MAX_BATCH_WEIGHT = 2_000;
  private static final long MAX_PAUSE_MS = 32 * Millis.SECOND;

  private final Database database;
  private final Vault vault;
  private final int batchWeight;
  private final LongConsumer progress;
  private final List<Entry> batch = new ArrayList<>();
  private int weight;
  private long position;

  private Loader(Target target, int maxWrites, LongConsumer progress) {
    database = target.database();
    vault = target.newVault();
    // The bookmark takes one write.
    batchWeight = Math.min(MAX_BATCH_WEIGHT, maxWrites - 1);
    this.progress = progress;
  }

  /**
   * Does nothing if the import has finished before.
   *
   * @param progress hears after each commit how many entries are written
   */
  public static void load(Source source, Target target, int maxWrites, LongConsumer progress) {
    Bookmark start = target.begin(source);
    if (!start.finished()) {
      new Loader(target, maxWrites, progress).run(source, start.position());
    }
  }

  private void run(Source source, long alreadyWritten) {
    source.forEachEntry(
        entry -> {
          if (position < alreadyWritten) {
            position++;
          } else {
            add(entry);
          }
        });
    flush();
    Statistics.reset(database);
    database.update(tx -> tx.put(tx.find(Bookmark.REF).orElseThrow().finish()));
  }

  private void add(Entry entry) {
    if (weight + entry.weight() > batchWeight) {
      flush();
    }
    batch.add(entry);
    weight += entry.weight();
  }

  private void flush() {
    if (batch.isEmpty()) {
      return;
    }
    commitPatiently();
    position += batch.size();
    batch.clear();
    weight = 0;
    progress.accept(position);
  }

  /** A new table throttles a bulk load for longer than a payment would wait. */
  private void commitPatiently() {
    for (long pauseMs = Millis.SECOND; ; pauseMs *= 2) {
      try {
        database.update(this::write);
        return;
      } catch (StoreException e) {
        if (pauseMs > MAX_PAUSE_MS) {
          throw new SetupException(
              "The import stopped. Run the same command to resume it. " + e.getMessage(), e);
        }
        LOG.warn("Trying again in {} ms: {}", pauseMs, e.getMessage());
        database.clock().sleepMs(pauseMs);
      }
    }
  }

  private void write(Transaction tx) {
    Bookmark bookmark = tx.find(Bookmark.REF).orElseThrow();
    // After a lost reply, or beside a second run, some or all of the batch is there already.
    long written = bookmark.position() - position;
    if (written >= batch.size()) {
      return;
    }
    List<Entry> rest = batch.subList((int) written, batch.size());
    tx.prefetch(rest.stream().flatMap(entry -> entry.reads().stream()).toList());
    Arrival arrival = new Arrival(tx, vault, bookmark.startedAtMs());
    rest.forEach(entry -> entry.write(arrival));
    tx.put(bookmark.at(position + batch.size()));
  }
}
