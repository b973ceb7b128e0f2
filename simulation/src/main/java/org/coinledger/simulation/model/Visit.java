package org.coinledger.simulation.model;

import org.jspecify.annotations.Nullable;

/** One invocation of one process: a request, a batch of messages or a tick of the timer. */
public final class Visit {
  private final long startMs;
  private final @Nullable Intent intent;
  private final @Nullable Change change;
  private final boolean consumer;
  private long behindMs;
  private long aheadMs;
  private int logEntries;
  private @Nullable Entry recorded;
  private @Nullable String turnedAwayWith;

  private Visit(long startMs, @Nullable Intent intent, @Nullable Change change, boolean consumer) {
    this.consumer = consumer;
    this.startMs = startMs;
    this.intent = intent;
    this.change = change;
  }

  public static Visit plain(long nowMs) {
    return new Visit(nowMs, null, null, false);
  }

  public static Visit paying(long nowMs, Intent intent) {
    return new Visit(nowMs, intent, null, false);
  }

  public static Visit changing(long nowMs, Change change) {
    return new Visit(nowMs, null, change, false);
  }

  public static Visit consuming(long nowMs) {
    return new Visit(nowMs, null, null, true);
  }

  public long startMs() {
    return startMs;
  }

  public boolean isConsumer() {
    return consumer;
  }

  /** It has read a clock that had jumped by this much. */
  public void sawJump(long jumpMs) {
    behindMs = Math.max(behindMs, -jumpMs);
    aheadMs = Math.max(aheadMs, jumpMs);
  }

  public Span until(long nowMs) {
    return new Span(startMs, nowMs, behindMs, aheadMs);
  }

  @Nullable Intent intent() {
    return intent;
  }

  @Nullable Change change() {
    return change;
  }

  /** Returns how many it has written, this one included. */
  int countLogEntry() {
    return ++logEntries;
  }

  /** The operation that this request put in the store. */
  @Nullable Entry recorded() {
    return recorded;
  }

  void record(Entry entry) {
    Guarantee.CANCELLATION.require(
        turnedAwayWith == null,
        "%s was recorded after its caller was told %s",
        entry,
        turnedAwayWith);
    recorded = entry;
  }

  /**
   * Its caller was told that nothing was queued, and a write still under way must not belie that.
   */
  void turnAway(String code) {
    Guarantee.CANCELLATION.require(
        recorded == null || recorded.failed(),
        "%s is recorded, but its caller was told %s",
        recorded,
        code);
    turnedAwayWith = code;
  }
}
