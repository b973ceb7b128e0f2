package org.coinledger.events;

import org.coinledger.accounts.AccountId;
import org.coinledger.money.Amount;
import org.coinledger.operations.Note;
import org.jspecify.annotations.Nullable;

/** An event in words, as plain text. Whoever shows it escapes it. */
public final class Sentences {
  private Sentences() {}

  public static String of(Event event) {
    Note note = event.note();
    return headline(event)
        + (note.memo() == null ? "" : " Memo: " + note.memo())
        + (note.reason() == null ? "" : " Reason: " + note.reason());
  }

  private static String headline(Event event) {
    Event.Payment payment = event.payment();
    String coins = coins(payment.amount());
    String attempt = payment.to() == null ? "" : " of " + coins + " to " + name(payment.to());
    String reason = event.problem() == null ? "" : " " + event.problem().message();
    return switch (event.type()) {
      case PAYMENT_RECEIVED -> received(event.note(), coins + " from " + name(payment.from()));
      case PAYMENT_SENT -> sent(event.note(), coins, payment.to());
      case PAYMENT_CANCELLED ->
          event.note().byOperator()
              ? "An operator cancelled your payment" + attempt + "."
              : "Your payment" + attempt + " expired before it could run.";
      case PAYMENT_PROMOTED -> "An operator ran your delayed payment" + attempt + " early.";
      case HOLD_CREATED ->
          event.account().equals(payment.to())
              ? "You can capture "
                  + coins
                  + " that "
                  + name(payment.from())
                  + " put on hold for you."
              : "You put " + coins + " on hold for " + name(payment.to()) + ".";
      case HOLD_RELEASED ->
          "A hold of "
              + coins
              + " has ended, and went back to "
              + (event.account().equals(payment.to()) ? name(payment.from()) : "you")
              + ".";
      case ACCOUNT_FROZEN -> "An operator froze your account. It can receive coins, but not pay.";
      case ACCOUNT_UNFROZEN -> "An operator unfroze your account.";
      case ACCOUNT_SECURED ->
          "An operator secured your account, and ended its password, cards and codes.";
      case LINK_ISSUED -> "An operator made a login link for your account.";
      case PAYMENT_REFUSED -> "Your payment" + attempt + " was refused." + reason;
      case BILL_CREATED ->
          event.account().equals(payment.to())
              ? "A bill for " + coins + " was made, payable to you."
              : "You have a bill for " + coins + ", payable to " + name(payment.to()) + ".";
      case BILL_PAID -> "Your bill for " + coins + " was paid by " + name(payment.from()) + ".";
      case SCHEDULE_FAILED -> "Your scheduled payment" + attempt + " failed." + reason;
      case WEBHOOK_DISABLED ->
          "Your webhook " + event.subject().webhookId() + " was disabled." + reason;
      case WEBHOOK_TEST -> "This is a test. Your webhook works.";
      case EMAIL_CONFIRMATION ->
          "Account " + event.account() + " asked to have its notifications sent here.";
    };
  }

  private static String received(Note note, String coinsAndSender) {
    if (note.refundOf() == null) {
      return "You received " + coinsAndSender + ".";
    }
    return (note.byOperator()
            ? "An operator reversed a payment, and you got back "
            : "You were refunded ")
        + coinsAndSender
        + ".";
  }

  private static String sent(Note note, String coins, @Nullable AccountId to) {
    if (!note.byOperator()) {
      return (note.refundOf() == null ? "You sent " : "You refunded ")
          + coins
          + " to "
          + name(to)
          + ".";
    }
    return AccountId.SYSTEM.equals(to)
        ? "An operator took " + coins + " out of your account and destroyed them."
        : "An operator reversed a payment to you, and " + coins + " went back to " + name(to) + ".";
  }

  public static String coins(@Nullable Amount amount) {
    String number = amount == null ? "some" : amount.coins().stripTrailingZeros().toPlainString();
    return number + (number.equals("1") ? " coin" : " coins");
  }

  private static String name(@Nullable AccountId account) {
    return AccountId.SYSTEM.equals(account) ? "the bank" : "account " + account;
  }
}
