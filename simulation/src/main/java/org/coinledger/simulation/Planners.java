package org.coinledger.simulation;

import java.util.ArrayList;
import java.util.List;
import org.coinledger.simulation.model.Action;
import org.coinledger.simulation.model.Intent;
import org.coinledger.simulation.model.Plastic;
import org.coinledger.simulation.model.StandingOrder;
import org.coinledger.simulation.model.Visit;
import org.coinledger.time.Millis;

/** Citizens make, repeat, pause, resume and delete schedules. */
final class Planners {
  private final World world;
  private final Http http;
  private final Town town;
  private int made;

  /** A schedule is taken out while a request is under way, and stays out if that gets no answer. */
  private final List<Known> known = new ArrayList<>();

  Planners(World world, Http http, Town town) {
    this.world = world;
    this.http = http;
    this.town = town;
  }

  void act() {
    Chance chance = world.chance();
    if (known.isEmpty() || chance.oneIn(3)) {
      plan();
      return;
    }
    Known schedule = known.remove(known.size() - 1);
    if (chance.oneIn(4)) {
      schedule.order().told(StandingOrder.Stance.UNKNOWN);
      http.attempt(schedule.owner().asks("DELETE", schedule.put().path()), "SCHEDULE_NOT_FOUND")
          .ifPresent(deleted -> schedule.order().told(StandingOrder.Stance.STOPPED));
    } else {
      put(schedule, chance.oneIn(3));
    }
  }

  void plan() {
    put(draft(), false);
  }

  private void put(Known schedule, boolean paused) {
    Ask ask = schedule.put().with("paused", paused);

    schedule.order().told(StandingOrder.Stance.UNKNOWN);
    Visit visit = Visit.plain(world.nowMs());
    http.attempt(visit, ask, "UNAUTHORIZED", "CARD_EXPIRED")
        .filter(answer -> answer.status() == 200)
        .ifPresent(
            answer -> {
              schedule.order().put(paused, visit.until(world.nowMs()));
              known.add(schedule);
            });
  }

  private Known draft() {
    Chance chance = world.chance();
    int ownerAt = chance.below(town.citizens().size());
    Citizen owner = town.citizens().get(ownerAt);
    Citizen payee = town.citizens().get(ownerAt == 0 ? 1 : 0);
    Plastic card =
        !owner.cards().isEmpty() && chance.oneIn(3) ? chance.lately(owner.cards()) : null;
    Action.Pay pay = new Action.Pay(payee.id(), chance.upTo(2_000));
    Intent.Manner manner = new Intent.Manner(0, 0, 1 + chance.below(2), chance.upTo(Millis.DAY));
    long everySeconds = chance.of(List.of(1L, 5L, 30L));
    long everyMs = everySeconds * Millis.SECOND;
    // On the clock's own grid, so that a pattern and an interval mean the same instants.
    long firstMs = (world.nowMs() / everyMs + 1) * everyMs;
    int limit = 1 + chance.below(6);
    String name = "plan" + ++made;
    Ask ask =
        Ask.of("PUT", "/api/schedules/" + name)
            .with("toId", pay.to())
            .with("amount", Ask.coins(pay.sats()))
            .with("startDate", firstMs)
            .with("limit", limit)
            .with("attempts", manner.attempts())
            .with("resultTTL", manner.resultTtlMs());
    if (chance.oneIn(2)) {
      ask.with("every", everyMs);
    } else {
      ask.with("pattern", "*/" + everySeconds + " * * * * *");
    }
    if (card != null) {
      ask.header("x-card-code", card.code());
    } else {
      ask.bearer(owner.session());
    }
    StandingOrder order =
        new StandingOrder(
            new Intent(owner.id(), pay, card, card == null ? owner.session() : null, null, manner),
            firstMs,
            everyMs,
            limit);
    world.model().planned(name, order);
    return new Known(owner, ask, order);
  }

  private record Known(Citizen owner, Ask put, StandingOrder order) {}
}
