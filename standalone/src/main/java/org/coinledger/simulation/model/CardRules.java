package org.coinledger.simulation.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** Which cards have ended, and what each has paid. */
final class CardRules {
  private static final long DAY_MS = 86_400_000;

  private final Set<String> ended = new HashSet<>();
  private final Map<String, List<Charge>> charges = new HashMap<>();

  void end(String cardId) {
    ended.add(cardId);
  }

  boolean hasEnded(Plastic card) {
    return ended.contains(card.id());
  }

  void charge(Plastic card, long sats, Span span) {
    Guarantee.RULES.require(
        !hasEnded(card), "%s was used after it had been revoked or reset", card);
    Guarantee.RULES.require(
        span.earliestMs() < card.expiresAtMs(), "%s was used after its expiry", card);
    Guarantee.RULES.require(sats <= card.perPaymentSats(), "%s paid too much at once", card);
    if (card.isLimited()) {
      Charge charge = new Charge(sats, span.earliestMs() / DAY_MS, span.latestMs() / DAY_MS);
      charges.computeIfAbsent(card.id(), id -> new ArrayList<>()).add(charge);
      // Around midnight the day of a payment depends on the clock, so only the certain ones count.
      long spent =
          spent(card, c -> c.firstDay() == charge.lastDay() && c.lastDay() == c.firstDay());
      Guarantee.RULES.require(spent <= card.dailySats(), "%s paid %d in a day", card, spent);
    }
  }

  boolean mayExceedLimit(Plastic card, List<Action.Pay> payments, Span span) {
    long wanted = payments.stream().mapToLong(Action.Pay::sats).sum();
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
