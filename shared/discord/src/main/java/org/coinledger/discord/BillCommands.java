package org.coinledger.discord;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.coinledger.accounts.AccountId;
import org.coinledger.bank.Bank;
import org.coinledger.bills.Bill;
import org.coinledger.bills.BillTime;
import org.coinledger.bills.Checkout;
import org.coinledger.bills.PayBill;
import org.coinledger.operations.Operation;
import org.coinledger.secrets.Tokens;

/** Posting, showing, paying and cancelling a bill. Anybody may pay one, whomever it names. */
record BillCommands(Bank bank, PaymentSubmitter submitter) {
  Reply post(InteractionContext context) {
    AccountId debtor = PaymentCommands.chosenUser(context).orElse(null);
    if (context.user().equals(debtor)) {
      throw context.mistake("You cannot bill yourself.", "Você não pode cobrar de si mesmo.");
    }
    String id = Tokens.uuidOf(bank.vault().hash("bill", "discord~" + context.interaction().id()));
    Bill bill =
        Bill.open(
                id,
                debtor,
                context.user(),
                PaymentCommands.amount(context),
                BillTime.byDefault(bank.nowMs()))
            .madeBy(
                submitter.caller(context),
                new Checkout(PaymentCommands.memo(context), null, null),
                bank.nowMs());
    context.beginChange(
        context.pick(
            "The bank is slow. See /bills for whether the bill was made.",
            "O banco está lento. Veja em /bills se a cobrança foi criada."));
    return Reply.publicly(view(context, bank.bills().file(bill) ? bill : find(id)));
  }

  Reply show(InteractionContext context, String id) {
    return Reply.privately(view(context, find(id)));
  }

  /** Each click has an id of its own. The bill is what makes two of them pay once. */
  Reply pay(InteractionContext context, String id) {
    Bill bill = find(id);
    if (bill.to().equals(context.user())) {
      // To the ledger, paying one's own bill cancels it.
      throw context.mistake(
          "This bill is payable to you, so you cannot pay it.",
          "Esta cobrança é sua, então você não pode pagá-la.");
    }
    Optional<Operation> own = payment(bill).filter(paid -> paid.owner().equals(context.user()));
    if (own.isPresent()) {
      return Reply.privately(
          context.pick("You have paid this bill already.", "Você já pagou esta cobrança.")
              + "\n"
              + new PaymentTexts(bank, context.language()).of(own.get()));
    }
    boolean clicked = context.interaction().type() == Interaction.Type.BUTTON;
    return submitter.run(
        context,
        context.interaction().id(),
        new PayBill(bill.id()),
        () -> clicked ? Optional.of(Reply.inPlace(view(context, find(id)))) : Optional.empty());
  }

  Reply cancel(InteractionContext context, String id) {
    Bill bill = find(id);
    if (!bill.to().equals(context.user()) && !context.user().equals(bill.from())) {
      throw context.mistake(
          "Only its payee can cancel this bill.", "Só quem recebe pode cancelar esta cobrança.");
    }
    Bill after = bank.bills().withdraw(submitter.caller(context), bill.id());
    return after.payableAt(bank.nowMs())
        ? Reply.privately(
            context.pick(
                "The bill is off your list. Only its payee can cancel it.",
                "A cobrança saiu da sua lista. Só quem recebe pode cancelá-la."))
        : Reply.inPlace(view(context, after));
  }

  private Bill find(String id) {
    return bank.bills().find(bank.bills().idOf(id)).orElseThrow(Bill::notFound);
  }

  private Optional<Operation> payment(Bill bill) {
    return Optional.ofNullable(bill.paidBy())
        .flatMap(id -> bank.database().find(Operation.KIND.ref(id)));
  }

  /** A whole channel may read it, so there it shows no name from the wallet. */
  private Message view(InteractionContext context, Bill bill) {
    Language language = context.language();
    AccountId debtor = bill.from();
    Interaction interaction = context.interaction();
    boolean inPublic =
        interaction.type() == Interaction.Type.BUTTON
            ? !interaction.onPrivateMessage()
            : interaction.name().equals("bill");
    Names names =
        Names.of(
            bank,
            inPublic
                ? Stream.empty()
                : Stream.concat(Stream.of(bill.to()), Stream.ofNullable(debtor)),
            language);
    String amount = Amounts.show(bill.amount(), language);
    String text =
        (debtor == null
                ? context
                    .pick("%s asks for %s.", "%s pede %s.")
                    .formatted(names.full(bill.to()), amount)
                : context
                    .pick("%1$s bills %2$s for %3$s.", "%1$s cobra %3$s de %2$s.")
                    .formatted(names.full(bill.to()), names.full(debtor), amount))
            + Markup.memo(bill.checkout().memo(), language)
            + PaymentTexts.id(bill.id())
            + "\n"
            + stage(context, bill);
    Stream<Button> buttons =
        Stream.of(
            new Button(context.pick("Pay", "Pagar"), Button.Action.PAY_BILL, bill.id()),
            new Button(context.pick("Cancel", "Cancelar"), Button.Action.CANCEL_BILL, bill.id()));
    return bill.payableAt(bank.nowMs())
        ? new Message(text, List.of(buttons.filter(Button::fits).toList()))
        : new Message(text);
  }

  private String stage(InteractionContext context, Bill bill) {
    return switch (bill.stageAt(bank.nowMs())) {
      case OPEN ->
          context
              .pick("Open until %s.", "Em aberto até %s.")
              .formatted(Markup.time(bill.time().expiresAtMs()));
      case PAID ->
          payment(bill).filter(paid -> paid.owner().equals(context.user())).isPresent()
              ? context
                  .pick("**Paid** by %s.", "**Paga** por %s.")
                  .formatted(Markup.mention(context.user()))
              : context.pick("**Paid.**", "**Paga.**");
      case CANCELLED -> context.pick("**Cancelled.**", "**Cancelada.**");
      case EXPIRED -> context.pick("**Expired.**", "**Vencida.**");
    };
  }
}
