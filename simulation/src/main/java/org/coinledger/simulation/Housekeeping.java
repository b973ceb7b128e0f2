package org.coinledger.simulation;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.coinledger.accounts.AccountId;
import org.coinledger.backups.Backup;
import org.coinledger.bank.Databases;
import org.coinledger.cards.Card;
import org.coinledger.secrets.Tokens;
import org.coinledger.secrets.Vault;
import org.coinledger.simulation.model.Action;
import org.coinledger.simulation.model.Change;
import org.coinledger.simulation.model.Deliveries;
import org.coinledger.simulation.model.Guarantee;
import org.coinledger.simulation.model.Plastic;
import org.coinledger.simulation.model.Span;
import org.coinledger.simulation.model.Visit;
import org.coinledger.store.Store;
import org.coinledger.time.Millis;

/**
 * What citizens do to cards, bills, backups and webhooks, which moves no money but races with what
 * does.
 */
final class Housekeeping {
  private final World world;
  private final Chance chance;
  private final Http http;
  private final Town town;
  private final Vault vault;

  /** Deliveries are much work, so only some episodes have webhooks. */
  private int webhooksLeft;

  Housekeeping(World world, Http http, Town town, Store store) {
    this.world = world;
    this.http = http;
    this.town = town;
    chance = world.chance();
    vault = new Vault(Databases.on(store), () -> Cluster.MASTER_KEY, new Tokens(chance.fork()));
    webhooksLeft = chance.oneIn(4) ? 3 : 0;
  }

  void act(Citizen citizen) {
    switch (chance.below(24)) {
      case 0, 1 -> resetCard(citizen);
      case 2, 3, 4, 5 -> issueCard(citizen);
      case 6, 7 -> revokeCard(citizen);
      case 8, 9 -> http.attempt(citizen.asks("POST", "/api/backup/create"));
      case 10, 11, 12 -> revealBackup(citizen, citizen.asks("GET", "/api/backup/list"));
      case 13 -> resetBackups(citizen);
      case 14, 15 -> addWebhook(citizen);
      case 16 -> {
        if (!town.bills().isEmpty()) {
          cancelBill(chance.lately(town.bills()));
        }
      }
      default -> createBill(citizen);
    }
  }

  /** The API never shows the id of a main card, by which the model hears of its end. */
  void resetCard(Citizen citizen) {
    Ask ask = citizen.asks("POST", "/api/card/reset");
    http.attempt(ask)
        .map(answer -> answer.text("newCode"))
        .ifPresent(
            code -> {
              String id = Card.issue(vault, code, new AccountId(citizen.id()), 0, null).id();
              granted(citizen, ask, id);
              citizen
                  .cards()
                  .add(
                      new Plastic(
                          id, code, Plastic.UNLIMITED, Plastic.UNLIMITED, Plastic.UNLIMITED));
            });
  }

  void revokeCard(Citizen citizen) {
    if (citizen.cards().isEmpty()) {
      return;
    }
    String id = chance.lately(citizen.cards()).id();
    http.attempt(citizen.asks("DELETE", "/api/cards/" + id), "CARD_NOT_FOUND")
        .filter(answer -> answer.status() == 200)
        .ifPresent(answer -> world.keys().end(id));
  }

  void cancelBill(Action.Settle bill) {
    Visit visit = world.visit(new Change.Withdraw(bill.billId()));
    http.attempt(
            visit,
            town.find(bill.pay().to()).orElseThrow().asks("DELETE", "/api/bills/" + bill.billId()),
            "TOO_LATE")
        .ifPresent(
            answer -> {
              String reply = answer.text(answer.status() == 200 ? "status" : "code");
              world.model().books().bills().withdrawn(bill, reply, visit.until(world.nowMs()));
              world.journal().count("bill's cancel " + reply, 1);
            });
  }

  void addWebhook(Citizen citizen) {
    if (webhooksLeft == 0) {
      return;
    }
    String url = "http://127.0.0.1/hook" + webhooksLeft--;
    Deliveries deliveries = world.model().books().deliveries();
    Ask ask =
        citizen.asks("POST", "/api/webhooks").with("url", url).with("events", Deliveries.TYPES);
    deliveries.asked(url, citizen.id(), citizen.session());
    http.attempt(ask)
        .ifPresent(
            answer -> {
              granted(citizen, ask, answer.text("id"));
              deliveries.made(url, answer.text("id"));
            });
  }

  private void issueCard(Citizen citizen) {
    long perPayment = chance.between(100, 3_000);
    long daily = chance.between(100, 3_000);
    long expiresAtMs = world.nowMs() + Millis.MINUTE + chance.upTo(Millis.DAY);
    Ask ask =
        citizen
            .asks("POST", "/api/cards")
            .with("label", "limited")
            .with("perPaymentLimit", Ask.coins(perPayment))
            .with("dailyLimit", Ask.coins(daily))
            .with("expiresAt", expiresAtMs);
    Visit visit = Visit.plain(world.nowMs());
    http.attempt(visit, ask, "INVALID_FIELD")
        .ifPresent(
            card -> {
              if (card.status() != 200) {
                Guarantee.REFUSAL.require(
                    visit.until(world.nowMs()).latestMs() >= expiresAtMs,
                    "a card was refused: %s",
                    card.body());
                return;
              }
              granted(citizen, ask, card.text("id"));
              citizen
                  .cards()
                  .add(
                      new Plastic(
                          card.text("id"), card.text("cardCode"), perPayment, daily, expiresAtMs));
            });
  }

  private void resetBackups(Citizen citizen) {
    List<Action.Inherit> known =
        town.backups().stream().filter(backup -> backup.from().equals(citizen.id())).toList();
    if (revealBackup(citizen, citizen.asks("POST", "/api/backup/reset"))) {
      known.forEach(backup -> world.keys().end(backup.id()));
    }
  }

  /** Returns whether it was shown a code. */
  private boolean revealBackup(Citizen citizen, Ask ask) {
    String code = http.attempt(ask).map(answer -> answer.text("backups/0")).orElse("");
    if (!code.isEmpty()) {
      String id = Backup.idOf(vault, code);
      granted(citizen, ask, id);
      town.backups().add(new Action.Inherit(id, code, citizen.id()));
    }
    return !code.isEmpty();
  }

  private void createBill(Citizen citizen) {
    Action.Pay pay = new Action.Pay(town.somePayee(chance).id(), chance.upTo(2_000));
    long lifeSeconds = chance.upTo(100_000);
    Visit visit = Visit.plain(world.nowMs());
    Ask ask =
        citizen
            .asks("POST", "/api/bill/create")
            .with("toId", pay.to())
            .with("amount", Ask.coins(pay.sats()))
            .with("time", lifeSeconds + "s");
    http.attempt(visit, ask)
        .ifPresent(
            answer -> {
              Span expiry = visit.until(world.nowMs()).plus(lifeSeconds * Millis.SECOND);
              town.bills().add(new Action.Settle(answer.text("billId"), pay, expiry));
            });
  }

  private void granted(Citizen citizen, Ask ask, String id) {
    world.keys().granted(citizen.id(), requireNonNull(ask.bearer()), id);
  }
}
