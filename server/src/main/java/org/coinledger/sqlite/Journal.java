package org.coinledger.sqlite;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.sql.SQLException;
import java.util.List;
import java.util.TreeMap;
import org.coinledger.problems.SetupException;

/**
 * The latest commits, a row each, in a SQLite file of its own beside the database. A commit is
 * durable once it is here. Being apart, it never waits for a merge. It exists only while the
 * database is open for writing, and after a crash.
 */
final class Journal implements AutoCloseable {
  private static final String SUFFIX = "-recent";

  private final Link link;
  private final Path file;
  private final int id;

  /** What a journal held at one instant. Its id is 0 if there was none. */
  record Contents(int id, TreeMap<Long, byte[]> commits) {
    /** Whether it goes with a database, and has every commit that this lacks. */
    boolean continues(Schema.State state) {
      return state.journalId() == 0
          || (id == state.journalId()
              && (commits.isEmpty() || commits.firstKey() <= state.merged() + 1));
    }

    Unmerged after(Schema.State state) {
      Unmerged unmerged = new Unmerged();
      if (state.journalId() != 0) {
        commits
            .tailMap(state.merged(), false)
            .forEach(
                (number, changes) -> {
                  Change.decode(changes, unmerged::add);
                  unmerged.reach(number);
                });
      }
      return unmerged;
    }
  }

  private Journal(Path file, int id) throws SQLException {
    this.file = file;
    this.id = id;
    link = new Link(file, false);
    link.syncFully();
  }

  /** A new one, in place of any that a database no longer needs. */
  static Journal create(Path database) throws SQLException, IOException {
    Path file = fileOf(database);
    Disk.deleteWithLog(file);
    Journal journal = new Journal(file, new SecureRandom().nextInt(1, Integer.MAX_VALUE));
    journal.link.execute("PRAGMA journal_mode = WAL");
    journal.link.execute("BEGIN IMMEDIATE");
    journal.link.execute(
        "CREATE TABLE commits (number INTEGER PRIMARY KEY, changes BLOB NOT NULL) STRICT");
    journal.link.execute("PRAGMA user_version = " + journal.id);
    journal.link.execute("COMMIT");
    return journal;
  }

  static Journal reopen(Path database, int id) throws SQLException {
    return new Journal(fileOf(database), id);
  }

  /** Before the database is read, since a merge first writes to that and then trims this. */
  static Contents read(Path database) throws SQLException {
    TreeMap<Long, byte[]> commits = new TreeMap<>();
    if (!Files.exists(fileOf(database))) {
      return new Contents(0, commits);
    }
    try (Link link = new Link(fileOf(database), true)) {
      int id = (int) link.number("PRAGMA user_version");
      if (id != 0) {
        link.query(
            "SELECT number, changes FROM commits",
            row -> commits.put(row.getLong(1), row.getBytes(2)));
      }
      return new Contents(id, commits);
    }
  }

  /** An empty file in its place is an operator's word to go on without it. */
  static boolean isGivenUp(Path database) {
    return Files.exists(fileOf(database)) && fileOf(database).toFile().length() == 0;
  }

  static SetupException missing(Path database) {
    return new SetupException(
        "%s was in use, and its latest payments are in %s, which is missing or from another time. Restore that file with its -wal file, or use a copy that coin backup made. To go on without those payments, put an empty file in its place."
            .formatted(database, fileOf(database)));
  }

  int id() {
    return id;
  }

  /**
   * It replaces a commit of that number which failed, and may have reached the file all the same.
   */
  synchronized void append(long number, List<Change> changes) throws SQLException {
    link.update("INSERT OR REPLACE INTO commits VALUES (?, ?)", number, Change.encode(changes));
  }

  synchronized void trimThrough(long number) throws SQLException {
    link.update("DELETE FROM commits WHERE number <= ?", number);
  }

  @Override
  public synchronized void close() throws SQLException {
    link.close();
  }

  void delete() throws IOException {
    Disk.deleteWithLog(file);
  }

  private static Path fileOf(Path database) {
    return Path.of(database + SUFFIX);
  }
}
