package org.coinledger.simulation.model;

import static org.coinledger.simulation.model.Guarantee.CANCELLATION;
import static org.coinledger.simulation.model.Guarantee.RECOVERY;
import static org.coinledger.simulation.model.Guarantee.RULES;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** When money may move. A payment must be allowed at the instant of its commit. */
final class Rules {
  private final Books books;
  private final Balances balances;
  private final CardRules cards = new CardRules();
  private final Map<String, Span> nextClaims = new HashMap<>();

  Rules(Books books) {
    this.books = books;
    balances = books.balances();
  }

  /** Carries out an operation that the bank says is done, and compares the row that it wrote. */
  void carryOut(Entry entry, Commit.Result done, Span span) {
    Intent intent = entry.intent;
    Commit.Row row = done.row();
    Move expected = moveOf(entry, done.atMs(), span);
    Move written = row == null ? null : Move.of(row);
    if (row != null) {
      balances.post(row, done.atMs(), span);
    }
    RULES.require(
        Objects.equals(expected, written), "%s made %s and not %s", entry, written, expected);
    // A batch may end long after its members, each of which is judged for itself.
    if (!(intent.action() instanceof Action.Basket)) {
      RECOVERY.require(!books.keys().disown(intent), "%s outlived its card or session", entry);
      CANCELLATION.require(
          span.earliestMs() < intent.manner().expiresAtMs(), "%s ran after its expiresAt", entry);
    }
    if (row != null) {
      moved(entry, row.publicId(), Move.of(row), span);
    }
  }

  CardRules cards() {
    return cards;
  }

  boolean mayBeCoolingDown(String account, Span span) {
    Span next = nextClaims.get(account);
    return next != null && span.mayBeBefore(next);
  }

  private void moved(Entry entry, String rowId, Move move, Span span) {
    Intent intent = entry.intent;
    RULES.require(
        move.from() == null || intent.byOperator() || !balances.frozen(move.from()).now(),
        "%s took coins from a frozen account",
        entry);
    if (intent.card() != null) {
      cards.charge(intent.card(), intent.payer().equals(move.from()) ? move.sats() : 0, span);
    }
    books.refunds().add(rowId, intent.action(), move);
    books.deliveries().moved(rowId, intent.action(), move, books.holds());
  }

  /** Null for what has no row of its own: a batch, or a bill that its payee withdraws. */
  private @Nullable Move moveOf(Entry entry, long atMs, Span span) {
    Intent intent = entry.intent;
    Action action = intent.action();
    String payer = intent.payer();
    if (action instanceof Action.Pay pay) {
      return new Move(payer, pay.to(), pay.sats());
    } else if (action instanceof Action.Issue issue) {
      return balances.tally(new Move(null, issue.to(), issue.sats()));
    } else if (action instanceof Action.Burn burn) {
      return balances.tally(new Move(burn.from(), null, burn.sats()));
    } else if (action instanceof Action.Draw) {
      Span due = nextClaims.put(payer, span.plus(Model.COOLDOWN_MS));
      RULES.require(due == null || span.mayBeAfter(due), "%s claimed within the cooldown", payer);
      return balances.tally(new Move(null, payer, Model.CLAIM_SATS));
    } else if (action instanceof Action.Settle bill) {
      return books.bills().pay(intent, bill, span);
    } else if (action instanceof Action.Inherit backup) {
      RECOVERY.require(!books.keys().hasEnded(backup.id()), "%s was used after its end", backup);
      books.keys().end(backup.id());
      return new Move(backup.from(), payer, balances.of(backup.from()));
    } else if (action instanceof Action.GiveBack back) {
      return balances.tally(books.refunds().giveBack(intent, back, span));
    }
    return moveOfHold(entry, atMs, span);
  }

  private @Nullable Move moveOfHold(Entry entry, long atMs, Span span) {
    Action action = entry.intent.action();
    HoldRules holds = books.holds();
    if (action instanceof Action.Reserve terms) {
      return holds.place(entry, terms, atMs);
    } else if (action instanceof Action.Unlock part) {
      return holds.unlock(part, span);
    } else if (action instanceof Action.Capture capture) {
      return holds.capture(entry, capture);
    } else if (action instanceof Action.Release release) {
      return holds.release(release.holdId(), entry.intent, span);
    }
    return action instanceof Action.Lapse lapse ? holds.close(lapse.holdId()) : null;
  }
}
