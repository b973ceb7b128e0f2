package org.coinledger.discord;

import java.util.stream.Stream;
import org.coinledger.accounts.Movement;
import org.coinledger.accounts.Posting;
import org.coinledger.backups.Restore;
import org.coinledger.bank.Bank;
import org.coinledger.faucet.Claim;
import org.coinledger.operations.Command;
import org.coinledger.operations.LedgerRow;
import org.coinledger.operations.Operation;
import org.coinledger.operations.State;
import org.coinledger.operations.Status;
import org.coinledger.operations.TxId;

/** Tells the user who ordered a payment how it stands. */
record PaymentTexts(Bank bank, Language language) {
  String of(Operation operation) {
    Status status = operation.status();
    if (status instanceof Status.Refused refused) {
      return RefusalTexts.of(refused.problem(), language, refused.atMs()) + " " + nothingMoved();
    }
    if (status instanceof Status.Cancelled cancelled) {
      return cause(cancelled.reason()) + " " + nothingMoved();
    }
    if (operation.state() != State.DONE) {
      return pending(operation) + id(operation.id().value());
    }
    return operation.row().map(row -> done(operation, row)).orElseGet(this::nothingMoved);
  }

  /** The store has not said whether it has the payment. */
  String unknown(TxId id, long expiresAtMs) {
    return language
            .pick(
                "The bank is slow, and this may yet go through, so do not send it again. Look its"
                    + " id up with /check. If it is not there by %s, it was not made.",
                "O banco está lento, e isto ainda pode ser concluído, então não envie de novo."
                    + " Consulte o id com /check. Se não aparecer até %s, não foi feito.")
            .formatted(Markup.time(expiresAtMs))
        + id(id.value());
  }

  String neverArrived() {
    return language.pick("The payment did not reach the bank.", "O pagamento não chegou ao banco.")
        + " "
        + nothingMoved();
  }

  static String id(String id) {
    return "\nId: " + Markup.verbatim(id);
  }

  private String done(Operation operation, LedgerRow row) {
    Movement movement = row.movement();
    Command command = operation.order().command();
    Names names = Names.of(bank, Stream.of(movement.sender(), movement.recipient()), language);
    String amount = Amounts.show(movement.amount(), language);
    String sentence;
    if (command instanceof Claim) {
      sentence = language.pick("You claimed %s.", "Você resgatou %s.").formatted(amount);
    } else if (command instanceof Restore) {
      sentence =
          language
              .pick("You restored %s from %s.", "Você recuperou %s de %s.")
              .formatted(amount, names.full(movement.sender()));
    } else {
      sentence =
          language
              .pick("You paid %s to %s.", "Você pagou %s para %s.")
              .formatted(amount, names.full(movement.recipient()));
    }
    String balance =
        movement
            .postingOf(operation.owner())
            .map(Posting::balance)
            .map(
                after ->
                    "\n" + language.pick("Balance: ", "Saldo: ") + Amounts.show(after, language))
            .orElse("");
    return sentence + Markup.memo(command.note().memo(), language) + balance + id(row.id());
  }

  private String pending(Operation operation) {
    String state =
        operation.state() == State.DEAD
            ? language.pick(
                "The payment has failed so far, and waits for an operator.",
                "O pagamento falhou até agora, e aguarda um operador.")
            : language.pick(
                "The payment is waiting its turn.", "O pagamento está aguardando a vez.");
    Long expiresAtMs = operation.order().options().expiresAtMs();
    return state
        + language.pick(" Do not send it again.", " Não envie de novo.")
        + (expiresAtMs == null
            ? ""
            : language
                .pick(
                    " If it has not run by %s, it is cancelled.",
                    " Se não for concluído até %s, será cancelado.")
                .formatted(Markup.time(expiresAtMs)));
  }

  private String cause(Status.Cancelled.Reason reason) {
    return switch (reason) {
      case EXPIRED, TIMEOUT ->
          language.pick(
              "The payment did not run in time, and is cancelled.",
              "O pagamento não foi concluído a tempo, e foi cancelado.");
      case OWNER -> language.pick("You cancelled the payment.", "Você cancelou o pagamento.");
      case OPERATOR ->
          language.pick("An operator cancelled the payment.", "Um operador cancelou o pagamento.");
      case REVOKED ->
          language.pick(
              "The payment is cancelled, because the account was secured or unregistered"
                  + " meanwhile.",
              "O pagamento foi cancelado, porque a conta foi protegida ou descadastrada nesse"
                  + " meio-tempo.");
    };
  }

  private String nothingMoved() {
    return language.pick("No coins moved.", "Nenhuma moeda foi movimentada.");
  }
}
