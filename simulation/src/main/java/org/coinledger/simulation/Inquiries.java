package org.coinledger.simulation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalLong;
import org.coinledger.simulation.model.Change;
import org.coinledger.simulation.model.Guarantee;
import org.coinledger.simulation.model.Visit;
import org.coinledger.time.Millis;

/** Citizens ask after their payments and balances, and move and cancel payments. */
final class Inquiries {
  private final World world;
  private final Http http;
  private final Town town;

  Inquiries(World world, Http http, Town town) {
    this.world = world;
    this.http = http;
    this.town = town;
  }

  void makeOne() {
    if (town.tickets().isEmpty()) {
      return;
    }
    Town.Ticket ticket = town.someTicket(world.chance());
    switch (world.chance().below(8)) {
      case 0 -> readBalance(ticket.citizen());
      case 1 -> lookUp(ticket.txId());
      case 2, 3 -> poll(ticket.citizen(), ticket.txId());
      case 4, 5 -> move(ticket.citizen(), ticket.txId());
      default -> cancel(ticket.citizen(), ticket.txId());
    }
  }

  void readBalance(Citizen citizen) {
    Visit visit = Visit.plain(world.nowMs());
    http.attempt(visit, citizen.asks("GET", "/api/user/me/balance"))
        .ifPresent(
            answer -> {
              long sats =
                  answer.body().path("coins").decimalValue().movePointRight(8).longValueExact();
              Guarantee.ACKNOWLEDGED.require(
                  world
                      .model()
                      .books()
                      .balances()
                      .ever(citizen.id(), visit.until(world.nowMs()), balance -> balance == sats),
                  "account %s was told a balance of %d",
                  citizen.id(),
                  sats);
            });
  }

  /** Once the indexes have caught up, it lists every row of the model, newest first. */
  void readHistory(Citizen citizen) {
    List<String> listed = new ArrayList<>();
    List<String> page = List.of();
    do {
      String query = page.isEmpty() ? "" : "?before=" + page.get(page.size() - 1);
      page =
          http.require(citizen.asks("GET", "/api/transactions" + query)).each("transactions", "id");
      listed.addAll(page);
    } while (!page.isEmpty());
    Collections.reverse(listed);
    List<String> rows = world.model().books().balances().historyOf(citizen.id());
    Guarantee.ACKNOWLEDGED.require(listed.equals(rows), "the history %s is not %s", listed, rows);
  }

  private void lookUp(String txId) {
    Visit visit = Visit.plain(world.nowMs());
    http.attempt(visit, Ask.of("GET", "/api/tx/" + txId), "INVALID_TRANSACTION")
        .ifPresent(
            answer -> {
              OptionalLong sats =
                  answer.status() == 200
                      ? OptionalLong.of(Long.parseLong(answer.text("tx/amountSats")))
                      : OptionalLong.empty();
              world.model().lookups().lookedUp(txId, sats, visit.until(world.nowMs()));
            });
  }

  private void poll(Citizen citizen, String txId) {
    Visit visit = Visit.plain(world.nowMs());
    String query = world.chance().oneIn(3) ? "?wait=1" : "";
    http.attempt(
            visit, citizen.asks("GET", "/api/operations/" + txId + query), "OPERATION_NOT_FOUND")
        .ifPresent(
            answer ->
                world
                    .model()
                    .lookups()
                    .polled(citizen.id(), txId, answer.told(), visit.until(world.nowMs())));
  }

  private void move(Citizen citizen, String txId) {
    Change.Move move =
        new Change.Move(
            txId, world.chance().oneIn(2) ? 0 : world.chance().upTo(Millis.HOUR), false);
    Visit visit = world.visit(move);
    http.attempt(
            visit,
            citizen.asks("PATCH", "/api/operations/" + txId).with("delay", move.delayMs()),
            "OPERATION_NOT_FOUND",
            "TOO_LATE",
            "INVALID_FIELD")
        .ifPresent(
            answer -> {
              world
                  .model()
                  .lookups()
                  .moved(citizen.id(), move, answer.told(), visit.until(world.nowMs()));
              world.journal().count("moved by its owner", answer.status() == 200 ? 1 : 0);
            });
  }

  void cancel(Citizen citizen, String txId) {
    Visit visit = world.visit(new Change.Cancel(txId, false));
    http.attempt(
            visit,
            citizen.asks("DELETE", "/api/operations/" + txId),
            "OPERATION_NOT_FOUND",
            "TOO_LATE")
        .ifPresent(
            answer ->
                world
                    .model()
                    .lookups()
                    .cancelled(citizen.id(), txId, answer.told(), visit.until(world.nowMs())));
  }
}
