package org.coinledger.simulation.model;

import static java.util.Objects.requireNonNull;
import static org.coinledger.simulation.model.Guarantee.RULES;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Every row, and how much of it refunds and reversals may still give back. */
public final class RefundRules {
  private final Map<String, Paid> byId = new HashMap<>();
  private final List<Row> rows = new ArrayList<>();

  /**
   * A row, as its parties see it.
   *
   * @param payee null for coins that were burnt or put on hold
   */
  public record Row(String id, @Nullable String payee, long sats) {}

  RefundRules() {}

  /** Oldest first. */
  public List<Row> rows() {
    return rows;
  }

  void add(String rowId, Action action, Move move) {
    byId.put(rowId, new Paid(action, move, new Timeline<>(move.sats())));
    rows.add(new Row(rowId, move.to(), move.sats()));
  }

  Move giveBack(Intent intent, Action.GiveBack asked, Span span) {
    Paid paid = paid(asked);
    RULES.require(
        !isForbidden(intent, asked) && !isFinal(asked),
        "%s may not be given back by %s",
        paid.move(),
        intent);
    long left = paid.left().now();
    long sats = asked.sats() == Action.ALL ? left : asked.sats();
    RULES.require(sats > 0 && sats <= left, "%s got %d back when %d was left", asked, sats, left);
    paid.left().set(span.toMs(), left - sats);
    return new Move(paid.move().to(), paid.move().from(), sats);
  }

  /** The most that it can have wanted to move. */
  Move wanted(Action.GiveBack asked, Span span) {
    Paid paid = paid(asked);
    return new Move(
        paid.move().to(),
        paid.move().from(),
        asked.sats() == Action.ALL ? paid.left().before(span) : asked.sats());
  }

  boolean mayRefuse(Intent intent, Action.GiveBack asked, String code) {
    return switch (code) {
      case "ALREADY_REFUNDED" -> paid(asked).left().now() < Math.max(1, asked.sats());
      case "NOT_REFUNDABLE" -> isFinal(asked);
      case "FORBIDDEN" -> isForbidden(intent, asked);
      default -> false;
    };
  }

  private boolean isForbidden(Intent intent, Action.GiveBack asked) {
    return !asked.reversal() && !intent.payer().equals(paid(asked).move().to());
  }

  /** What paid nobody stays. Only an operator undoes new coins, or what was itself given back. */
  private boolean isFinal(Action.GiveBack asked) {
    Paid paid = paid(asked);
    Action action = paid.action();
    if (paid.move().from() == null) {
      return !asked.reversal()
          || !(action instanceof Action.Issue || action instanceof Action.Draw);
    }
    return paid.move().to() == null || (!asked.reversal() && action instanceof Action.GiveBack);
  }

  private Paid paid(Action.GiveBack asked) {
    return requireNonNull(byId.get(asked.rowId()));
  }

  private record Paid(Action action, Move move, Timeline<Long> left) {}
}
