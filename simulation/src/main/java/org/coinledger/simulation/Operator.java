package org.coinledger.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.coinledger.simulation.model.Change;
import org.coinledger.simulation.model.Guarantee;
import org.coinledger.simulation.model.Visit;

/** Steers the queue, freezes accounts, sees to dead letters, and audits. */
final class Operator {
  private final World world;
  private final Http http;
  private final Town town;
  private final List<String> deadLetters = new ArrayList<>();

  /** The accounts that may be frozen. */
  private final List<String> suspects = new ArrayList<>();

  private boolean meddled;

  Operator(World world, Http http, Town town) {
    this.town = town;
    this.world = world;
    this.http = http;
  }

  void act() {
    Chance chance = world.chance();
    if (meddled && !chance.oneIn(5)) {
      restoreService();
      return;
    }
    if (!suspects.isEmpty() && chance.oneIn(2)) {
      unfreezeAll();
      return;
    }
    switch (chance.below(18)) {
      case 0 -> meddle(Ask.asOperator("POST", "queue/pause"));
      case 1 -> meddle(limits(chance.of(List.of(0, 1, 20)), chance.below(3)));
      case 2 -> retryDeadLetters();
      case 3 -> audit();
      case 4, 5, 6, 7 ->
          http.attempt(Ask.asOperator("GET", "queue/dead"))
              .ifPresent(answer -> deadLetters.addAll(answer.each("deadLetters", "txId")));
      case 8, 9 -> freeze(chance.of(town.citizens()).id());
      case 10, 11, 12, 13 -> {
        if (!town.tickets().isEmpty()) {
          steer(town.someTicket(chance).txId());
        }
      }
      default -> handleDeadLetter();
    }
  }

  void freeze(String account) {
    suspects.add(account);
    setFrozen(new Change.Freeze(account, true));
  }

  /** Promotes or cancels a payment. */
  void steer(String txId) {
    boolean cancel = world.chance().oneIn(2);
    Visit visit =
        world.visit(cancel ? new Change.Cancel(txId, true) : new Change.Move(txId, 0, true));
    Ask ask =
        Ask.asOperator(
            cancel ? "DELETE" : "POST", "operations/" + txId + (cancel ? "" : "/promote"));
    http.attempt(
            visit,
            ask.with("reason", "asked to"),
            "OPERATION_NOT_FOUND",
            "TOO_LATE",
            "INVALID_FIELD")
        .ifPresent(
            answer -> {
              world
                  .model()
                  .lookups()
                  .steered(txId, cancel, answer.told(), visit.until(world.nowMs()));
              world
                  .journal()
                  .count("promoted by an operator", !cancel && answer.status() == 200 ? 1 : 0);
            });
  }

  void restoreService() {
    meddled = change(limits(0, 0)).isEmpty();
    meddled |= change(Ask.asOperator("POST", "queue/resume")).isEmpty();
  }

  void retryDeadLetters() {
    change(Ask.asOperator("POST", "queue/dead/retry"));
  }

  Optional<Answer> audit() {
    Optional<Answer> audit = http.attempt(Ask.asOperator("GET", "audit"));
    audit.ifPresent(
        answer ->
            Guarantee.CONSERVATION.require(
                answer.text("ok").equals("true"), "the audit says %s", answer.body()));
    return audit;
  }

  private void unfreezeAll() {
    List<String> all = List.copyOf(suspects);
    suspects.clear();
    all.stream()
        .filter(account -> !setFrozen(new Change.Freeze(account, false)))
        .forEach(suspects::add);
  }

  /** Returns whether it was answered. */
  private boolean setFrozen(Change.Freeze order) {
    Visit visit = world.visit(order);
    Ask ask =
        Ask.asOperator(
            "POST", "accounts/" + order.account() + (order.frozen() ? "/freeze" : "/unfreeze"));
    boolean answered = http.attempt(visit, ask.with("reason", "suspected")).isPresent();
    if (answered) {
      world.model().confirmed(order, visit.until(world.nowMs()));
    }
    return answered;
  }

  private Optional<Answer> change(Ask ask, String... allowed) {
    return http.attempt(world.visit(new Change.Other()), ask, allowed);
  }

  private void meddle(Ask ask) {
    change(ask);
    meddled = true;
  }

  private void handleDeadLetter() {
    if (deadLetters.isEmpty()) {
      return;
    }
    String txId = deadLetters.remove(deadLetters.size() - 1);
    if (world.chance().oneIn(2)) {
      change(Ask.asOperator("POST", "queue/dead/" + txId + "/retry"), "OPERATION_NOT_FOUND");
    } else {
      http.attempt(
          world.visit(new Change.Cancel(txId, true)),
          Ask.asOperator("DELETE", "queue/dead/" + txId),
          "OPERATION_NOT_FOUND");
    }
  }

  private static Ask limits(int ratePerSecond, int concurrency) {
    return Ask.asOperator("PUT", "queue/limits")
        .with("ratePerSecond", ratePerSecond)
        .with("concurrency", concurrency);
  }
}
