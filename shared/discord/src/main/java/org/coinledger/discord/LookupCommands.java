package org.coinledger.discord;

import java.util.Optional;
import java.util.stream.Stream;
import org.coinledger.accounts.Movement;
import org.coinledger.accounts.Totals;
import org.coinledger.bank.Bank;
import org.coinledger.events.Happenings;
import org.coinledger.operations.Caller;
import org.coinledger.operations.LedgerRow;
import org.coinledger.operations.Operation;
import org.coinledger.operations.TxId;

/** Questions about one payment, and about the whole bank. */
record LookupCommands(Bank bank, BillCommands billing) {
  Reply check(InteractionContext context) {
    String id = context.code(Option.ID);
    Optional<Operation> paid =
        bank.history().operation(id).filter(found -> found.row().isPresent());
    if (paid.isPresent()) {
      return Reply.privately(row(context, paid.get()));
    }
    if (bank.bills().find(bank.bills().idOf(id)).isPresent()) {
      return billing.show(context, id);
    }
    Operation own = bank.operations().get(new Caller(context.user(), null), new TxId(id));
    return Reply.privately(new PaymentTexts(bank, context.language()).of(own));
  }

  Reply global(InteractionContext context) {
    Language language = context.language();
    Totals totals = bank.statistics().totals();
    return Reply.privately(
        context
            .pick(
                """
                In circulation: %s
                Accounts: %s
                Open bills: %s
                Claims so far: %s
                A claim pays %s.\
                """,
                """
                Em circulação: %s
                Contas: %s
                Cobranças em aberto: %s
                Resgates até agora: %s
                Um resgate paga %s.\
                """)
            .formatted(
                Amounts.show(totals.mintedSats(), language),
                language.count(totals.accounts()),
                language.count(totals.openBills()),
                language.count(totals.claims()),
                Amounts.show(bank.faucet().amount(), language)));
  }

  /** Anybody may look a payment up, but only its parties see more than the public route shows. */
  private String row(InteractionContext context, Operation paid) {
    LedgerRow row = paid.row().orElseThrow();
    Movement movement = row.movement();
    boolean party = movement.postingOf(context.user()).isPresent();
    Names names =
        Names.of(
            bank,
            party ? Stream.of(movement.sender(), movement.recipient()) : Stream.empty(),
            context.language());
    return context
            .pick("%s went from %s to %s on %s.", "%s foram de %s para %s em %s.")
            .formatted(
                Amounts.show(movement.amount(), context.language()),
                names.full(movement.sender()),
                names.full(movement.recipient()),
                Markup.time(movement.atMs()))
        + Markup.memo(
            party ? Happenings.noteFor(paid, context.user()).memo() : null, context.language())
        + PaymentTexts.id(row.id());
  }
}
