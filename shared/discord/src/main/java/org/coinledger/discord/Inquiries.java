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
record Inquiries(Bank bank, Billing billing) {
  Reply check(Visit visit) {
    String id = visit.code(Option.ID);
    Optional<Operation> paid =
        bank.history().operation(id).filter(found -> found.row().isPresent());
    if (paid.isPresent()) {
      return Reply.privately(row(visit, paid.get()));
    }
    if (bank.bills().find(bank.bills().idOf(id)).isPresent()) {
      return billing.show(visit, id);
    }
    Operation own = bank.operations().get(new Caller(visit.user(), null), new TxId(id));
    return Reply.privately(new Receipts(bank, visit.language()).of(own));
  }

  Reply global(Visit visit) {
    Language language = visit.language();
    Totals totals = bank.statistics().totals();
    return Reply.privately(
        visit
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
  private String row(Visit visit, Operation paid) {
    LedgerRow row = paid.row().orElseThrow();
    Movement movement = row.movement();
    boolean party = movement.postingOf(visit.user()).isPresent();
    Names names =
        Names.of(
            bank,
            party ? Stream.of(movement.sender(), movement.recipient()) : Stream.empty(),
            visit.language());
    return visit
            .pick("%s went from %s to %s on %s.", "%s foram de %s para %s em %s.")
            .formatted(
                Amounts.show(movement.amount(), visit.language()),
                names.full(movement.sender()),
                names.full(movement.recipient()),
                Markup.time(movement.atMs()))
        + Markup.memo(
            party ? Happenings.noteFor(paid, visit.user()).memo() : null, visit.language())
        + Receipts.id(row.id());
  }
}
