package org.coinledger.sqlite;

import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Deque;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.Semaphore;

/** A few read-only connections, opened as they are needed. */
final class ReaderPool implements AutoCloseable {
  private static final int MAX_READERS = 8;

  private final Path file;
  private final Semaphore free = new Semaphore(MAX_READERS);
  private final Deque<Link> idle = new ConcurrentLinkedDeque<>();
  private volatile boolean closed;

  /** Work on one connection. */
  @FunctionalInterface
  interface Reading<T> {
    T from(Link link) throws SQLException;
  }

  ReaderPool(Path file) {
    this.file = file;
  }

  <T> T read(Reading<T> reading) {
    free.acquireUninterruptibly();
    try {
      if (closed) {
        throw new SQLException("the database is closed");
      }
      Link link = idle.pollFirst();
      if (link == null) {
        link = new Link(file, true);
      }
      try {
        return reading.from(link);
      } finally {
        idle.addFirst(link);
      }
    } catch (SQLException e) {
      throw SqliteStore.unavailable(e);
    } finally {
      free.release();
    }
  }

  /** Waits for the readers at work: closing a connection under one would crash the process. */
  @Override
  public void close() throws SQLException {
    closed = true;
    free.acquireUninterruptibly(MAX_READERS);
    try {
      for (Link link = idle.poll(); link != null; link = idle.poll()) {
        link.close();
      }
    } finally {
      free.release(MAX_READERS);
    }
  }
}
