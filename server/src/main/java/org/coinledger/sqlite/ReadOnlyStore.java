package org.coinledger.sqlite;

import java.util.List;
import org.coinledger.store.Store;
import org.coinledger.store.Write;

/** A database as it was when it was opened. A server may be running on it. */
public abstract sealed class ReadOnlyStore implements Store, AutoCloseable
    permits SnapshotStore, FormatOneStore {
  ReadOnlyStore() {}

  @Override
  public void commit(List<Write> writes) {
    throw new IllegalStateException("The store was opened read-only");
  }

  @Override
  public int maxWrites() {
    return SqliteStore.MAX_WRITES;
  }

  @Override
  public abstract void close();
}
