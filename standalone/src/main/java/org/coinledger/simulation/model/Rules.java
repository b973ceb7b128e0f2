package org.coinledger.simulation.model;

import static org.coinledger.simulation.model.Guarantee.RULES;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * When money may move, and when a request may be refused. A payment must be allowed at the instant
 * of its commit. A refusal writes no balance, so its cause need only have held while it was
 * decided.
 */
final class Rules {
  private final Balances balances;
  private final CardRules cards;
  private final Set<String> closedBills = new HashSet<>();
  private final Set<String> usedBackups = new HashSet<>();
  private final Map<String, Span> nextClaims = new HashMap<>();

  Rules(Balances balances, CardRules cards) {
    this.balances = balances;
    this.cards = cards;
  }

  /** Carries out an operation that the bank says is done, and compares the row that it wrote. */
  void carryOut(Entry entry, Commit.@Nullable Row row, Span span) {
    Intent intent = entry.intent;
    RULES.require(!exceedsScope(intent), "%s cancelled its owner's bill", intent.card());
    Move expected = moveOf(intent.payer(), intent.action(), span);
    Move written =
        row == null
            ? null
            : new Move(
                row.from() == null ? null : row.from().account(), row.to().account(), row.sats());
    if (row != null) {
      balances.post(row, span.toMs());
    }
    RULES.require(
        Objects.equals(expected, written), "%s made %s and not %s", entry, written, expected);
    if (row != null && intent.card() != null) {
      cards.charge(intent.card(), row.from() == null ? 0 : row.sats(), span);
    }
  }

  boolean mayRefuse(Intent intent, String code, Span span) {
    Action action = intent.action();
    Plastic card = intent.card();
    long sats = action.debits().stream().mapToLong(Action.Pay::sats).sum();
    return switch (code) {
      case "INSUFFICIENT_FUNDS" -> balances.ever(intent.payer(), span, balance -> balance < sats);
      case "BALANCE_LIMIT" ->
          action instanceof Action.Issue issue
              ? mayOverflow(issue.to(), issue.sats())
              : action.debits().stream().anyMatch(pay -> mayOverflow(pay.to(), sats));
      case "SELF_TRANSFER" -> action instanceof Action.Pay pay && pay.to().equals(intent.payer());
      case "CARD_REVOKED", "CARD_NOT_FOUND", "FROM_CARD_NOT_FOUND", "UNAUTHORIZED" ->
          card != null && cards.hasEnded(card);
      case "CARD_EXPIRED" -> card != null && span.latestMs() >= card.expiresAtMs();
      case "CARD_LIMIT" -> card != null && cards.mayExceedLimit(card, action.debits(), span);
      case "CARD_SCOPE" -> exceedsScope(intent);
      case "COOLDOWN_ACTIVE" -> {
        Span next = nextClaims.get(intent.payer());
        yield action instanceof Action.Draw && next != null && span.mayBeBefore(next);
      }
      case "BILL_NOT_FOUND" ->
          action instanceof Action.Settle bill && closedBills.contains(bill.billId());
      case "BILL_EXPIRED" -> action instanceof Action.Settle bill && span.mayBeAfter(bill.expiry());
      case "BACKUP_NOT_FOUND" ->
          action instanceof Action.Inherit backup && usedBackups.contains(backup.code());
      case "BACKUP_SAME_ACCOUNT" ->
          action instanceof Action.Inherit backup && backup.from().equals(intent.payer());
      case "BACKUP_EMPTY" ->
          action instanceof Action.Inherit backup
              && balances.ever(backup.from(), span, balance -> balance == 0);
      default -> false;
    };
  }

  /** Null for what has no row of its own: a batch, or a bill that its payee withdraws. */
  private @Nullable Move moveOf(String payer, Action action, Span span) {
    if (action instanceof Action.Pay pay) {
      return new Move(payer, pay.to(), pay.sats());
    }
    if (action instanceof Action.Issue issue) {
      return new Move(null, issue.to(), issue.sats());
    }
    if (action instanceof Action.Draw) {
      Span due = nextClaims.put(payer, span.plus(Model.COOLDOWN_MS));
      RULES.require(due == null || span.mayBeAfter(due), "%s claimed within the cooldown", payer);
      return new Move(null, payer, Model.CLAIM_SATS);
    }
    if (action instanceof Action.Settle bill) {
      RULES.require(closedBills.add(bill.billId()), "%s was closed twice", bill);
      RULES.require(span.mayBeBefore(bill.expiry()), "%s was paid after its expiry", bill);
      return bill.pay().to().equals(payer) ? null : moveOf(payer, bill.pay(), span);
    }
    if (action instanceof Action.Inherit backup) {
      RULES.require(usedBackups.add(backup.code()), "%s was used twice", backup);
      return new Move(backup.from(), payer, balances.of(backup.from()));
    }
    return null;
  }

  private static boolean exceedsScope(Intent intent) {
    return intent.byLimitedCard()
        && intent.action() instanceof Action.Settle bill
        && bill.pay().to().equals(intent.payer());
  }

  /** Only an account that never pays gets so rich, so its present balance is its highest. */
  private boolean mayOverflow(String account, long sats) {
    return balances.of(account) > Long.MAX_VALUE - sats;
  }

  private record Move(@Nullable String from, String to, long sats) {}
}
