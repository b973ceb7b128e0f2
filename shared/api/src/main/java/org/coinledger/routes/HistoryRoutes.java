package org.coinledger.routes;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.coinledger.accounts.AccountId;
import org.coinledger.accounts.Movement;
import org.coinledger.history.History;
import org.coinledger.http.Call;
import org.coinledger.http.Json;
import org.coinledger.http.Response;
import org.coinledger.operations.LedgerRow;
import org.coinledger.problems.Code;
import org.coinledger.store.Page;

/** The ledger, by id and by account. */
final class HistoryRoutes {
  private final History history;

  HistoryRoutes(History history) {
    this.history = history;
  }

  Response show(Call call) {
    LedgerRow row =
        history
            .find(call.parameter("txid"))
            .orElseThrow(() -> Code.INVALID_TRANSACTION.because("Transaction not found"));
    Movement movement = row.movement();
    ObjectNode view =
        Json.object()
            .put("id", row.id())
            .put("date", Json.date(movement.atMs()))
            .put("from", movement.sender().value())
            .put("to", movement.recipient().value())
            .put("amountSats", movement.amount().sats())
            .put("amountCoins", movement.amount().toString());
    return Response.ok(Json.success().set("tx", view));
  }

  Response list(Call call) {
    AccountId account = call.account();
    if (call.query("userId")
        .map(Call::id)
        .filter(asked -> !asked.equals(account.value()))
        .isPresent()) {
      throw Code.FORBIDDEN.because("userId must be the session's own account.");
    }
    return Response.ok(page(call, account));
  }

  ObjectNode page(Call call, AccountId account) {
    Page page = call.page(History.PAGE_SIZE);
    List<LedgerRow> rows =
        history.of(account, page, call.query("before").map(Call::id).orElse(null));
    ObjectNode body = Json.object().set("transactions", Json.array(rows, HistoryRoutes::view));
    return body.put("page", page.number());
  }

  private static ObjectNode view(LedgerRow row) {
    Movement movement = row.movement();
    return Json.object()
        .put("id", row.id())
        .put("date", Json.date(movement.atMs()))
        .put("from_id", movement.sender().value())
        .put("to_id", movement.recipient().value())
        .put("amount", movement.amount().toString());
  }
}
