package org.coinledger.simulation.model;

import static org.coinledger.simulation.model.Guarantee.RULES;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** What each card has paid. */
final class CardRules {
  private static final long DAY_MS = 86_400_000;

  private final Map<String, List<Charge>> charges = new HashMap<>();

  void charge(Plastic card, long sats, Span span) {
    RULES.require(span.earliestMs() < card.expiresAtMs(), "%s was used after its expiry", card);
    RULES.require(sats <= card.perPaymentSats(), "%s paid too much at once", card);
    if (card.isLimited()) {
      List<Charge> past = charges.computeIfAbsent(card.id(), id -> new ArrayList<>());
      // Once a clock has begun a day for a card, later payments count towards that day.
      long begun = past.isEmpty() ? 0 : past.get(past.size() - 1).lastDay();
      Charge charge =
          new Charge(sats, span.earliestMs() / DAY_MS, Math.max(begun, span.latestMs() / DAY_MS));
      past.add(charge);
      // Around midnight the day of a payment depends on the clock, so only the certain ones count.
      long spent =
          spent(card, c -> c.firstDay() == charge.lastDay() && c.lastDay() == c.firstDay());
      RULES.require(spent <= card.dailySats(), "%s paid %d in a day", card, spent);
    }
  }

  boolean mayExceedLimit(Plastic card, List<Move> payments, Span span) {
    long wanted = payments.stream().mapToLong(Move::sats).sum();
    return payments.stream().anyMatch(pay -> pay.sats() > card.perPaymentSats())
        || spent(card, c -> c.lastDay() >= span.earliestMs() / DAY_MS) + wanted > card.dailySats();
  }

  private long spent(Plastic card, Predicate<Charge> counts) {
    return charges.getOrDefault(card.id(), List.of()).stream()
        .filter(counts)
        .mapToLong(Charge::sats)
        .sum();
  }

  private record Charge(long sats, long firstDay, long lastDay) {}
}
