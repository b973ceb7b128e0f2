package org.coinledger.simulation.model;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * When a request may be refused. A refusal writes no balance, so its cause need only have held
 * while it was decided.
 */
final class Refusals {
  private final Books books;
  private final Balances balances;
  private final Rules rules;

  Refusals(Books books, Rules rules) {
    this.books = books;
    this.rules = rules;
    balances = books.balances();
  }

  boolean allow(Intent intent, String code, Span span) {
    Plastic card = intent.card();
    List<Move> moves = wanted(intent, span);
    long sats = moves.stream().mapToLong(Move::sats).sum();
    Stream<String> payers = moves.stream().map(Move::from).filter(Objects::nonNull);
    return switch (code) {
      case "INSUFFICIENT_FUNDS" ->
          payers.anyMatch(payer -> balances.ever(payer, span, balance -> balance < sats));
      case "ACCOUNT_FROZEN" ->
          !intent.byOperator()
              && payers.anyMatch(payer -> balances.frozen(payer).ever(span, frozen -> frozen));
      case "BALANCE_LIMIT" ->
          moves.stream()
              .map(Move::to)
              .filter(Objects::nonNull)
              .anyMatch(
                  payee -> balances.ever(payee, span, balance -> balance > Long.MAX_VALUE - sats));
      case "SELF_TRANSFER" ->
          intent.action() instanceof Action.Pay pay && pay.to().equals(intent.payer());
      case "CARD_REVOKED", "CARD_NOT_FOUND", "FROM_CARD_NOT_FOUND" ->
          card != null && books.keys().disown(intent);
      case "UNAUTHORIZED" -> books.keys().disown(intent);
      case "CARD_EXPIRED" -> card != null && span.latestMs() >= card.expiresAtMs();
      case "CARD_LIMIT" -> card != null && rules.cards().mayExceedLimit(card, moves, span);
      case "INVALID_FIELD" ->
          intent.manner().delayMs() > 0
              && intent.manner().mayHaveExpired(span.plus(intent.manner().delayMs()));
      default -> allowForItsKind(intent, code, span);
    };
  }

  private boolean allowForItsKind(Intent intent, String code, Span span) {
    Action action = intent.action();
    if (action instanceof Action.Draw) {
      return code.equals("COOLDOWN_ACTIVE") && rules.mayBeCoolingDown(intent.payer(), span);
    } else if (action instanceof Action.Settle bill) {
      return books.bills().mayRefuse(intent, bill, code, span);
    } else if (action instanceof Action.GiveBack back) {
      return books.refunds().mayRefuse(intent, back, code);
    } else if (action instanceof Action.Capture capture) {
      return books.holds().mayRefuse(capture.holdId(), intent, code, span);
    } else if (action instanceof Action.Release release) {
      return books.holds().mayRefuse(release.holdId(), intent, code, span);
    } else if (action instanceof Action.Lapse lapse) {
      return code.equals("HOLD_CLOSED") && !books.holds().isOpen(lapse.holdId());
    }
    return action instanceof Action.Inherit backup
        && switch (code) {
          case "BACKUP_NOT_FOUND" -> books.keys().hasEnded(backup.id());
          case "BACKUP_SAME_ACCOUNT" -> backup.from().equals(intent.payer());
          case "BACKUP_EMPTY" -> balances.ever(backup.from(), span, balance -> balance == 0);
          default -> false;
        };
  }

  /**
   * What it would move, all or nothing. A restore or a capture takes what is there, so it cannot
   * lack funds.
   */
  private List<Move> wanted(Intent intent, Span span) {
    Action action = intent.action();
    String payer = intent.payer();
    if (action instanceof Action.Pay pay) {
      return List.of(new Move(payer, pay.to(), pay.sats()));
    } else if (action instanceof Action.Basket basket && basket.atomic()) {
      return basket.parts().stream().map(pay -> new Move(payer, pay.to(), pay.sats())).toList();
    } else if (action instanceof Action.Settle bill) {
      return List.of(new Move(payer, bill.pay().to(), bill.pay().sats()));
    } else if (action instanceof Action.Issue issue) {
      return List.of(new Move(null, issue.to(), issue.sats()));
    } else if (action instanceof Action.Burn burn) {
      return List.of(new Move(burn.from(), null, burn.sats()));
    } else if (action instanceof Action.Reserve terms) {
      return List.of(new Move(payer, null, terms.pay().sats()));
    } else if (action instanceof Action.GiveBack back) {
      return List.of(books.refunds().wanted(back, span));
    } else if (action instanceof Action.Inherit backup) {
      return List.of(new Move(backup.from(), payer, 0));
    }
    return action instanceof Action.Capture capture
        ? List.of(new Move(books.holds().get(capture.holdId()).payer(), payer, 0))
        : List.of();
  }
}
