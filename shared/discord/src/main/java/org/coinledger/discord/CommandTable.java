package org.coinledger.discord;

import java.util.Optional;
import org.coinledger.bank.Bank;

/** Every command, button and form, and what serves it. */
final class CommandTable {
  private final PaymentCommands paying;
  private final BillCommands billing;
  private final AccountCommands account;
  private final ListCommands lists;
  private final LookupCommands inquiries;

  CommandTable(Bank bank, FollowUps followUps) {
    PaymentSubmitter submitter = new PaymentSubmitter(bank, followUps);
    paying = new PaymentCommands(bank, submitter);
    billing = new BillCommands(bank, submitter);
    account = new AccountCommands(bank);
    lists = new ListCommands(bank);
    inquiries = new LookupCommands(bank, billing);
  }

  Reply serve(InteractionContext context) {
    String name = context.interaction().name();
    Optional<Reply> reply =
        switch (context.interaction().type()) {
          case COMMAND -> SlashCommand.named(name).map(command -> command(context, command));
          case BUTTON ->
              Button.Action.of(name).map(action -> click(context, action, Button.argumentOf(name)));
          case FORM -> Atm.keyOf(name).map(key -> paying.pay(context, key));
        };
    return reply.orElseThrow(
        () ->
            context.mistake(
                "The bank does not know this command or button. See /help.",
                "O banco não conhece este comando ou botão. Veja /ajuda."));
  }

  private Reply command(InteractionContext context, SlashCommand command) {
    String page = context.interaction().input(Option.PAGE).orElse("1");
    return switch (command) {
      case BAL -> account.balance(context);
      case CLAIM -> paying.claim(context);
      case PAY -> paying.pay(context, context.interaction().id());
      case BILL -> billing.post(context);
      case PAYBILL -> billing.pay(context, context.code(Option.ID));
      case BILLS -> lists.bills(context, page);
      case HISTORY -> lists.history(context, page);
      case CHECK -> inquiries.check(context);
      case RANK -> lists.rank(context, page);
      case GLOBAL -> inquiries.global(context);
      case CARD -> account.card(context);
      case CARDRESET -> account.resetCard(context);
      case BACKUP -> account.backup(context);
      case RESTORE -> paying.restore(context);
      case LOGIN, USER -> account.login(context);
      case NOTIFY -> account.notifications(context);
      case ATM, SET -> Atm.panel(context);
      case HELP -> Reply.privately(SlashCommand.help(context.language()));
      case AJUDA -> Reply.privately(SlashCommand.help(Language.PORTUGUESE));
    };
  }

  private Reply click(InteractionContext context, Button.Action action, String argument) {
    return switch (action) {
      case BALANCE -> account.balance(context);
      case CLAIM -> paying.claim(context);
      case PAY -> Atm.form(context);
      case PAY_BILL -> billing.pay(context, argument);
      case CANCEL_BILL -> billing.cancel(context, argument);
      case SHOW_BILL -> billing.show(context, argument);
      case BILLS -> lists.bills(context, argument);
      case HISTORY -> lists.history(context, argument);
      case RANK -> lists.rank(context, argument);
    };
  }
}
