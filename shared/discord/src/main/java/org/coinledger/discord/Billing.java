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
record Billing(Bank bank, Teller teller) {
  Reply post(Visit visit) {
    AccountId debtor = Paying.chosenUser(visit).orElse(null);
    if (visit.user().equals(debtor)) {
      throw visit.mistake("You cannot bill yourself.", "Você não pode cobrar de si mesmo.");
    }
    String id = Tokens.uuidOf(bank.vault().hash("bill", "discord~" + visit.interaction().id()));
    Bill bill =
        Bill.open(id, debtor, visit.user(), Paying.amount(visit), BillTime.byDefault(bank.nowMs()))
            .madeBy(
                teller.caller(visit), new Checkout(Paying.memo(visit), null, null), bank.nowMs());
    visit.beginChange(
        visit.pick(
            "The bank is slow. See /bills for whether the bill was made.",
            "O banco está lento. Veja em /bills se a cobrança foi criada."));
    return Reply.publicly(view(visit, bank.bills().file(bill) ? bill : find(id)));
  }

  Reply show(Visit visit, String id) {
    return Reply.privately(view(visit, find(id)));
  }

  /** Each click has an id of its own. The bill is what makes two of them pay once. */
  Reply pay(Visit visit, String id) {
    Bill bill = find(id);
    if (bill.to().equals(visit.user())) {
      // To the ledger, paying one's own bill cancels it.
      throw visit.mistake(
          "This bill is payable to you, so you cannot pay it.",
          "Esta cobrança é sua, então você não pode pagá-la.");
    }
    Optional<Operation> own = payment(bill).filter(paid -> paid.owner().equals(visit.user()));
    if (own.isPresent()) {
      return Reply.privately(
          visit.pick("You have paid this bill already.", "Você já pagou esta cobrança.")
              + "\n"
              + new Receipts(bank, visit.language()).of(own.get()));
    }
    boolean clicked = visit.interaction().type() == Interaction.Type.BUTTON;
    return teller.run(
        visit,
        visit.interaction().id(),
        new PayBill(bill.id()),
        () -> clicked ? Optional.of(Reply.inPlace(view(visit, find(id)))) : Optional.empty());
  }

  Reply cancel(Visit visit, String id) {
    Bill bill = find(id);
    if (!bill.to().equals(visit.user()) && !visit.user().equals(bill.from())) {
      throw visit.mistake(
          "Only its payee can cancel this bill.", "Só quem recebe pode cancelar esta cobrança.");
    }
    Bill after = bank.bills().withdraw(teller.caller(visit), bill.id());
    return after.payableAt(bank.nowMs())
        ? Reply.privately(
            visit.pick(
                "The bill is off your list. Only its payee can cancel it.",
                "A cobrança saiu da sua lista. Só quem recebe pode cancelá-la."))
        : Reply.inPlace(view(visit, after));
  }

  private Bill find(String id) {
    return bank.bills().find(bank.bills().idOf(id)).orElseThrow(Bill::notFound);
  }

  private Optional<Operation> payment(Bill bill) {
    return Optional.ofNullable(bill.paidBy())
        .flatMap(id -> bank.database().find(Operation.KIND.ref(id)));
  }

  /** A whole channel may read it, so there it shows no name from the wallet. */
  private Message view(Visit visit, Bill bill) {
    Language language = visit.language();
    AccountId debtor = bill.from();
    Interaction interaction = visit.interaction();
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
                ? visit
                    .pick("%s asks for %s.", "%s pede %s.")
                    .formatted(names.full(bill.to()), amount)
                : visit
                    .pick("%1$s bills %2$s for %3$s.", "%1$s cobra %3$s de %2$s.")
                    .formatted(names.full(bill.to()), names.full(debtor), amount))
            + Markup.memo(bill.checkout().memo(), language)
            + Receipts.id(bill.id())
            + "\n"
            + stage(visit, bill);
    Stream<Button> buttons =
        Stream.of(
            new Button(visit.pick("Pay", "Pagar"), Button.Action.PAY_BILL, bill.id()),
            new Button(visit.pick("Cancel", "Cancelar"), Button.Action.CANCEL_BILL, bill.id()));
    return bill.payableAt(bank.nowMs())
        ? new Message(text, List.of(buttons.filter(Button::fits).toList()))
        : new Message(text);
  }

  private String stage(Visit visit, Bill bill) {
    return switch (bill.stageAt(bank.nowMs())) {
      case OPEN ->
          visit
              .pick("Open until %s.", "Em aberto até %s.")
              .formatted(Markup.time(bill.time().expiresAtMs()));
      case PAID ->
          payment(bill).filter(paid -> paid.owner().equals(visit.user())).isPresent()
              ? visit
                  .pick("**Paid** by %s.", "**Paga** por %s.")
                  .formatted(Markup.mention(visit.user()))
              : visit.pick("**Paid.**", "**Paga.**");
      case CANCELLED -> visit.pick("**Cancelled.**", "**Cancelada.**");
      case EXPIRED -> visit.pick("**Expired.**", "**Vencida.**");
    };
  }
}
