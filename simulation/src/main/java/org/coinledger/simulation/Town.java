package org.coinledger.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.coinledger.simulation.model.Action;

/**
 * The few citizens of an episode, and what they have heard of. Being few, they collide often.
 *
 * @param tickets the ids under which they have ordered payments
 * @param delayed those of the tickets that had a delay
 */
record Town(
    List<Citizen> citizens,
    List<Action.Settle> bills,
    List<Action.Inherit> backups,
    List<Ticket> tickets,
    List<Ticket> delayed) {
  /** An account without a login that is all but full, so that paying it can overflow. */
  static final String HOARD = "999";

  /** A txId, and who ordered something under it. */
  record Ticket(Citizen citizen, String txId) {}

  static Town empty() {
    return new Town(
        new ArrayList<>(),
        new ArrayList<>(),
        new ArrayList<>(),
        new ArrayList<>(),
        new ArrayList<>());
  }

  Optional<Citizen> find(String account) {
    for (Citizen citizen : citizens) {
      if (citizen.id().equals(account)) {
        return Optional.of(citizen);
      }
    }
    return Optional.empty();
  }

  /** Needs a ticket. Only what was delayed can be moved, so those come up more often. */
  Ticket someTicket(Chance chance) {
    return chance.lately(delayed.isEmpty() || chance.oneIn(2) ? tickets : delayed);
  }

  /** The first citizen is a shop, which gets so many payments that it runs hot. */
  Citizen somePayee(Chance chance) {
    return chance.oneIn(3) ? citizens.get(0) : chance.of(citizens);
  }
}
