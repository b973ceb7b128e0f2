package org.coinledger.simulation.model;

import static java.util.Objects.requireNonNull;
import static org.coinledger.simulation.model.Guarantee.ACKNOWLEDGED;
import static org.coinledger.simulation.model.Guarantee.CANCELLATION;
import static org.coinledger.simulation.model.Guarantee.EXACTLY_ONCE;
import static org.coinledger.simulation.model.Guarantee.EXPIRY;
import static org.coinledger.simulation.model.Guarantee.REFUSAL;

import java.util.List;
import java.util.Set;

/** Judges whether the reply to a payment is true. */
public final class PaymentReplies {
  /** A caller that fails to authenticate learns nothing of its id. */
  private static final Set<String> STRANGER =
      Set.of("CARD_NOT_FOUND", "FROM_CARD_NOT_FOUND", "UNAUTHORIZED", "CARD_EXPIRED");

  private static final Set<String> BUSY = Set.of("QUEUE_FULL", "TOO_MANY_PENDING");

  private final Register register;
  private final Refusals refusals;

  PaymentReplies(Register register, Refusals refusals) {
    this.register = register;
    this.refusals = refusals;
  }

  public void check(Visit visit, Told told, long nowMs) {
    Intent intent = requireNonNull(visit.intent());
    Span span = visit.until(nowMs);
    List<Entry> uses = register.concerning(visit, intent);
    List<Entry> same = uses.stream().filter(use -> intent.replays(use.intent)).toList();
    if (told.status() == 503) {
      ACKNOWLEDGED.require(
          visit.recorded() == null || !told.txId().isEmpty(),
          "%s has an unknown outcome and no id to look up",
          intent);
    } else if (told.code().equals("TXID_CONFLICT")) {
      EXACTLY_ONCE.require(uses.size() > same.size(), "%s conflicts with nothing", intent);
      visit.turnAway(told.code());
    } else if (told.code().equals("OPERATION_NOT_FOUND")) {
      // A caller who still waits can miss an expired refusal: after a clock has jumped, or when a
      // request that it may not see has taken the id.
      boolean replaced = uses.size() > same.size();
      EXPIRY.require(
          same.stream()
              .anyMatch(
                  entry ->
                      entry.failed()
                          && entry.mayHaveExpired(span)
                          && (replaced || span.hadWrongClock() || entry.changed.hadWrongClock())),
          "%s was not found, but its id holds %s",
          intent,
          uses);
    } else if (told.txId().isEmpty()) {
      turnedAway(intent, told.code(), uses, span);
      visit.turnAway(told.code());
    } else {
      Guarantee guarantee =
          told.status() < 300 ? ACKNOWLEDGED : told.status() == 504 ? CANCELLATION : REFUSAL;
      guarantee.require(
          same.stream().anyMatch(entry -> describes(told, entry, span)),
          "%s got %s, but its id holds %s",
          intent,
          told,
          uses);
      EXACTLY_ONCE.require(
          told.replay()
              ? same.stream().anyMatch(entry -> !entry.equals(visit.recorded()))
              : visit.recorded() != null,
          "%s got %s, which is wrong about being a replay",
          intent,
          told);
    }
  }

  private static boolean describes(Told told, Entry entry, Span span) {
    boolean named =
        told.txId().equals(entry.id)
            || (entry.row != null && told.txId().equals(entry.row.publicId()));
    if (!named || !(entry.isPermanent() || entry.mayBeUnexpired(span))) {
      return false;
    }
    if (told.status() == 200) {
      return entry.is(Entry.DONE);
    }
    if (told.status() == 202) {
      return entry.state.ever(span, told.state()::equals);
    }
    if (told.status() == 504 && entry.intent.key() != null) {
      return entry.state.ever(
          span, state -> state.equals(Entry.QUEUED) || state.equals(Entry.DEAD));
    }
    return told.code().equals(entry.code);
  }

  private void turnedAway(Intent intent, String code, List<Entry> uses, Span span) {
    REFUSAL.require(
        BUSY.contains(code) || refusals.allow(intent, code, span),
        "%s was turned away with %s",
        intent,
        code);
    if (STRANGER.contains(code)) {
      return;
    }
    for (Entry use : uses) {
      // A bill or a backup code is used up once. If that was under this id, this is its replay.
      boolean usedItUp =
          code.endsWith("_NOT_FOUND") && use.is(Entry.DONE) && intent.replays(use.intent);
      EXACTLY_ONCE.require(
          !usedItUp && !use.heldIdThroughout(span),
          "%s got %s, but its id holds %s",
          intent,
          code,
          use);
    }
  }
}
