package org.coinledger.discord;

import org.coinledger.problems.Code;
import org.coinledger.problems.Problem;
import org.coinledger.problems.Rejection;

/** Words a refusal for a person. */
final class RefusalTexts {
  private RefusalTexts() {}

  /** A refusal whose message is in the user's language already. */
  static Rejection worded(String message) {
    return Code.INVALID_FIELD.because(message);
  }

  /** The instant is that from which the problem's waits count. */
  static String of(Problem problem, Language language, long atMs) {
    return switch (problem.code()) {
      case INVALID_FIELD -> problem.message();
      case INSUFFICIENT_FUNDS ->
          language.pick("You do not have enough coins.", "Você não tem moedas suficientes.");
      case SELF_TRANSFER ->
          language.pick("You cannot pay yourself.", "Você não pode pagar a si mesmo.");
      case BALANCE_LIMIT ->
          language.pick(
              "The receiving account cannot hold that much.",
              "A conta de destino não comporta esse valor.");
      case ACCOUNT_FROZEN ->
          language.pick(
              "An operator has frozen the paying account.",
              "Um operador congelou a conta pagadora.");
      case ACCOUNT_NOT_FOUND ->
          language.pick(
              "No account has that id or name. To pay somebody who has none yet, choose them as the"
                  + " user.",
              "Nenhuma conta tem esse id ou nome. Para pagar a quem ainda não tem conta, escolha a"
                  + " pessoa como usuário.");
      case INVALID_TARGET ->
          language.pick(
              "That names more than one account. Use the account's id.",
              "Isso corresponde a mais de uma conta. Use o id da conta.");
      case COOLDOWN_ACTIVE ->
          language
              .pick("You can claim again %s.", "Você pode resgatar de novo %s.")
              .formatted(after(problem, "nextClaimInMs", atMs));
      case BILL_NOT_FOUND ->
          language.pick(
              "There is no such open bill. It may have been paid or cancelled.",
              "Não há essa cobrança em aberto. Ela pode ter sido paga ou cancelada.");
      case BILL_EXPIRED -> language.pick("This bill has expired.", "Esta cobrança venceu.");
      case TOO_LATE -> language.pick("This bill has been paid.", "Esta cobrança já foi paga.");
      case LIMIT_REACHED ->
          language.pick(
              "You have too many open bills. Cancel some first.",
              "Você tem cobranças demais em aberto. Cancele algumas antes.");
      case BACKUP_NOT_FOUND ->
          language.pick(
              "This backup code is unknown or used.",
              "Este código de backup não existe ou já foi usado.");
      case BACKUP_SAME_ACCOUNT ->
          language.pick(
              "This backup code is your own.", "Este código de backup é da sua própria conta.");
      case BACKUP_EMPTY ->
          language.pick(
              "The account behind this code is empty.", "A conta deste código está vazia.");
      case INVALID_TRANSACTION, OPERATION_NOT_FOUND ->
          language.pick("No payment has this id.", "Nenhum pagamento tem este id.");
      case TXID_CONFLICT ->
          language.pick(
              "This was sent before with other details, and that one stands. See /history.",
              "Isto já foi enviado com outros dados, e vale o primeiro envio. Veja /history.");
      case RATE_LIMIT_EXCEEDED ->
          language
              .pick("That was too often. Try again %s.", "Foram pedidos demais. Tente de novo %s.")
              .formatted(after(problem, Problem.RETRY_AFTER_MS, atMs));
      case QUEUE_FULL, TOO_MANY_PENDING ->
          language.pick(
              "The bank is too busy, and nothing was paid. Try again in a moment.",
              "O banco está ocupado demais, e nada foi pago. Tente de novo em instantes.");
      default ->
          language
              .pick("The bank refused this: %s.", "O banco recusou: %s.")
              .formatted(Markup.verbatim(problem.code().name()));
    };
  }

  private static String after(Problem problem, String figure, long atMs) {
    return Markup.countdown(atMs + problem.figures().getOrDefault(figure, 0L));
  }
}
