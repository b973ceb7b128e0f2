package org.coinledger.routes;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.coinledger.accounts.Account;
import org.coinledger.accounts.AccountId;
import org.coinledger.bank.Bank;
import org.coinledger.cards.Scope;
import org.coinledger.holds.ReleaseHold;
import org.coinledger.http.Call;
import org.coinledger.http.Fields;
import org.coinledger.http.Response;
import org.coinledger.http.Route;
import org.coinledger.money.Amount;
import org.coinledger.operations.Caller;
import org.coinledger.operations.Operation;
import org.coinledger.refunds.Refund;
import org.coinledger.refunds.Reversal;
import org.coinledger.time.Later;
import org.coinledger.transfers.Burn;
import org.coinledger.transfers.Mint;
import org.coinledger.transfers.Transfer;
import org.jspecify.annotations.Nullable;

/** Refunds, and an operator's ways of moving money. */
final class CorrectionRoutes {
  private final Bank bank;
  private final Payments payments;

  CorrectionRoutes(Bank bank) {
    this.bank = bank;
    payments = new Payments(bank);
  }

  List<Route> routes() {
    return List.of(
        PaymentOptions.strictly(
            Route.payment("/api/tx/:txid/refund", this::refund), "amount", "memo"),
        Route.payment("/api/admin/mint", this::mint),
        PaymentOptions.strictly(
            Route.payment("/api/admin/burn", this::burn), "fromId", "amount", "reason"),
        PaymentOptions.strictly(
            Route.payment("/api/admin/tx/:txid/reverse", this::reverse), "amount", "reason"),
        PaymentOptions.strictly(
            Route.payment("/api/admin/holds/:holdId/release", this::release), "reason"));
  }

  private Later<Response> refund(Call call) {
    Caller payee = call.caller().require(Scope.PAY);
    Operation paid = HistoryRoutes.payment(bank.history(), call);
    Refund refund =
        new Refund(
            paid.id(), paid.row().orElseThrow().id(), part(call), TransferRoutes.memo(call.body()));
    return payments.run(call, payee, refund, Payments::withRow);
  }

  private Later<Response> mint(Call call) {
    Transfer asked = TransferRoutes.transfer(call, call.body());
    return payments.runForOperator(
        call,
        new Mint(asked.to(), asked.amount(), asked.memo(), call.sign()),
        Payments::withIdAndDate);
  }

  private Later<Response> burn(Call call) {
    Fields body = call.body();
    // An imported account may have any text for an id.
    AccountId from =
        body.raw("fromId")
            .filter(JsonNode::isTextual)
            .map(id -> new AccountId(Call.id(id.asText())))
            .filter(id -> bank.database().find(Account.KIND.ref(id)).isPresent())
            .orElseGet(() -> call.recipient(body, "fromId"));
    return payments.runForOperator(
        call, new Burn(from, body.amount("amount"), call.sign()), Payments::withRow);
  }

  private Later<Response> reverse(Call call) {
    Operation paid = HistoryRoutes.payment(bank.history(), call);
    return payments.runForOperator(
        call,
        new Reversal(paid.id(), paid.row().orElseThrow().id(), part(call), call.sign()),
        Payments::withRow);
  }

  private Later<Response> release(Call call) {
    return payments.runForOperator(
        call, ReleaseHold.of(call.parameter("holdId"), call.sign()), Payments::withRow);
  }

  private static @Nullable Amount part(Call call) {
    return call.body().optionalAmount("amount").orElse(null);
  }
}
