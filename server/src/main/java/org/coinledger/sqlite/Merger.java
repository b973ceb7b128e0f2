package org.coinledger.sqlite;

import java.io.IOException;
import java.sql.SQLException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.coinledger.time.Clock;
import org.coinledger.time.Deadline;
import org.coinledger.time.Millis;
import org.coinledger.time.Threads;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Moves commits from the journal into the tables, on a thread of its own. It takes many at a time
 * and in order of address, so a page that hundreds of payments touch is written once. Durability
 * does not depend on it.
 */
final class Merger {
  private static final Logger LOG = LoggerFactory.getLogger(Merger.class);

  /** Of the heap. While this much is being merged, as much again may gather. */
  private static final long MERGE_AT_BYTES =
      Math.min(32L << 20, Runtime.getRuntime().maxMemory() / 10);

  private static final long INTERVAL_MS = 5 * Millis.SECOND;
  private static final long PATIENCE_MS = 5 * Millis.SECOND;

  private final Link link;
  private final Cells cells;
  private final Journal journal;
  private final ExecutorService thread =
      Executors.newSingleThreadExecutor(Threads.daemons("merger"));
  private long merged;
  private boolean closed;
  private @Nullable Throwable failure;

  Merger(Link link, Cells cells, Journal journal, long merged) {
    this.link = link;
    this.cells = cells;
    this.journal = journal;
    this.merged = merged;
    thread.execute(this::run);
  }

  /**
   * Before a commit. It holds the writer back while the merges are behind, and fails it if they
   * stay so.
   */
  void awaitRoom() {
    if (cells.unmergedBytes() < MERGE_AT_BYTES) {
      return;
    }
    Deadline deadline = Deadline.after(Clock.SYSTEM, PATIENCE_MS);
    synchronized (this) {
      notifyAll();
      while (cells.unmergedBytes() >= MERGE_AT_BYTES + MERGE_AT_BYTES / 4) {
        if (failure != null || !pause(deadline)) {
          throw SqliteStore.unavailable(
              failure != null ? failure : new SQLException("the disk is too slow"));
        }
      }
    }
  }

  /**
   * After the last commit. It merges all, so that the database is one file again, or else leaves
   * the journal for the next start.
   */
  void finish() throws SQLException, IOException {
    synchronized (this) {
      closed = true;
      notifyAll();
    }
    Threads.join(CompletableFuture.runAsync(this::mergeAll, thread));
    thread.shutdown();
    try (link;
        journal) {
      if (failure != null) {
        return;
      }
      Schema.merge(link, List.of(), new Schema.State(merged, 0));
    }
    journal.delete();
  }

  private void run() {
    while (awaitWork()) {
      merge();
    }
  }

  private synchronized boolean awaitWork() {
    Deadline due = Deadline.after(Clock.SYSTEM, failure == null ? INTERVAL_MS : Millis.SECOND);
    boolean waiting = true;
    while (waiting && !closed && (failure != null || cells.unmergedBytes() < MERGE_AT_BYTES)) {
      waiting = pause(due);
    }
    return !closed;
  }

  /** The first may only make up for one that failed before. */
  private void mergeAll() {
    merge();
    if (failure == null) {
      merge();
    }
  }

  private void merge() {
    Unmerged batch = cells.beginMerge();
    report(null);
    try {
      if (batch.lastCommit() > merged) {
        Schema.merge(link, batch.sorted(), new Schema.State(batch.lastCommit(), journal.id()));
        merged = batch.lastCommit();
      }
      cells.endMerge();
    } catch (SQLException | RuntimeException | OutOfMemoryError e) {
      LOG.warn(
          "The latest commits stay in the journal, since the database cannot be written: {}",
          e.toString());
      report(e);
      return;
    }
    trim(batch);
  }

  private void trim(Unmerged batch) {
    try {
      if (batch.lastCommit() > 0) {
        journal.trimThrough(batch.lastCommit());
        // A reader at the instant of the commit leaves the log unfinished, and it would double.
        link.execute("PRAGMA wal_checkpoint(PASSIVE)");
      }
    } catch (SQLException e) {
      LOG.warn("The journal keeps what has been merged: {}", e.getMessage());
    }
  }

  private synchronized void report(@Nullable Throwable cause) {
    failure = cause;
    notifyAll();
  }

  /** Returns false once the deadline has passed. */
  @SuppressWarnings("WaitNotInLoop") // Its callers loop.
  private synchronized boolean pause(Deadline deadline) {
    try {
      wait(Math.max(1, deadline.remainingMs()));
      return !deadline.passed();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }
}
