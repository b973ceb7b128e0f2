package org.coinledger.sqlite;

import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.NavigableMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The cells as they were at one instant, for as long as it is open. Another process may be writing
 * to them.
 */
final class Snapshot implements CellReader, AutoCloseable {
  private static final int TRIES = 3;

  private final Link link;
  private final Unmerged unmerged;

  /** The link is pinned to a state of the tables that holds no later commit than the changes do. */
  Snapshot(Link link, Unmerged unmerged) {
    this.link = link;
    this.unmerged = unmerged;
  }

  /** It tries again, in case a server has just started or stopped. */
  static Snapshot of(Path database) throws SQLException {
    for (int i = 0; i < TRIES; i++) {
      Journal.Contents journal = Journal.read(database);
      Link link = new Link(database, true);
      link.pin();
      Schema.State state = Schema.state(link);
      if (journal.continues(state) || Journal.isGivenUp(database)) {
        return new Snapshot(link, journal.after(state));
      }
      link.close();
    }
    throw Journal.missing(database);
  }

  @Override
  public synchronized byte[] @Nullable [] get(List<Address> addresses) {
    byte[] @Nullable [] values = new byte[addresses.size()][];
    List<Integer> unknown = Overlay.fill(addresses, values, unmerged::get);
    if (!unknown.isEmpty()) {
      read(link -> Tables.get(link, addresses, unknown, values));
    }
    return values;
  }

  @Override
  public synchronized List<Address> list(Span span) {
    NavigableMap<Address, byte[]> changes = Overlay.changesIn(List.of(unmerged), span);
    return Overlay.list(changes, span, wider -> read(link -> Tables.list(link, wider)));
  }

  @Override
  public int count(Span span) {
    return list(span).size();
  }

  /** Visits the cells with a value whose addresses begin with some bytes, in no order. */
  synchronized void scan(byte[] start, Consumer<Change> visitor) {
    read(
        link -> {
          Consumer<Change> unchanged =
              cell -> {
                if (unmerged.get(cell.address()) == null) {
                  visitor.accept(cell);
                }
              };
          if (Address.ofRow(0).startsWith(start)) {
            Tables.scanRows(link, unchanged);
          } else {
            Tables.scan(link, start, unchanged);
          }
          return true;
        });
    unmerged.forEach(
        change -> {
          if (change.address().listLength() == 0
              && !change.removes()
              && change.address().startsWith(start)) {
            visitor.accept(change);
          }
        });
  }

  @Override
  public synchronized void close() {
    read(
        link -> {
          link.close();
          return true;
        });
  }

  private <T> T read(ReaderPool.Reading<T> reading) {
    try {
      return reading.from(link);
    } catch (SQLException e) {
      throw SqliteStore.unavailable(e);
    }
  }
}
