package org.coinledger.sqlite;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import org.coinledger.problems.SetupException;

/** Copies a database that a server may be writing to, with its journal, into one file. */
public final class DatabaseCopy {
  private DatabaseCopy() {}

  /**
   * The copy is the bank at one instant, no earlier than this call. SQLite has checked its
   * structure, and it is on the disk.
   */
  public static void write(Path file, Path copy) {
    SqliteStore.openReadOnly(file).close(); // It says what is wrong with a file that is no bank.
    try {
      Journal.Contents journal = Journal.read(file);
      try (Link link = new Link(file, true)) {
        link.update("VACUUM INTO ?", copy.toAbsolutePath().toString());
      }
      try (Link link = new Link(copy, false)) {
        link.execute("PRAGMA journal_mode = WAL");
        if (!Schema.hasTablesOfFormatOne(link)) {
          complete(link, journal, file);
        }
        if (link.number("SELECT count(*) FROM pragma_quick_check WHERE quick_check != 'ok'") > 0) {
          throw new SetupException("SQLite finds the copy of " + file + " damaged.");
        }
      }
      Disk.sync(copy);
    } catch (SQLException | IOException e) {
      throw Disk.failure("Cannot copy " + file, Disk.folderOf(copy), e);
    }
  }

  private static void complete(Link copy, Journal.Contents journal, Path file) throws SQLException {
    Schema.State state = Schema.state(copy);
    if (!journal.continues(state) && !Journal.isGivenUp(file)) {
      throw new SetupException("A server started on " + file + " during the copy. Try again.");
    }
    Unmerged recent = journal.after(state);
    Schema.merge(
        copy, recent.sorted(), new Schema.State(Math.max(state.merged(), recent.lastCommit()), 0));
  }
}
