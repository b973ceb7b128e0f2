package org.coinledger.statistics;

import java.util.stream.Stream;
import org.coinledger.store.SortKeys;

/** The sort key of the last entry counted in each of the three indexes that serve as feeds. */
record Cursors(String done, String refused, String accounts) {
  /** Below every sort key that begins with a time. */
  private static final String BEGINNING = SortKeys.time(0);

  static final Cursors START = new Cursors(BEGINNING, BEGINNING, BEGINNING);

  boolean lieAfter(long epochMs) {
    return Stream.of(done, refused, accounts).anyMatch(cursor -> SortKeys.timeOf(cursor) > epochMs);
  }
}
