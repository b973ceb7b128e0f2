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
record OwnAccount(Bank bank) {
  private static final Allowance LINKS = Allowance.perHour(20);

  /** Outlasts a request's signature. */
  private static final Allowance ONCE = new Allowance(15 * Millis.MINUTE, 1);

  Reply balance(Visit visit) {
    Account account = bank.account(visit.user());
    List<String> lines = new ArrayList<>();
    lines.add(
        visit
            .pick("You have %s.", "Você tem %s.")
            .formatted(Amounts.show(account.balance(), visit.language())));
    if (!account.held().isZero()) {
      lines.add(
          visit
              .pick("Another %s are on hold.", "Outras %s estão reservadas.")
              .formatted(Amounts.show(account.held(), visit.language())));
    }
    if (account.isFrozen()) {
      lines.add(
          visit.pick("An operator has frozen your account.", "Um operador congelou a sua conta."));
    }
    lines.add(visit.pick("Account: ", "Conta: ") + Markup.verbatim(account.id().value()));
    return Reply.privately(String.join("\n", lines));
  }

  Reply card(Visit visit) {
    return card(visit, visit.pick("Your card: ", "Seu cartão: "));
  }

  Reply resetCard(Visit visit) {
    visit.beginChange(
        visit.pick(
            "The bank is slow. See /card for whether your card is a new one.",
            "O banco está lento. Veja em /card se o seu cartão é novo."));
    bank.database()
        .update(
            tx -> {
              if (ONCE.take(tx, "discord-reset/" + visit.interaction().id()) == 0) {
                bank.cards().replaceMain(tx, visit.user());
              }
            });
    return card(
        visit,
        visit.pick(
            "The old card no longer works. Your new one: ",
            "O cartão antigo não funciona mais. O novo: "));
  }

  Reply backup(Visit visit) {
    bank.backups().topUp(visit.user());
    List<String> codes = bank.backups().codesOf(visit.user());
    if (codes.isEmpty()) {
      throw visit.mistake(
          "Your account is empty, so there is nothing to back up.",
          "A sua conta está vazia, então não há o que guardar.");
    }
    return Reply.privately(
        visit.pick(
                "Keep these codes outside Discord. With /restore, each one moves your whole balance"
                    + " to whoever has it.",
                "Guarde estes códigos fora do Discord. Com /restore, cada um transfere todo o seu"
                    + " saldo para quem o tiver.")
            + codes.stream().map(code -> "\n" + secret(code)).collect(Collectors.joining()));
  }

  Reply login(Visit visit) {
    LoginLinks.Ticket ticket =
        bank.loginLinks()
            .issue(
                visit.user(),
                tx ->
                    LINKS.takeOrRefuse(
                        tx, "discord-links/" + visit.user(), "Too many login links."));
    return Reply.privately(
        visit
                .pick(
                    "This link opens your wallet. It works once, and expires %s. Give it to"
                        + " nobody.",
                    "Este link abre a sua carteira. Ele vale uma vez, e expira %s. Não o passe a"
                        + " ninguém.")
                .formatted(Markup.countdown(ticket.expiresAtMs()))
            + "\n"
            + Markup.link(ticket.url(visit.publicUrl())));
  }

  /** Without the option it only says how things stand. */
  Reply notifications(Visit visit) {
    Optional<Boolean> wanted = visit.interaction().input(Option.ON).map(Boolean::valueOf);
    boolean on =
        bank.database()
            .transact(
                tx -> {
                  if (wanted.orElse(false)) {
                    DirectMessages.subscribe(tx, visit.user(), visit.language());
                  } else if (wanted.isPresent()) {
                    DirectMessages.unsubscribe(tx, visit.user());
                  }
                  return DirectMessages.languageOf(tx, visit.user()).isPresent();
                });
    return Reply.privately(
        on
            ? visit.pick(
                "Direct messages are on: when you are paid or billed, and when coins leave your"
                    + " account from outside Discord. Your privacy settings must allow them.",
                "As mensagens diretas estão ligadas: quando você recebe ou é cobrado, e quando saem"
                    + " moedas da sua conta fora do Discord. Suas opções de privacidade precisam"
                    + " permiti-las.")
            : visit.pick("Direct messages are off.", "As mensagens diretas estão desligadas."));
  }

  private Reply card(Visit visit, String lead) {
    return Reply.privately(
        lead
            + secret(bank.cards().mainCode(visit.user()))
            + "\n"
            + visit.pick(
                "Whoever has this code can spend your coins.",
                "Quem tiver este código pode gastar as suas moedas."));
  }

  /** Hidden until it is clicked, for a user who shares a screen. */
  private static String secret(String code) {
    return "||" + Markup.verbatim(code) + "||";
  }
}
