package org.coinledger.simulation;

import java.util.HashSet;
import java.util.Set;
import org.coinledger.simulation.model.Change;
import org.jspecify.annotations.Nullable;

/** Takes accounts back from thieves, who hold all that the citizen held and are still at work. */
final class Recoveries {
  private static final int TRIES_UNDER_FAULTS = 2;

  private final World world;
  private final Http http;
  private final Housekeeping housekeeping;
  private final Set<Citizen> underWay = new HashSet<>();

  Recoveries(World world, Http http, Housekeeping housekeeping) {
    this.world = world;
    this.http = http;
    this.housekeeping = housekeeping;
  }

  /** The shop is spared, so that its till and its name can always be paid. */
  void recover(Citizen citizen) {
    if (citizen.tillCode().isPresent() || !underWay.add(citizen)) {
      return;
    }
    switch (world.chance().below(5)) {
      case 0 -> unregister(citizen);
      case 1, 2 -> secureByOperator(citizen);
      default -> secure(citizen);
    }
    world.weather().calmly(() -> housekeeping.resetCard(citizen));
    underWay.remove(citizen);
  }

  private void secure(Citizen citizen) {
    String kept = world.weather().calmlyGet(citizen::logIn);
    insist(
        new Change.LockOut(citizen.id(), kept, false),
        citizen.withCredentials(Ask.of("POST", "/api/account/secure").bearer(kept)));
    world.model().secured(citizen.id(), kept);
    resume(citizen, kept, "secured by its owner");
  }

  private void secureByOperator(Citizen citizen) {
    insist(
        new Change.LockOut(citizen.id(), null, true),
        Ask.asOperator("POST", "accounts/" + citizen.id() + "/secure").with("reason", "stolen"));
    world.model().secured(citizen.id(), null);
    resume(citizen, null, "secured by an operator");
  }

  private void unregister(Citizen citizen) {
    insist(
        new Change.LockOut(citizen.id(), null, false),
        citizen.asks("POST", "/api/account/unregister"));
    world.keys().endSessions(citizen.id(), null);
    resume(citizen, null, "unregistered");
  }

  /** Repeats a request until it succeeds, or has ended its own session. */
  private void insist(Change.LockOut order, Ask ask) {
    for (int tries = 0; tries < TRIES_UNDER_FAULTS; tries++) {
      // A commit of the try before may land between the reads of the session and of the login.
      if (http.attempt(world.visit(order), ask, "UNAUTHORIZED")
              .filter(answer -> answer.status() == 200)
              .isPresent()
          || world.keys().hasEnded(ask.bearer())) {
        return;
      }
    }
    world.time().pass(SimulatedStore.MAX_LATENESS_MS);
    if (!world.keys().hasEnded(ask.bearer())) {
      world.weather().calmly(() -> http.require(world.visit(order), ask));
    }
  }

  private void resume(Citizen citizen, @Nullable String keptSession, String outcome) {
    world.journal().count("account " + outcome, 1);
    world.weather().calmly(() -> citizen.startAfresh(keptSession));
  }
}
