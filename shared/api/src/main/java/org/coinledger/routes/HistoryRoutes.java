package org.coinledger.routes;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.coinledger.accounts.AccountId;
import org.coinledger.accounts.Movement;
import org.coinledger.events.EventJson;
import org.coinledger.events.Happenings;
import org.coinledger.history.History;
import org.coinledger.history.HistoryFilter;
import org.coinledger.http.Call;
import org.coinledger.http.Json;
import org.coinledger.http.Response;
import org.coinledger.money.Amount;
import org.coinledger.operations.Command;
import org.coinledger.operations.LedgerRow;
import org.coinledger.operations.Operation;
import org.coinledger.operations.TxId;
import org.coinledger.problems.Code;
import org.coinledger.store.Page;
import org.coinledger.store.Slice;
import org.coinledger.time.Millis;
import org.coinledger.transfers.Transfer;

/** The ledger, by id and by account. */
final class HistoryRoutes {
  private static final int MAX_STATEMENT_ROWS = 5_000;

  private final History history;

  HistoryRoutes(History history) {
    this.history = history;
  }

  /** The operation behind the ledger row that the path names. */
  static Operation payment(History history, Call call) {
    return history
        .operation(call.parameter("txid"))
        .filter(operation -> operation.row().isPresent())
        .orElseThrow(() -> Code.INVALID_TRANSACTION.because("Transaction not found"));
  }

  /** Anyone may ask, so it shows no memo. */
  Response show(Call call) {
    LedgerRow row = payment(history, call).row().orElseThrow();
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

  Response showToOperator(Call call) {
    Operation paid = payment(history, call);
    ObjectNode row = view(paid, AccountId.SYSTEM, history.returned(List.of(paid)));
    return Response.ok(
        Json.success().put("operationId", paid.id().value()).set("transaction", row));
  }

  Response list(Call call) {
    AccountId account = call.reader().account();
    if (call.query("userId")
        .map(Call::id)
        .filter(asked -> !asked.equals(account.value()))
        .isPresent()) {
      throw Code.FORBIDDEN.because("userId must be the session's own account.");
    }
    if (call.query("with").isPresent()) {
      call.chargeSearch(account);
    }
    return Response.ok(page(call, account));
  }

  Response statement(Call call) {
    AccountId account = call.reader().account();
    call.chargeSearch(account);
    Slice<Operation> rows = history.search(account, filter(call), new Page(1, MAX_STATEMENT_ROWS));
    if (rows.next() != null) {
      throw Code.INVALID_FIELD.because(
          "A statement has at most "
              + MAX_STATEMENT_ROWS
              + " rows, or with `with` looks through "
              + Page.MAX_SEARCHED
              + ". Narrow it with since and until.");
    }
    return Response.text(
            "text/csv; charset=utf-8",
            StatementCsv.of(
                rows.items().stream()
                    .map(
                        row ->
                            view(row, account, Map.of()).put("kind", row.order().command().kind()))
                    .toList()))
        .with("Content-Disposition", "attachment; filename=\"statement.csv\"")
        .with("Cache-Control", "no-store");
  }

  ObjectNode page(Call call, AccountId account) {
    Page page = call.pageOrCursor(History.PAGE_SIZE);
    Slice<Operation> rows = history.search(account, filter(call), page);
    Map<TxId, Amount> returned = history.returned(rows.items());
    return Json.slice("transactions", rows, row -> view(row, account, returned))
        .put("page", page.number());
  }

  private static HistoryFilter filter(Call call) {
    return new HistoryFilter(
        call.query("with").map(id -> new AccountId(Call.id(id))).orElse(null),
        call.queryInstant("since", 0).orElse(null),
        call.queryInstant("until", Millis.DAY - 1).orElse(null),
        call.query("before").map(Call::id).orElse(null));
  }

  private static ObjectNode view(
      Operation operation, AccountId reader, Map<TxId, Amount> returned) {
    LedgerRow row = operation.row().orElseThrow();
    Movement movement = row.movement();
    Command command = operation.order().command();
    return Json.object()
        .put("id", row.id())
        .put("date", Json.date(movement.atMs()))
        .put("from_id", movement.sender().value())
        .put("to_id", movement.recipient().value())
        .put("amount", movement.amount().toString())
        .put("kind", command instanceof Transfer ? null : command.kind())
        .put("billId", Happenings.billId(operation))
        .put("refunded", Objects.toString(returned.get(operation.id()), null))
        .removeNulls()
        .setAll(EventJson.note(Happenings.noteFor(operation, reader)));
  }
}
