package org.coinledger.routes;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.net.URLEncoder;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.coinledger.bank.Bank;
import org.coinledger.bills.Bill;
import org.coinledger.cards.Card;
import org.coinledger.cards.Scope;
import org.coinledger.http.Call;
import org.coinledger.http.Json;
import org.coinledger.http.Response;
import org.coinledger.http.Route;
import org.coinledger.logins.Username;
import org.coinledger.operations.Caller;
import org.coinledger.operations.LedgerRow;
import org.coinledger.problems.Code;

/** A bill in any stage, for the page that pays it and the shop that waits for it. */
final class CheckoutRoutes {
  private final Bank bank;

  CheckoutRoutes(Bank bank) {
    this.bank = bank;
  }

  List<Route> routes() {
    return List.of(
        Route.get("/api/bills/:billId", this::show),
        Route.delete("/api/bills/:billId", this::withdraw).taking(),
        Route.get("/api/admin/bills/:billId", call -> Response.ok(inFull(call, bill(call)))));
  }

  /** The page that pays a bill. */
  static String url(Call call, String billId) {
    return call.publicUrl() + "/#/bill?id=" + URLEncoder.encode(billId, UTF_8);
  }

  private Response show(Call call) {
    long waitMs = OperationRoutes.waitMs(call);
    Optional<Caller> caller = call.optionalCaller();
    Bill bill = bill(call);
    if (waitMs > 0 && bill.payableAt(bank.nowMs())) {
      String holder =
          caller
              .map(known -> "account/" + known.account())
              .orElse("address/" + call.origin().network());
      bill =
          bank.pipeline()
              .watcher()
              .longPoll(
                  holder, waitMs, () -> bill(call), latest -> !latest.payableAt(bank.nowMs()));
    }
    return Response.ok(
        caller.isPresent() && isShop(caller.get(), bill) ? inFull(call, bill) : view(call, bill));
  }

  private Response withdraw(Call call) {
    Bill bill = bank.bills().withdraw(call.caller(), id(call));
    return Response.ok(Json.success().setAll(view(call, bill)));
  }

  private Bill bill(Call call) {
    return bank.bills()
        .find(id(call))
        .orElseThrow(() -> Code.BILL_NOT_FOUND.because("There is no bill with this id."));
  }

  private String id(Call call) {
    return bank.bills().idOf(call.parameter("billId"));
  }

  private static boolean isShop(Caller caller, Bill bill) {
    Card card = caller.card();
    return caller.account().equals(bill.to())
        && (card == null || card.allows(Scope.HISTORY) || card.use().equals(bill.filing().card()));
  }

  private ObjectNode inFull(Call call, Bill bill) {
    return view(call, bill)
        .put("fromId", Objects.toString(bill.from(), null))
        .put("reference", bill.checkout().reference());
  }

  private ObjectNode view(Call call, Bill bill) {
    return Json.object()
        .put("billId", bill.id())
        .put("status", bill.stageAt(bank.nowMs()).name().toLowerCase(Locale.ROOT))
        .put("amount", bill.amount().toString())
        .put("toId", bill.to().value())
        .put("toName", bank.credentials().nameOf(bill.to()).map(Username::value).orElse(null))
        .put("memo", bill.checkout().memo())
        .put(
            "txId",
            bill.paidBy() == null
                ? null
                : bank.history().find(bill.paidBy().value()).map(LedgerRow::id).orElse(null))
        .put("returnUrl", bill.checkout().returnUrl())
        .put("url", url(call, bill.id()))
        .put("expiresAt", Json.date(bill.time().expiresAtMs()));
  }
}
