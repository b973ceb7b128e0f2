package org.coinledger.simulation.model;

import static java.util.Objects.requireNonNull;
import static org.coinledger.simulation.model.Guarantee.CANCELLATION;
import static org.coinledger.simulation.model.Guarantee.DATES;
import static org.coinledger.simulation.model.Guarantee.EXACTLY_ONCE;
import static org.coinledger.simulation.model.Guarantee.REFUSAL;
import static org.coinledger.simulation.model.Guarantee.RULES;

import java.util.Objects;

/** Judges each change of an operation's state. */
final class Transitions {
  private static final String FUNDS = "INSUFFICIENT_FUNDS";

  /** A row may take the date of its account's last one, if that is no further ahead than this. */
  private static final long MAX_LEAD_MS = 60_000;

  private final Books books;
  private final Rules rules;
  private final Refusals refusals;
  private final Logbook logbook;

  Transitions(Books books, Rules rules, Refusals refusals, Logbook logbook) {
    this.books = books;
    this.rules = rules;
    this.refusals = refusals;
    this.logbook = logbook;
  }

  void apply(Entry entry, Commit.Result next, Visit visit, Span span) {
    if (entry.isFinal()) {
      boolean cancelled = entry.is(Entry.CANCELLED) || next.state().equals(Entry.CANCELLED);
      (cancelled ? CANCELLATION : EXACTLY_ONCE)
          .require(
              entry.is(next.state())
                  && entry.endedAtMs == next.atMs()
                  && Objects.equals(entry.row, next.row()),
              "%s became %s",
              entry,
              next);
      return;
    }
    if (next.state().equals(Entry.CANCELLED)) {
      cancelled(entry, requireNonNull(next.code()), visit, span);
    } else if (entry.is(Entry.NEW) || entry.is(Entry.DELAYED)) {
      timed(entry, next, visit, span);
    }
    switch (next.state()) {
      case Entry.DONE -> done(entry, next, span);
      case Entry.REFUSED -> refused(entry, next, span);
      case Entry.DELAYED -> delayed(entry, span);
      default -> {}
    }
    entry.become(next, span);
    DATES.require(
        !entry.isFinal()
            || (next.atMs() >= span.earliestMs() && next.atMs() <= span.latestMs() + MAX_LEAD_MS),
        "%s is dated %d in %s",
        entry,
        next.atMs(),
        span);
  }

  /** An operation that has not been let into the queue yet is moved, or let in. */
  private void timed(Entry entry, Commit.Result next, Visit visit, Span span) {
    if (visit.change() instanceof Change.Move move && move.txId().equals(entry.id)) {
      entry.due = span.plus(move.delayMs());
      entry.moves++;
      if (move.byOperator()) {
        logbook.expect(entry.id);
      }
    } else {
      RULES.require(!entry.is(next.state()), "nobody moved %s", entry);
    }
    RULES.require(
        next.state().equals(Entry.DELAYED) || span.mayBeAfter(entry.due), "%s ran early", entry);
    RULES.require(
        !(entry.intent.action() instanceof Action.Lapse lapse)
            || books.holds().mayHaveExpired(lapse.holdId(), span),
        "%s came early",
        entry);
  }

  private void done(Entry entry, Commit.Result next, Span span) {
    // This holds even if the process that was waiting for it has crashed.
    CANCELLATION.require(
        !entry.intent.waitsWithoutKey()
            || entry.retries > 0
            || span.mayBeBefore(entry.recorded.plus(entry.intent.manner().waitMs())),
        "%s ran after its caller had given up",
        entry);
    Action action = entry.intent.action();
    if (action instanceof Action.Basket basket) {
      RULES.require(
          entry.members.size() == basket.parts().size()
              && entry.members.stream()
                  .allMatch(m -> basket.atomic() ? m.is(Entry.DONE) : m.isFinal()),
          "%s is done before its members",
          entry);
    }
    rules.carryOut(entry, next, span);
    if (entry.intent.byOperator() && !(action instanceof Action.Lapse)) {
      logbook.expect(entry.id);
    }
  }

  private void refused(Entry entry, Commit.Result next, Span span) {
    String code = requireNonNull(next.code());
    REFUSAL.require(
        entry.members.isEmpty() && refusals.allow(entry.intent, code, span),
        "%s was refused with %s",
        entry,
        code);
    REFUSAL.require(!code.equals(FUNDS) || !hasAttemptsLeft(entry), "%s had attempts left", entry);
    books.deliveries().refused(entry, next.source() == null);
  }

  private void cancelled(Entry entry, String code, Visit visit, Span span) {
    Intent intent = entry.intent;
    if (code.equals("QUEUE_TIMEOUT")) {
      entry.cause = intent.waitsWithoutKey() && entry.retries == 0 ? "by a timeout" : null;
    } else if (visit.change() instanceof Change.Cancel cancel && cancel.txId().equals(entry.id)) {
      entry.cause = cancel.byOperator() ? "by an operator" : "by its owner";
      if (cancel.byOperator()) {
        logbook.expect(entry.id);
      }
    } else if (intent.manner().mayHaveExpired(span)) {
      entry.cause = "by its expiresAt";
    } else if (books.keys().disown(intent) || refusals.allow(intent, "CARD_EXPIRED", span)) {
      entry.cause = "with its session or card";
    }
    CANCELLATION.require(
        entry.cause != null, "%s was cancelled with %s, for no reason", entry, code);
  }

  private void delayed(Entry entry, Span span) {
    if (entry.is(Entry.QUEUED)) {
      REFUSAL.require(
          hasAttemptsLeft(entry) && refusals.allow(entry.intent, FUNDS, span),
          "%s was put off",
          entry);
      entry.retries++;
      entry.due = span;
    }
  }

  private static boolean hasAttemptsLeft(Entry entry) {
    return entry.retries + 1 < entry.intent.manner().attempts();
  }
}
