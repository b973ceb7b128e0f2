package org.coinledger.routes;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Locale;
import org.coinledger.admin.OperatorToken;
import org.coinledger.admin.OperatorTokens;
import org.coinledger.admin.Role;
import org.coinledger.http.Call;
import org.coinledger.http.Json;
import org.coinledger.http.Response;
import org.coinledger.http.Route;
import org.coinledger.problems.Code;

/** Operators' named tokens. */
final class TokenRoutes {
  private final OperatorTokens tokens;

  TokenRoutes(OperatorTokens tokens) {
    this.tokens = tokens;
  }

  List<Route> routes() {
    return List.of(
        Route.get("/api/admin/me", TokenRoutes::me),
        Route.get(
            "/api/admin/tokens",
            call ->
                Response.ok(
                    Json.object().set("tokens", Json.array(tokens.list(), TokenRoutes::view)))),
        Route.post("/api/admin/tokens", this::issue).taking("name", "role", "reason"),
        Route.delete("/api/admin/tokens/:id", this::revoke).taking("reason"));
  }

  private static Response me(Call call) {
    return Response.ok(
        Json.object()
            .put("name", call.operator().name())
            .put("role", call.operator().role().label()));
  }

  private Response issue(Call call) {
    String name = CardTerms.label(call.body(), "name");
    String role =
        call.body()
            .choice("role", "viewer", "moderator", "owner")
            .orElseThrow(() -> Code.MISSING_FIELD.because("role is required."));
    OperatorTokens.Issued issued =
        tokens.issue(name, Role.valueOf(role.toUpperCase(Locale.ROOT)), call.sign());
    return Response.ok(Json.success().put("token", issued.secret()).setAll(view(issued.token())));
  }

  private Response revoke(Call call) {
    tokens.revoke(call.parameter("id"), call.sign());
    return Response.ok(Json.success());
  }

  private static ObjectNode view(OperatorToken token) {
    return Json.object()
        .put("id", token.id())
        .put("name", token.name())
        .put("role", token.role().label())
        .put("createdAt", Json.date(token.createdAtMs()));
  }
}
