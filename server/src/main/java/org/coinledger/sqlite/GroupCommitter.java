package org.coinledger.sqlite;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
import org.coinledger.store.ConflictException;
import org.coinledger.store.StoreException;
import org.coinledger.store.Write;
import org.coinledger.time.Threads;

/**
 * The only writer. Commits that arrive while one is being synced share the next row of the journal,
 * and so its one fsync. No caller returns before that.
 */
final class GroupCommitter implements AutoCloseable {
  private final Cells cells;
  private final Journal journal;
  private final Merger merger;
  private final AtomicLong lastRow;
  private final Turns<Pending> turns = new Turns<>();
  private long lastCommit;
  private boolean closed;

  /** Takes up what an earlier process left in the journal. It owns the link from now on. */
  GroupCommitter(Path file, Link link) throws SQLException, IOException {
    link.syncFully();
    Schema.State state = Schema.state(link);
    boolean resumes = state.journalId() != 0 && !Journal.isGivenUp(file);
    Unmerged recovered = new Unmerged();
    if (resumes) {
      Journal.Contents left = Journal.read(file);
      if (!left.continues(state)) {
        throw Journal.missing(file);
      }
      recovered = left.after(state);
      journal = Journal.reopen(file, state.journalId());
    } else {
      journal = Journal.create(file);
      Schema.merge(link, List.of(), new Schema.State(state.merged(), journal.id()));
    }
    lastCommit = Math.max(state.merged(), recovered.lastCommit());
    lastRow = new AtomicLong(Tables.lastRow(link));
    recovered.forEach(
        change ->
            lastRow.accumulateAndGet(
                change.address().isRow() ? change.address().rowNumber() : 0, Math::max));
    cells = new Cells(file, recovered);
    merger = new Merger(link, cells, journal, state.merged());
  }

  Cells cells() {
    return cells;
  }

  void commit(List<Write> writes) {
    Pending mine = new Pending(writes, new CompletableFuture<>());
    if (turns.join(mine, () -> mine.held().isDone())) {
      try {
        commitTogether(turns.takeWaiting());
      } finally {
        turns.pass();
      }
    }
    if (!Threads.join(mine.held())) {
      throw new ConflictException("An item has changed");
    }
  }

  /** The merger closes last, so that it can fold the log into the file. */
  @Override
  public synchronized void close() throws SQLException, IOException {
    if (!closed) {
      closed = true;
      cells.close();
      merger.finish();
    }
  }

  private synchronized void commitTogether(List<Pending> group) {
    try {
      if (closed) {
        throw new SQLException("the database is closed");
      }
      merger.awaitRoom();
      ItemWriter writer = new ItemWriter(lastRow);
      List<Pending> held = new ArrayList<>();
      for (Pending pending : group) {
        if (writer.applyAll(cells, pending.writes())) {
          held.add(pending);
        }
      }
      if (!writer.changes().isEmpty()) {
        journal.append(lastCommit + 1, writer.changes());
        publish(writer.changes());
      }
      held.forEach(pending -> pending.held().complete(true));
      group.forEach(pending -> pending.held().complete(false));
    } catch (SQLException | RuntimeException | Error e) {
      StoreException failure =
          e instanceof StoreException known ? known : SqliteStore.unavailable(e);
      group.forEach(pending -> pending.held().completeExceptionally(failure));
    }
  }

  /**
   * With half of a commit in memory, going on could lose money. The journal has all of it for the
   * next start.
   */
  private void publish(List<Change> changes) {
    try {
      cells.publish(++lastCommit, changes);
    } catch (OutOfMemoryError e) {
      System.err.println(
          "coin: out of memory. Every payment that was acknowledged is on disk. Start again with a"
              + " larger -Xmx.");
      Runtime.getRuntime().halt(1);
    }
  }

  /** A commit, and whether its conditions held. */
  private record Pending(List<Write> writes, CompletableFuture<Boolean> held) {}
}
