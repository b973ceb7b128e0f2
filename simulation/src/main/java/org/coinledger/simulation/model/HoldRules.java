package org.coinledger.simulation.model;

import static org.coinledger.simulation.model.Guarantee.EXACTLY_ONCE;
import static org.coinledger.simulation.model.Guarantee.RULES;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Every hold. Each ends once: by a capture or a release before its expiry, or by that expiry. */
public final class HoldRules {
  private final Balances balances;
  private final Map<String, Hold> byId = new HashMap<>();
  private final List<Hold> placed = new ArrayList<>();
  private final Set<String> open = new LinkedHashSet<>();

  /** The hold that was freed for a capture, until that capture has paid. */
  private final Map<String, String> unlocked = new HashMap<>();

  /** A hold, as it was placed. */
  public record Hold(String id, String payer, String payee, long sats, long expiresAtMs) {}

  HoldRules(Balances balances) {
    this.balances = balances;
  }

  /** Oldest first. */
  public List<Hold> placed() {
    return placed;
  }

  Stream<Hold> open() {
    return open.stream().map(this::get);
  }

  boolean isOpen(String id) {
    return open.contains(id);
  }

  public Hold get(String id) {
    Hold hold = byId.get(id);
    if (hold == null) {
      throw RULES.broken("nobody placed the hold %s", id);
    }
    return hold;
  }

  Move place(Entry entry, Action.Reserve terms, long atMs) {
    Hold hold =
        new Hold(
            entry.id,
            entry.intent.payer(),
            terms.pay().to(),
            terms.pay().sats(),
            atMs + terms.lifeMs());
    byId.put(hold.id(), hold);
    placed.add(hold);
    open.add(hold.id());
    balances.changeHeld(hold.payer(), hold.sats());
    return new Move(hold.payer(), null, hold.sats());
  }

  Move release(String id, Intent intent, Span span) {
    RULES.require(
        intent.byOperator() || intent.payer().equals(get(id).payee()),
        "%s released %s",
        intent.payer(),
        get(id));
    return closeInTime(id, span);
  }

  Move unlock(Action.Unlock part, Span span) {
    unlocked.put(part.captureId(), part.holdId());
    return closeInTime(part.holdId(), span);
  }

  Move capture(Entry entry, Action.Capture capture) {
    Hold hold = get(capture.holdId());
    RULES.require(
        hold.id().equals(unlocked.remove(entry.id))
            && entry.intent.payer().equals(hold.payee())
            && capture.sats() <= hold.sats(),
        "%s captured %s",
        entry,
        hold);

    return new Move(
        hold.payer(), hold.payee(), capture.sats() == Action.ALL ? hold.sats() : capture.sats());
  }

  Move close(String id) {
    Hold hold = get(id);
    EXACTLY_ONCE.require(open.remove(id), "%s ended twice", hold);
    balances.changeHeld(hold.payer(), -hold.sats());
    return new Move(null, hold.payer(), hold.sats());
  }

  /** A capture's two rows are one commit. */
  void requireNoCaptureUnderWay() {
    RULES.require(unlocked.isEmpty(), "%s freed a hold and paid nothing", unlocked);
  }

  boolean mayHaveExpired(String id, Span span) {
    return span.latestMs() >= get(id).expiresAtMs();
  }

  boolean mayRefuse(String id, Intent intent, String code, Span span) {
    Hold hold = get(id);
    boolean entitled = intent.byOperator() || intent.payer().equals(hold.payee());
    return switch (code) {
      case "HOLD_CLOSED" -> entitled && (!isOpen(id) || mayHaveExpired(id, span));
      case "FORBIDDEN" -> intent.payer().equals(hold.payer());
      case "HOLD_NOT_FOUND" -> !entitled && !intent.payer().equals(hold.payer());
      case "INVALID_AMOUNT" ->
          intent.action() instanceof Action.Capture capture && capture.sats() > hold.sats();
      default -> false;
    };
  }

  private Move closeInTime(String id, Span span) {
    RULES.require(
        span.earliestMs() < get(id).expiresAtMs(), "%s was used after its expiry", get(id));
    return close(id);
  }
}
