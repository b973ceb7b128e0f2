package org.coinledger.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.coinledger.simulation.model.Action;
import org.coinledger.simulation.model.Books;
import org.coinledger.simulation.model.HoldRules;
import org.coinledger.simulation.model.Intent;
import org.coinledger.simulation.model.RefundRules;
import org.jspecify.annotations.Nullable;

/**
 * Makes up the claims on payments and holds that compete: refunds, reversals, captures and
 * releases.
 */
final class Disputes {
  private final Chance chance;
  private final Town town;
  private final Books books;

  /** Few rows are disputed, so that each is disputed several times. */
  private final List<RefundRules.Row> disputed = new ArrayList<>();

  /** An action, and who asks for it. */
  record Demand(String payer, Action action) {}

  Disputes(World world, Town town) {
    this.town = town;
    chance = world.chance();
    books = world.model().books();
  }

  Demand next() {
    List<HoldRules.Hold> holds = books.holds().placed();
    if (!holds.isEmpty() && chance.oneIn(2)) {
      return end(chance.lately(holds));
    }
    if (disputed.isEmpty() || chance.oneIn(2)) {
      disputed.add(chance.lately(books.refunds().rows()));
    }
    return giveBack(chance.lately(disputed));
  }

  Optional<Demand> rivalOf(Action action) {
    if (action instanceof Action.GiveBack back) {
      return disputed.stream()
          .filter(row -> row.id().equals(back.rowId()))
          .findFirst()
          .map(this::giveBack);
    }
    if (action instanceof Action.Capture capture) {
      return Optional.of(end(books.holds().get(capture.holdId())));
    }
    return action instanceof Action.Release release
        ? Optional.of(end(books.holds().get(release.holdId())))
        : Optional.empty();
  }

  private Demand giveBack(RefundRules.Row row) {
    boolean reversal = chance.oneIn(3);
    long sats = chance.oneIn(3) ? Action.ALL : chance.between(1, Math.min(row.sats(), 20_000));
    return new Demand(
        reversal ? Intent.OPERATOR : mostly(row.payee()),
        new Action.GiveBack(row.id(), sats, reversal));
  }

  private Demand end(HoldRules.Hold hold) {
    if (chance.oneIn(3)) {
      return new Demand(
          chance.oneIn(2) ? Intent.OPERATOR : mostly(hold.payee()), new Action.Release(hold.id()));
    }
    return new Demand(
        mostly(hold.payee()),
        new Action.Capture(
            hold.id(), chance.oneIn(2) ? Action.ALL : chance.between(1, hold.sats() + 1)));
  }

  /** Now and then somebody asks who has no right to. */
  private String mostly(@Nullable String entitled) {
    return entitled != null && town.find(entitled).isPresent() && !chance.oneIn(12)
        ? entitled
        : chance.of(town.citizens()).id();
  }
}
