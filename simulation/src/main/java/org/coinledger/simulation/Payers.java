package org.coinledger.simulation;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ArrayNode;
import org.coinledger.simulation.model.Action;
import org.coinledger.simulation.model.Intent;
import org.coinledger.simulation.model.Told;
import org.coinledger.simulation.model.Visit;
import org.coinledger.time.Millis;

/**
 * Sends payments, each by one of the routes that can carry it, and has the model judge the reply.
 */
final class Payers {
  private final World world;
  private final Http http;
  private final Town town;

  Payers(World world, Http http, Town town) {
    this.world = world;
    this.http = http;
    this.town = town;
  }

  void pay(Intent intent) {
    world.journal().countOperation();
    Ask ask = route(intent);
    addOptions(ask, intent.manner());
    String key = intent.key();
    if (key != null && key.contains("/")) {
      ask.header("idempotency-key", key.substring(key.indexOf('/') + 1));
    } else if (key != null) {
      ask.with("txId", key);
      // Known from now on, so that a cancel can race with this very request.
      remember(intent, key);
    }
    Visit visit = Visit.paying(world.nowMs(), intent);
    http.send(visit, ask).map(Answer::told).ifPresent(told -> heed(visit, intent, told));
  }

  private void heed(Visit visit, Intent intent, Told told) {
    world.model().payments().check(visit, told, world.nowMs());
    if (told.status() == 202) {
      boolean batch = intent.action() instanceof Action.Basket;
      remember(intent, told.txId() + (batch && world.chance().oneIn(2) ? "~~000" : ""));
    }
    if (told.replay() || (told.txId().isEmpty() && told.status() != 503)) {
      world.journal().count(told.replay() ? "replayed" : "turned away " + told.code(), 1);
    }
    if ((told.code().startsWith("CARD_") || told.code().equals("UNAUTHORIZED"))
        && intent.card() != null
        && world.chance().oneIn(2)) {
      town.find(intent.payer()).ifPresent(citizen -> citizen.cards().remove(intent.card()));
    }
  }

  private void remember(Intent intent, String txId) {
    town.find(intent.payer())
        .map(citizen -> new Town.Ticket(citizen, txId))
        .ifPresent(
            ticket -> {
              town.tickets().add(ticket);
              if (intent.manner().delayMs() > 0) {
                town.delayed().add(ticket);
              }
            });
  }

  private Ask route(Intent intent) {
    Action action = intent.action();
    if (action instanceof Action.Issue issue) {
      return signed(intent, "/api/mint")
          .with("toId", issue.to())
          .with("amount", Ask.coins(issue.sats()));
    } else if (action instanceof Action.Burn burn) {
      return signed(intent, "/api/burn")
          .with("fromId", burn.from())
          .with("amount", Ask.coins(burn.sats()));
    } else if (action instanceof Action.GiveBack back) {
      return withPart(
          signed(intent, "/api/tx/" + back.rowId() + (back.reversal() ? "/reverse" : "/refund")),
          back.sats());
    } else if (action instanceof Action.Reserve terms) {
      return signed(intent, "/api/holds")
          .with("toId", terms.pay().to())
          .with("amount", Ask.coins(terms.pay().sats()))
          .with("expiresInMs", terms.lifeMs());
    } else if (action instanceof Action.Capture capture) {
      return withPart(
          signed(intent, "/api/holds/" + capture.holdId() + "/capture"), capture.sats());
    } else if (action instanceof Action.Release release) {
      return signed(intent, "/api/holds/" + release.holdId() + "/release");
    } else if (action instanceof Action.Pay pay) {
      return transfer(intent, pay).with("amount", Ask.coins(pay.sats()));
    } else if (action instanceof Action.Settle bill) {
      return either(intent, "/api/bill/pay", "/api/bill/pay/card").with("billId", bill.billId());
    } else if (action instanceof Action.Inherit backup) {
      return signed(intent, "/api/backup/restore").with("backupId", backup.code());
    } else if (action instanceof Action.Basket basket) {
      Ask ask = signed(intent, "/api/transfers").with("atomic", basket.atomic());
      ArrayNode parts = ask.body().putArray("transfers");
      basket
          .parts()
          .forEach(
              pay -> parts.addObject().put("toId", pay.to()).put("amount", Ask.coins(pay.sats())));
      return ask;
    }
    return either(intent, "/api/claim", "/api/card/claim");
  }

  private Ask transfer(Intent intent, Action.Pay pay) {
    Citizen shop = town.find(pay.to()).filter(payee -> payee.tillCode().isPresent()).orElse(null);
    if (shop != null && world.chance().oneIn(2)) {
      return intent.card() == null
          ? signed(intent, "/api/transfer").with("toName", shop.name())
          : Ask.of("POST", "/api/card/pay")
              .with("fromCard", intent.card().code())
              .with("toCard", shop.tillCode().orElseThrow());
    }
    return either(intent, "/api/transfer", "/api/transfer/card").with("toId", pay.to());
  }

  private Ask either(Intent intent, String path, String cardPath) {
    return intent.card() != null && world.chance().oneIn(2)
        ? Ask.of("POST", cardPath).with("cardCode", intent.card().code())
        : signed(intent, path);
  }

  private static Ask withPart(Ask ask, long sats) {
    return sats == Action.ALL ? ask : ask.with("amount", Ask.coins(sats));
  }

  /** An operator's path is the same, under /api/admin. */
  private static Ask signed(Intent intent, String path) {
    if (intent.byOperator()) {
      return Ask.asOperator("POST", path.substring("/api/".length())).with("reason", "simulated");
    }
    return intent.card() == null
        ? Ask.of("POST", path).bearer(requireNonNull(intent.session()))
        : Ask.of("POST", path).header("x-card-code", intent.card().code());
  }

  private void addOptions(Ask ask, Intent.Manner manner) {
    Chance chance = world.chance();
    if (manner.delayMs() > 0) {
      ask.with("delay", manner.delayMs());
    } else if (manner.waitMs() == 0) {
      ask.header("prefer", "respond-async");
    }
    if (manner.attempts() > 1) {
      ask.with("attempts", manner.attempts())
          .body()
          .putObject("backoff")
          .put("type", chance.oneIn(2) ? "fixed" : "exponential")
          .put("delay", chance.upTo(10 * Millis.SECOND) - 1)
          .put("jitter", chance.below(3) / 2.0);
    }
    if (manner.expiresAtMs() != Intent.Manner.NEVER) {
      ask.with("expiresAt", manner.expiresAtMs());
    }
    if (manner.resultTtlMs() != Millis.DAY) {
      ask.with("resultTTL", manner.resultTtlMs());
    }
    if (chance.oneIn(20)) {
      ask.with("priority", "bulk");
    }
  }
}
