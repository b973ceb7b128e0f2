package org.coinledger.discord;

import java.util.Optional;
import org.coinledger.bank.Bank;

/** Every command, button and form, and what serves it. */
final class Menu {
  private final Paying paying;
  private final Billing billing;
  private final OwnAccount account;
  private final Lists lists;
  private final Inquiries inquiries;

  Menu(Bank bank, FollowUps followUps) {
    Teller teller = new Teller(bank, followUps);
    paying = new Paying(bank, teller);
    billing = new Billing(bank, teller);
    account = new OwnAccount(bank);
    lists = new Lists(bank);
    inquiries = new Inquiries(bank, billing);
  }

  Reply serve(Visit visit) {
    String name = visit.interaction().name();
    Optional<Reply> reply =
        switch (visit.interaction().type()) {
          case COMMAND -> SlashCommand.named(name).map(command -> command(visit, command));
          case BUTTON ->
              Button.Action.of(name).map(action -> click(visit, action, Button.argumentOf(name)));
          case FORM -> Atm.keyOf(name).map(key -> paying.pay(visit, key));
        };
    return reply.orElseThrow(
        () ->
            visit.mistake(
                "The bank does not know this command or button. See /help.",
                "O banco não conhece este comando ou botão. Veja /ajuda."));
  }

  private Reply command(Visit visit, SlashCommand command) {
    String page = visit.interaction().input(Option.PAGE).orElse("1");
    return switch (command) {
      case BAL -> account.balance(visit);
      case CLAIM -> paying.claim(visit);
      case PAY -> paying.pay(visit, visit.interaction().id());
      case BILL -> billing.post(visit);
      case PAYBILL -> billing.pay(visit, visit.code(Option.ID));
      case BILLS -> lists.bills(visit, page);
      case HISTORY -> lists.history(visit, page);
      case CHECK -> inquiries.check(visit);
      case RANK -> lists.rank(visit, page);
      case GLOBAL -> inquiries.global(visit);
      case CARD -> account.card(visit);
      case CARDRESET -> account.resetCard(visit);
      case BACKUP -> account.backup(visit);
      case RESTORE -> paying.restore(visit);
      case LOGIN, USER -> account.login(visit);
      case NOTIFY -> account.notifications(visit);
      case ATM, SET -> Atm.panel(visit);
      case HELP -> Reply.privately(SlashCommand.help(visit.language()));
      case AJUDA -> Reply.privately(SlashCommand.help(Language.PORTUGUESE));
    };
  }

  private Reply click(Visit visit, Button.Action action, String argument) {
    return switch (action) {
      case BALANCE -> account.balance(visit);
      case CLAIM -> paying.claim(visit);
      case PAY -> Atm.form(visit);
      case PAY_BILL -> billing.pay(visit, argument);
      case CANCEL_BILL -> billing.cancel(visit, argument);
      case SHOW_BILL -> billing.show(visit, argument);
      case BILLS -> lists.bills(visit, argument);
      case HISTORY -> lists.history(visit, argument);
      case RANK -> lists.rank(visit, argument);
    };
  }
}
