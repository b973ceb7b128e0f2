package org.coinledger.discord;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.coinledger.accounts.Account;
import org.coinledger.accounts.AccountId;
import org.coinledger.bank.Bank;
import org.coinledger.faucet.Claim;
import org.coinledger.http.Call;
import org.coinledger.logins.Username;
import org.coinledger.money.Amount;
import org.coinledger.problems.Code;
import org.coinledger.problems.Rejection;
import org.coinledger.text.Line;
import org.coinledger.text.Pasted;
import org.coinledger.transfers.Transfer;
import org.jspecify.annotations.Nullable;

/** Paying, claiming and restoring. */
record PaymentCommands(Bank bank, PaymentSubmitter submitter) {
  private static final Pattern MENTION = Pattern.compile("<@!?([1-9][0-9]{0,19})>");

  Reply pay(InteractionContext context, String key) {
    return submitter.run(
        context,
        key,
        new Transfer(payee(context), amount(context), memo(context)),
        Optional::empty);
  }

  Reply claim(InteractionContext context) {
    return submitter.run(context, new Claim(bank.faucet()));
  }

  Reply restore(InteractionContext context) {
    return submitter.run(context, bank.backups().restoreCommand(context.code(Option.CODE)));
  }

  static Amount amount(InteractionContext context) {
    return Amounts.parse(context.interaction().input(Option.AMOUNT).orElse(""), context.language());
  }

  static @Nullable String memo(InteractionContext context) {
    try {
      return context
          .interaction()
          .input(Option.MEMO)
          .flatMap(text -> Line.parse("memo", text, Line.MAX_MEMO_LENGTH))
          .orElse(null);
    } catch (Rejection unfit) {
      throw context.mistake(
          "The memo must be one line of at most 140 printable characters.",
          "A nota deve ser uma linha de no máximo 140 caracteres imprimíveis.");
    }
  }

  static Optional<AccountId> chosenUser(InteractionContext context) {
    return context.interaction().input(Option.USER).map(id -> user(context, id));
  }

  private static AccountId user(InteractionContext context, String id) {
    if (!Interaction.isId(id) || context.interaction().bots().contains(id)) {
      throw context.mistake(
          "Choose a person. A bot cannot use the bank's commands.",
          "Escolha uma pessoa. Um bot não pode usar os comandos do banco.");
    }
    return new AccountId(id);
  }

  private AccountId payee(InteractionContext context) {
    List<AccountId> named =
        Stream.of(
                chosenUser(context),
                context
                    .interaction()
                    .input(Option.ACCOUNT)
                    .map(text -> account(context, Pasted.trim(text))))
            .flatMap(Optional::stream)
            .distinct()
            .toList();
    if (named.size() != 1) {
      throw context.mistake(
          "Name one payee: a user or an account.",
          "Indique um só destinatário: um usuário ou uma conta.");
    }
    return named.get(0);
  }

  /** A typed id opens no account, so that a slip loses nothing. */
  private AccountId account(InteractionContext context, String text) {
    Matcher mention = MENTION.matcher(text);
    if (mention.matches()) {
      return user(context, mention.group(1));
    }
    AccountId id = new AccountId(Call.id(text));
    boolean exists =
        !id.equals(AccountId.SYSTEM) && bank.database().find(Account.KIND.ref(id)).isPresent();
    // Or somebody could take a user's id as a name, and be paid in the user's place.
    if (Names.mayBeAUser(text)) {
      if (!exists) {
        throw Code.ACCOUNT_NOT_FOUND.because("No account has this id.");
      }
      return id;
    }
    Username name = new Username(text);
    if (!exists) {
      return bank.credentials().accountOf("account", name);
    }
    if (bank.credentials().holdersOf(name).stream().anyMatch(holder -> !holder.equals(id))) {
      throw context.mistake(
          "That is one account's id and another's name. Pay it from the wallet.",
          "Isso é o id de uma conta e o nome de outra. Pague pela carteira.");
    }
    return id;
  }
}
