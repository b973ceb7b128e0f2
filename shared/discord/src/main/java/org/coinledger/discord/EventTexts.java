package org.coinledger.discord;

import java.util.Objects;
import java.util.stream.Stream;
import org.coinledger.accounts.AccountId;
import org.coinledger.bank.Bank;
import org.coinledger.events.Event;
import org.coinledger.events.EventType;
import org.coinledger.money.Amount;

/** Words an event as a direct message. */
record EventTexts(Bank bank, Language language) {
  /** Being paid, being billed, and every alert. A claim from the faucet is no news. */
  static boolean isNews(Event event) {
    Event.Payment payment = event.payment();
    return switch (event.type()) {
      case BILL_PAID -> true;
      case BILL_CREATED -> !event.account().equals(payment.to());
      case PAYMENT_RECEIVED ->
          event.isAlert()
              || (event.subject().billId() == null && !AccountId.SYSTEM.equals(payment.from()));
      default -> event.isAlert();
    };
  }

  Message of(Event event) {
    String billId = event.subject().billId();
    String id = event.subject().txId() == null ? billId : event.subject().txId();
    String reason = event.note().reason();
    String text =
        sentence(event)
            + Markup.memo(event.note().memo(), language)
            + (reason == null
                ? ""
                : "\n" + language.pick("Reason: ", "Motivo: ") + Markup.verbatim(reason))
            + (id == null ? "" : PaymentTexts.id(id));
    return event.type() == EventType.BILL_CREATED && billId != null
        ? new Message(
            text, new Button(language.pick("Pay", "Pagar"), Button.Action.PAY_BILL, billId))
        : new Message(text);
  }

  private String sentence(Event event) {
    Event.Payment payment = event.payment();
    AccountId payer = Objects.requireNonNullElse(payment.from(), AccountId.SYSTEM);
    AccountId payee = Objects.requireNonNullElse(payment.to(), AccountId.SYSTEM);
    Names names = Names.of(bank, Stream.of(payer, payee), language);
    String amount =
        Amounts.show(Objects.requireNonNullElse(payment.amount(), Amount.ZERO), language);
    return template(event.type()).formatted(amount, names.full(payer), names.full(payee));
  }

  /** Takes the amount, the payer and the payee. */
  private String template(EventType type) {
    return switch (type) {
      case PAYMENT_RECEIVED ->
          language.pick("You received %1$s from %2$s.", "Você recebeu %1$s de %2$s.");
      case BILL_PAID ->
          language.pick("%2$s paid your bill of %1$s.", "%2$s pagou sua cobrança de %1$s.");
      case BILL_CREATED ->
          language.pick(
              "You have a bill of %1$s, payable to %3$s.",
              "Você tem uma cobrança de %1$s, a pagar para %3$s.");
      case PAYMENT_SENT ->
          language.pick(
              "%1$s went from your account to %3$s.", "Saíram %1$s da sua conta para %3$s.");
      case HOLD_CREATED ->
          language.pick(
              "%1$s of yours are on hold for %3$s.", "%1$s suas estão reservadas para %3$s.");
      case PAYMENT_CANCELLED ->
          language.pick(
              "An operator cancelled a payment of yours.",
              "Um operador cancelou um pagamento seu.");
      case PAYMENT_PROMOTED ->
          language.pick(
              "An operator brought a payment of yours forward.",
              "Um operador antecipou um pagamento seu.");
      case ACCOUNT_FROZEN ->
          language.pick(
              "An operator froze your account. It can receive coins, but not pay.",
              "Um operador congelou sua conta. Ela pode receber moedas, mas não pagar.");
      case ACCOUNT_UNFROZEN ->
          language.pick("An operator unfroze your account.", "Um operador descongelou sua conta.");
      case ACCOUNT_SECURED ->
          language.pick("An operator secured your account.", "Um operador protegeu sua conta.");
      case LINK_ISSUED ->
          language.pick(
              "An operator made a login link for your account.",
              "Um operador criou um link de acesso para a sua conta.");
      default ->
          language.pick(
              "An operator changed something in your account.",
              "Um operador alterou algo na sua conta.");
    };
  }
}
