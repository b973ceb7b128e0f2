package org.coinledger.simulation.model;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One use of a txId, from its recording to its result. */
final class Entry {
  static final String NEW = "new";
  static final String DELAYED = "delayed";
  static final String QUEUED = "queued";
  static final String DONE = "done";
  static final String REFUSED = "refused";
  static final String CANCELLED = "cancelled";
  static final String DEAD = "dead";

  final String id;
  final long birth;
  final Intent intent;
  final Span recorded;
  final Timeline<String> state = new Timeline<>(NEW);
  final List<Entry> members = new ArrayList<>();
  int retries;
  int moves;
  @Nullable String code;
  Commit.@Nullable Row row;

  /** When it is to run, as it was last asked to. */
  Span due;

  /** Why it was cancelled, for the report. */
  @Nullable String cause;

  /** Whether its id has gone to another operation, after a clock showed it as expired. */
  boolean superseded;

  /** When it last changed. */
  Span changed;

  /** The date of its result, once it is final. */
  long endedAtMs;

  Entry(String id, long birth, Intent intent, Span recorded) {
    this.id = id;
    this.birth = birth;
    this.intent = intent;
    this.recorded = recorded;
    changed = recorded;
    due = recorded.plus(intent.manner().delayMs());
  }

  void become(Commit.Result result, Span span) {
    state.set(span.toMs(), result.state());
    code = result.code();
    row = result.row();
    endedAtMs = result.atMs();
    changed = span;
  }

  boolean is(String name) {
    return state.now().equals(name);
  }

  boolean isFinal() {
    return is(DONE) || failed();
  }

  boolean failed() {
    return is(REFUSED) || is(CANCELLED);
  }

  /** Whether its id is taken for good. */
  boolean isPermanent() {
    return is(DONE) || !members.isEmpty();
  }

  boolean mayHaveExpired(Span span) {
    return superseded
        || (isFinal() && span.latestMs() >= endedAtMs + intent.manner().resultTtlMs());
  }

  boolean mayBeUnexpired(Span span) {
    return !isFinal()
        || changed.toMs() >= span.fromMs()
        || span.earliestMs() < endedAtMs + intent.manner().resultTtlMs();
  }

  /** Whether it held its id from before the span to the end of it. */
  boolean heldIdThroughout(Span span) {
    return recorded.toMs() < span.fromMs() && (isPermanent() || !mayHaveExpired(span));
  }

  /** Its kind and end, for the report. */
  String outcome() {
    return state.now()
        + " "
        + (cause != null ? cause : code != null ? code : intent.action().label());
  }

  @Override
  public String toString() {
    return id + " (" + state.now() + ", " + intent + ")";
  }
}
