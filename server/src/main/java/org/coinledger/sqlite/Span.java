package org.coinledger.sqlite;

/** The entries of one list from an address on, and before another. */
record Span(Address from, Address to, boolean descending, int limit) {
  boolean isEmpty() {
    return from.compareTo(to) >= 0;
  }

  Span limitedTo(int max) {
    return new Span(from, to, descending, max);
  }
}
