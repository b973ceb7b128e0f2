package org.coinledger.client;

import java.time.Instant;

/** Which rows of an account's history to list. Each method returns a copy. */
public final class HistoryQuery {
  final Json filters;

  private HistoryQuery(Json filters) {
    this.filters = filters;
  }

  public static HistoryQuery all() {
    return new HistoryQuery(Json.EMPTY);
  }

  /** Only payments to or from this account. */
  public HistoryQuery with(String accountId) {
    return new HistoryQuery(filters.with("with", accountId));
  }

  public HistoryQuery since(Instant first) {
    return new HistoryQuery(filters.with("since", first.toEpochMilli()));
  }

  public HistoryQuery until(Instant last) {
    return new HistoryQuery(filters.with("until", last.toEpochMilli()));
  }

  /** The page that follows the one with this {@link Page#nextCursor()}. */
  public HistoryQuery cursor(String cursor) {
    return new HistoryQuery(filters.with("cursor", cursor));
  }
}
