package org.coinledger.store;

import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/** Up to {@code limit} entries of a partition, between two exclusive bounds. */
public record Range(
    Partition partition,
    @Nullable String above,
    @Nullable String below,
    boolean descending,
    int limit) {

  public Range above(@Nullable String sort) {
    return new Range(partition, sort, below, descending, limit);
  }

  public Range below(@Nullable String sort) {
    return new Range(partition, above, sort, descending, limit);
  }

  /** Entries of this instant or later, in a partition that is ordered by time. */
  public Range since(long epochMs) {
    return above(SortKeys.time(epochMs));
  }

  /** Entries of this instant or earlier, in a partition that is ordered by time. */
  public Range through(long epochMs) {
    return below(SortKeys.time(epochMs + 1));
  }

  /** What follows an entry, in this range's direction. */
  public Range after(IndexEntry last) {
    return descending ? below(last.sort()) : above(last.sort());
  }

  /** What follows a cursor, within this range's own bounds. */
  Range past(Cursor cursor) {
    String sort = cursor.sort();
    if (descending) {
      return below != null && below.compareTo(sort) < 0 ? this : below(sort);
    }
    return above != null && above.compareTo(sort) > 0 ? this : above(sort);
  }

  Range limitedTo(int max) {
    return new Range(partition, above, below, descending, max);
  }

  public boolean contains(String sort) {
    return (above == null || sort.compareTo(above) > 0)
        && (below == null || sort.compareTo(below) < 0);
  }

  public Comparator<IndexEntry> order() {
    return descending ? IndexEntry.ASCENDING.reversed() : IndexEntry.ASCENDING;
  }
}
