package org.coinledger.discord;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.coinledger.accounts.Account;
import org.coinledger.bank.Bank;
import org.coinledger.deliveries.Allowance;
import org.coinledger.logins.LoginLinks;
import org.coinledger.time.Millis;

/** A user's balance, secrets and choices. Every reply is private. */
record AccountCommands(Bank bank) {
  private static final Allowance LINKS = Allowance.perHour(20);

  /** Outlasts a request's signature. */
  private static final Allowance ONCE = new Allowance(15 * Millis.MINUTE, 1);

  Reply balance(InteractionContext context) {
    Account account = bank.account(context.user());
    List<String> lines = new ArrayList<>();
    lines.add(
        context
            .pick("You have %s.", "Você tem %s.")
            .formatted(Amounts.show(account.balance(), context.language())));
    if (!account.held().isZero()) {
      lines.add(
          context
              .pick("Another %s are on hold.", "Outras %s estão reservadas.")
              .formatted(Amounts.show(account.held(), context.language())));
    }
    if (account.isFrozen()) {
      lines.add(
          context.pick(
              "An operator has frozen your account.", "Um operador congelou a sua conta."));
    }
    lines.add(context.pick("Account: ", "Conta: ") + Markup.verbatim(account.id().value()));
    return Reply.privately(String.join("\n", lines));
  }

  Reply card(InteractionContext context) {
    return card(context, context.pick("Your card: ", "Seu cartão: "));
  }

  Reply resetCard(InteractionContext context) {
    context.beginChange(
        context.pick(
            "The bank is slow. See /card for whether your card is a new one.",
            "O banco está lento. Veja em /card se o seu cartão é novo."));
    bank.database()
        .update(
            tx -> {
              if (ONCE.take(tx, "discord-reset/" + context.interaction().id()) == 0) {
                bank.cards().replaceMain(tx, context.user());
              }
            });
    return card(
        context,
        context.pick(
            "The old card no longer works. Your new one: ",
            "O cartão antigo não funciona mais. O novo: "));
  }

  Reply backup(InteractionContext context) {
    bank.backups().topUp(context.user());
    List<String> codes = bank.backups().codesOf(context.user());
    if (codes.isEmpty()) {
      throw context.mistake(
          "Your account is empty, so there is nothing to back up.",
          "A sua conta está vazia, então não há o que guardar.");
    }
    return Reply.privately(
        context.pick(
                "Keep these codes outside Discord. With /restore, each one moves your whole balance"
                    + " to whoever has it.",
                "Guarde estes códigos fora do Discord. Com /restore, cada um transfere todo o seu"
                    + " saldo para quem o tiver.")
            + codes.stream().map(code -> "\n" + secret(code)).collect(Collectors.joining()));
  }

  Reply login(InteractionContext context) {
    LoginLinks.Ticket ticket =
        bank.loginLinks()
            .issue(
                context.user(),
                tx ->
                    LINKS.takeOrRefuse(
                        tx, "discord-links/" + context.user(), "Too many login links."));
    return Reply.privately(
        context
                .pick(
                    "This link opens your wallet. It works once, and expires %s. Give it to"
                        + " nobody.",
                    "Este link abre a sua carteira. Ele vale uma vez, e expira %s. Não o passe a"
                        + " ninguém.")
                .formatted(Markup.countdown(ticket.expiresAtMs()))
            + "\n"
            + Markup.link(ticket.url(context.publicUrl())));
  }

  /** Without the option it only says how things stand. */
  Reply notifications(InteractionContext context) {
    Optional<Boolean> wanted = context.interaction().input(Option.ON).map(Boolean::valueOf);
    boolean on =
        bank.database()
            .transact(
                tx -> {
                  if (wanted.orElse(false)) {
                    DirectMessages.subscribe(tx, context.user(), context.language());
                  } else if (wanted.isPresent()) {
                    DirectMessages.unsubscribe(tx, context.user());
                  }
                  return DirectMessages.languageOf(tx, context.user()).isPresent();
                });
    return Reply.privately(
        on
            ? context.pick(
                "Direct messages are on: when you are paid or billed, and when coins leave your"
                    + " account from outside Discord. Your privacy settings must allow them.",
                "As mensagens diretas estão ligadas: quando você recebe ou é cobrado, e quando saem"
                    + " moedas da sua conta fora do Discord. Suas opções de privacidade precisam"
                    + " permiti-las.")
            : context.pick("Direct messages are off.", "As mensagens diretas estão desligadas."));
  }

  private Reply card(InteractionContext context, String lead) {
    return Reply.privately(
        lead
            + secret(bank.cards().mainCode(context.user()))
            + "\n"
            + context.pick(
                "Whoever has this code can spend your coins.",
                "Quem tiver este código pode gastar as suas moedas."));
  }

  /** Hidden until it is clicked, for a user who shares a screen. */
  private static String secret(String code) {
    return "||" + Markup.verbatim(code) + "||";
  }
}
