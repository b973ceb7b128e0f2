package org.coinledger.discord;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coinledger.accounts.AccountId;
import org.coinledger.accounts.Movement;
import org.coinledger.bank.Bank;
import org.coinledger.bills.Bill;
import org.coinledger.events.Happenings;
import org.coinledger.history.HistoryFilter;
import org.coinledger.holds.PlaceHold;
import org.coinledger.holds.ReleaseHold;
import org.coinledger.operations.Command;
import org.coinledger.operations.LedgerRow;
import org.coinledger.operations.Operation;
import org.coinledger.statistics.Leader;
import org.coinledger.statistics.Standing;
import org.coinledger.store.Page;
import org.coinledger.store.Slice;
import org.coinledger.text.Line;
import org.jspecify.annotations.Nullable;

/** History, bills and the rank, a page at a time. Sizes and cuts keep a page within a message. */
record ListCommands(Bank bank) {
  static final int MAX_PAGE = 200;

  private static final int PAGE_SIZE = 5;
  private static final int RANK_PAGE_SIZE = 10;
  private static final int BILL_MEMO_LENGTH = 40;

  Reply history(InteractionContext context, String pageText) {
    Page page = page(context, pageText, PAGE_SIZE);
    Slice<Operation> slice =
        bank.history().search(context.user(), new HistoryFilter(null, null, null, null), page);
    Names names =
        Names.of(
            bank,
            slice.items().stream().map(paid -> otherParty(context, paid)),
            context.language());
    List<String> lines = slice.items().stream().map(paid -> row(context, paid, names)).toList();
    return show(
        context,
        context.pick("Your payments", "Seus pagamentos"),
        page,
        lines,
        List.of(arrows(context, Button.Action.HISTORY, page, slice.next() != null)));
  }

  Reply bills(InteractionContext context, String pageText) {
    Page page = page(context, pageText, PAGE_SIZE);
    List<Bill> owed = bank.bills().owedBy(context.user(), page);
    List<Bill> due = bank.bills().owedTo(context.user(), page);
    List<Bill> bills = Stream.concat(owed.stream(), due.stream()).distinct().toList();
    Names names =
        Names.of(
            bank,
            bills.stream()
                .flatMap(
                    bill -> Stream.concat(Stream.of(bill.to()), Stream.ofNullable(bill.from()))),
            context.language());
    List<String> lines = new ArrayList<>();
    List<Button> openers = new ArrayList<>();
    for (Bill bill : bills) {
      String number = Integer.toString(lines.size() + 1);
      lines.add("**" + number + ".** " + row(context, bill, names));
      Optional.of(new Button(number, Button.Action.SHOW_BILL, bill.id()))
          .filter(Button::fits)
          .ifPresent(openers::add);
    }
    Page next = new Page(page.number() + 1, PAGE_SIZE);
    boolean more =
        !bank.bills().owedBy(context.user(), next).isEmpty()
            || !bank.bills().owedTo(context.user(), next).isEmpty();
    return show(
        context,
        context.pick("Your open bills", "Suas cobranças em aberto"),
        page,
        lines,
        List.of(
            openers.stream().limit(PAGE_SIZE).toList(),
            openers.stream().skip(PAGE_SIZE).toList(),
            arrows(context, Button.Action.BILLS, page, more)));
  }

  Reply rank(InteractionContext context, String pageText) {
    Page page = page(context, pageText, RANK_PAGE_SIZE);
    List<Standing> top = bank.statistics().leaders().stream().map(Leader::standing).toList();
    Names names = Names.of(bank, top.stream().map(Standing::account), context.language());
    List<String> lines =
        IntStream.range(page.end() - page.size(), Math.min(page.end(), top.size()))
            .mapToObj(
                i ->
                    "**"
                        + (i + 1)
                        + ".** "
                        + names.brief(top.get(i).account())
                        + " "
                        + Amounts.show(top.get(i).balance(), context.language()))
            .toList();
    return show(
        context,
        context.pick("The richest accounts", "As contas mais ricas"),
        page,
        lines,
        List.of(arrows(context, Button.Action.RANK, page, top.size() > page.end())));
  }

  private static String row(InteractionContext context, Operation paid, Names names) {
    LedgerRow row = paid.row().orElseThrow();
    Movement movement = row.movement();
    return wording(context, paid)
            .formatted(
                Markup.time(movement.atMs()),
                Amounts.show(movement.amount(), context.language()),
                names.brief(otherParty(context, paid)))
        + memo(Happenings.noteFor(paid, context.user()).memo(), Line.MAX_MEMO_LENGTH)
        + "\n-# "
        + Markup.verbatim(row.id());
  }

  /** Takes the time, the amount and the other party. */
  private static String wording(InteractionContext context, Operation paid) {
    Command command = paid.order().command();
    if (command instanceof PlaceHold) {
      return context.pick("%s Put %s on hold for %s", "%s Reservou %s para %s");
    }
    if (command instanceof ReleaseHold) {
      return context.pick("%s Got %s back from a hold", "%s Recebeu %s de volta de uma reserva");
    }
    return paid.row().orElseThrow().movement().sender().equals(context.user())
        ? context.pick("%s Paid %s to %s", "%s Pagou %s para %s")
        : context.pick("%s Received %s from %s", "%s Recebeu %s de %s");
  }

  private static String row(InteractionContext context, Bill bill, Names names) {
    String amount = Amounts.show(bill.amount(), context.language());
    AccountId debtor = bill.from();
    String line =
        bill.to().equals(context.user())
            ? context
                .pick("Receive %s from %s", "Receber %s de %s")
                .formatted(
                    amount,
                    debtor == null ? context.pick("anybody", "qualquer um") : names.brief(debtor))
            : context
                .pick("Pay %s to %s", "Pagar %s para %s")
                .formatted(amount, names.brief(bill.to()));
    return line
        + memo(bill.checkout().memo(), BILL_MEMO_LENGTH)
        + "\n-# "
        + Markup.verbatim(bill.id());
  }

  private static String memo(@Nullable String memo, int maxLength) {
    return memo == null ? "" : ": " + Markup.verbatim(memo, maxLength);
  }

  private static AccountId otherParty(InteractionContext context, Operation paid) {
    if (paid.order().command() instanceof PlaceHold hold) {
      return hold.to();
    }
    Movement movement = paid.row().orElseThrow().movement();
    return movement.sender().equals(context.user()) ? movement.recipient() : movement.sender();
  }

  private static Page page(InteractionContext context, String text, int size) {
    if (!text.matches("[1-9][0-9]{0,2}") || Integer.parseInt(text) > MAX_PAGE) {
      throw RefusalTexts.worded(
          context
              .pick("The page must be from 1 to %d.", "A página deve ser de 1 a %d.")
              .formatted(MAX_PAGE));
    }
    return new Page(Integer.parseInt(text), size);
  }

  private static List<Button> arrows(
      InteractionContext context, Button.Action list, Page page, boolean more) {
    int number = page.number();
    return number == 1 && !more
        ? List.of()
        : List.of(
            new Button(
                context.pick("Previous", "Anterior"),
                list,
                Integer.toString(number - 1),
                number > 1),
            new Button(
                context.pick("Next", "Próxima"),
                list,
                Integer.toString(number + 1),
                more && number < MAX_PAGE));
  }

  /** A page replaces only a message that nobody else sees. */
  private static Reply show(
      InteractionContext context,
      String title,
      Page page,
      List<String> lines,
      List<List<Button>> buttons) {
    String heading =
        context.pick("**%s**, page %d", "**%s**, página %d").formatted(title, page.number());
    String body =
        lines.isEmpty()
            ? context.pick("There is nothing here.", "Não há nada aqui.")
            : String.join("\n", lines);
    Message message = new Message(heading + "\n" + body, buttons);
    return context.interaction().onPrivateMessage()
        ? Reply.inPlace(message)
        : Reply.privately(message);
  }
}
