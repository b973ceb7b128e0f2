package org.coinledger.routes;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.coinledger.accounts.AccountId;
import org.coinledger.accounts.Audit;
import org.coinledger.admin.AdminAction;
import org.coinledger.admin.Role;
import org.coinledger.bank.Bank;
import org.coinledger.http.Call;
import org.coinledger.http.Json;
import org.coinledger.http.Response;
import org.coinledger.http.Route;
import org.coinledger.logins.Username;
import org.coinledger.operations.Caller;
import org.coinledger.operations.Operation;
import org.coinledger.operations.Operations;
import org.coinledger.operations.State;
import org.coinledger.operations.TxId;
import org.coinledger.problems.Code;
import org.coinledger.store.Page;
import org.coinledger.store.Slice;

/** The operator's view of the ledger and of everyone's operations. */
final class AdminRoutes {
  private final Bank bank;

  AdminRoutes(Bank bank) {
    this.bank = bank;
  }

  List<Route> routes() {
    return List.of(
        Route.get("/api/admin/audit", call -> Response.ok(Json.tree(Audit.of(bank.database())))),
        Route.get("/api/admin/log", this::log),
        Route.get("/api/admin/tx/:txid", new HistoryRoutes(bank.history())::showToOperator),
        Route.get("/api/admin/operations", this::operations),
        Route.get("/api/admin/operations/:txId", this::operation),
        Route.post(
                "/api/admin/operations/:txId/promote",
                call ->
                    OperationRoutes.changed(bank.accountActions().promote(id(call), call.sign())))
            .taking("reason")
            .openTo(Role.MODERATOR),
        Route.delete(
                "/api/admin/operations/:txId",
                call ->
                    OperationRoutes.changed(bank.accountActions().cancel(id(call), call.sign())))
            .taking("reason")
            .openTo(Role.MODERATOR));
  }

  private Response operations(Call call) {
    Page page = call.pageOrCursor(Operations.PAGE_SIZE);
    List<State> states = OperationRoutes.states(call);
    Optional<Caller> owner =
        call.query("account").map(id -> new Caller(new AccountId(Call.id(id)), null));
    if (owner.isEmpty() && states.size() > 1) {
      throw Code.MISSING_FIELD.because("state or account is required.");
    }
    return OperationRoutes.pageOf(
        owner.isPresent()
            ? bank.operations().slice(owner.get(), states, page)
            : bank.operations().slice(states.get(0), page),
        page);
  }

  private Response operation(Call call) {
    Operation operation =
        bank.history().operation(call.parameter("txId")).orElseThrow(Operations::notFound);
    return Response.ok(OperationViews.detail(operation, bank.operations()));
  }

  private Response log(Call call) {
    Page page = call.pageOrCursor(Operations.PAGE_SIZE);
    Slice<AdminAction> actions = bank.adminLog().list(page);
    Map<AccountId, Username> names =
        bank.credentials()
            .namesOf(actions.items().stream().flatMap(AdminLogViews::accounts).toList());
    return Response.ok(
        Json.slice("actions", actions, action -> AdminLogViews.of(action, names))
            .put("page", page.number()));
  }

  private static TxId id(Call call) {
    return new TxId(call.parameter("txId"));
  }
}
