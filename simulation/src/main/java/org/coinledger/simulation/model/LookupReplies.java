package org.coinledger.simulation.model;

import static org.coinledger.simulation.model.Guarantee.ACKNOWLEDGED;
import static org.coinledger.simulation.model.Guarantee.CANCELLATION;
import static org.coinledger.simulation.model.Guarantee.EXPIRY;
import static org.coinledger.simulation.model.Guarantee.REFUSAL;

import java.util.OptionalLong;
import java.util.stream.Stream;

/** Judges the replies to polls, cancels and look-ups of a txId. */
public final class LookupReplies {
  private final Register register;

  LookupReplies(Register register) {
    this.register = register;
  }

  public void polled(String account, String txId, Told told, Span span) {
    if (told.status() == 404) {
      EXPIRY.require(
          owned(account, txId)
              .noneMatch(
                  entry -> entry.recorded.toMs() < span.fromMs() && !entry.mayHaveExpired(span)),
          "%s was not found",
          register.under(txId));
    } else {
      ACKNOWLEDGED.require(
          owned(account, txId)
              .anyMatch(
                  entry ->
                      entry.state.ever(span, told.state()::equals) && entry.mayBeUnexpired(span)),
          "%s was shown to %s as %s",
          register.under(txId),
          account,
          told.state());
    }
  }

  public void cancelled(String account, String txId, Told told, Span span) {
    if (told.code().equals("TOO_LATE")) {
      CANCELLATION.require(
          owned(account, txId).anyMatch(entry -> entry.isPermanent() || entry.is(Entry.REFUSED)),
          "it was not too late to cancel %s",
          register.under(txId));
    } else {
      CANCELLATION.require(
          told.status() == 404 || told.state().equals(Entry.CANCELLED), "a cancel got %s", told);
      polled(account, txId, told, span);
    }
  }

  /** Judges the reply to its owner's moving of an operation. */
  public void moved(String account, Change.Move move, Told told, Span span) {
    String txId = move.txId();
    switch (told.code()) {
      case "TOO_LATE" ->
          REFUSAL.require(
              owned(account, txId).anyMatch(entry -> wasLetGo(entry, span)),
              "it was not too late to move %s",
              register.under(txId));
      case "INVALID_FIELD" ->
          REFUSAL.require(
              owned(account, txId)
                  .anyMatch(
                      entry -> entry.intent.manner().mayHaveExpired(span.plus(move.delayMs()))),
              "%s had time for %s",
              register.under(txId),
              move);
      default -> {
        ACKNOWLEDGED.require(
            told.status() == 404
                || !told.state().equals(Entry.DELAYED)
                || owned(account, txId)
                    .anyMatch(
                        entry ->
                            entry.due.toMs() >= span.fromMs() + move.delayMs()
                                || entry.moves > 1
                                || entry.retries > 0),
            "%s was not moved",
            register.under(txId));
        polled(account, txId, told, span);
      }
    }
  }

  /** Judges the reply to an operator's cancel or promotion, which finds anyone's operation. */
  public void steered(String txId, boolean cancel, Told told, Span span) {
    Stream<Entry> uses = register.under(txId).stream();
    boolean truthful =
        switch (told.code()) {
          case "OPERATION_NOT_FOUND" -> uses.noneMatch(entry -> entry.heldIdThroughout(span));
          case "INVALID_FIELD" ->
              !cancel && uses.anyMatch(entry -> entry.intent.manner().mayHaveExpired(span));
          case "TOO_LATE" ->
              uses.anyMatch(
                  entry ->
                      cancel
                          ? entry.isPermanent() || entry.is(Entry.REFUSED)
                          : wasLetGo(entry, span));
          default ->
              uses.anyMatch(entry -> cancel ? entry.is(Entry.CANCELLED) : wasLetGo(entry, span));
        };
    ACKNOWLEDGED.require(truthful, "an operator was told %s of %s", told, register.under(txId));
  }

  /** A ledger row is there for good, whatever has become of its result. */
  public void lookedUp(String txId, OptionalLong sats, Span span) {
    Entry entry = register.latest(txId);
    if (entry == null) {
      return;
    }
    Commit.Row row = entry.row;
    ACKNOWLEDGED.require(
        sats.isPresent()
            ? row != null && row.sats() == sats.getAsLong()
            : row == null || entry.state.ever(span, state -> !state.equals(Entry.DONE)),
        "the row of %s was shown as %s",
        entry,
        sats);
  }

  private static boolean wasLetGo(Entry entry, Span span) {
    return entry.state.ever(
        span, state -> !state.equals(Entry.DELAYED) && !state.equals(Entry.NEW));
  }

  private Stream<Entry> owned(String account, String txId) {
    return register.under(txId).stream().filter(entry -> entry.intent.payer().equals(account));
  }
}
