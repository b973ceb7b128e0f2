package org.coinledger.routes;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.coinledger.apps.AppRequest;
import org.coinledger.apps.AppRequests;
import org.coinledger.bank.Bank;
import org.coinledger.cards.Card;
import org.coinledger.cards.Cards;
import org.coinledger.cards.Terms;
import org.coinledger.http.Call;
import org.coinledger.http.Json;
import org.coinledger.http.Response;
import org.coinledger.http.Route;
import org.coinledger.problems.Code;

/** An app asks for a limited card, and a player answers. */
final class ConnectRoutes {
  private static final int POLL_SECONDS = 5;

  private final AppRequests requests;
  private final Cards cards;

  ConnectRoutes(Bank bank) {
    requests = bank.appRequests();
    cards = bank.cards();
  }

  List<Route> routes() {
    return List.of(
        Route.post("/api/connect", this::ask)
            .taking("name", "scopes", "dailyLimit", "perPaymentLimit"),
        Route.post("/api/connect/approve", this::approve)
            .taking("userCode", "scopes", "dailyLimit", "perPaymentLimit")
            .granting(),
        Route.post("/api/connect/deny", this::deny).taking("userCode"),
        Route.post("/api/connect/token", this::collect).taking("deviceCode"),
        Route.get("/api/connect/:userCode", this::show));
  }

  private Response ask(Call call) {
    Terms terms =
        CardTerms.read(
            call.body(),
            new Terms(CardTerms.label(call.body(), "name"), List.of(), null, null, null));
    if (terms.scopes().isEmpty()) {
      throw Code.MISSING_FIELD.because("scopes is required.");
    }
    AppRequests.Codes codes = requests.ask(terms, call.origin());
    return Response.ok(
        Json.success()
            .put("deviceCode", codes.deviceCode())
            .put("userCode", codes.userCode())
            .put("url", call.publicUrl() + "/#/connect?code=" + codes.userCode())
            .put("interval", POLL_SECONDS)
            .put("expiresAt", Json.date(codes.expiresAtMs())));
  }

  private Response show(Call call) {
    AppRequest request = requests.find(call.account(), call.parameter("userCode"));
    AppRequest.Answer answer = request.answer();
    String status = answer == null ? "pending" : answer.cardId() == null ? "denied" : "approved";
    return Response.ok(
        Json.success()
            .put("name", request.terms().label())
            .put("status", status)
            .put("expiresAt", Json.date(request.discardAtMs()))
            .setAll(CardTerms.limits(request.terms())));
  }

  private Response approve(Call call) {
    AppRequest request = named(call);
    requests.approve(call.account(), request, CardTerms.read(call.body(), request.terms()));
    return Response.ok(Json.success());
  }

  private Response deny(Call call) {
    requests.deny(call.account(), named(call));
    return Response.ok(Json.success());
  }

  private Response collect(Call call) {
    Card card = requests.collect(Call.id(call.body().text("deviceCode")));
    return Response.ok(
        Json.success()
            .put("cardCode", cards.codeOf(card))
            .put("userId", card.owner().value())
            .setAll(CardTerms.limits(requireNonNull(card.terms()))));
  }

  private AppRequest named(Call call) {
    return requests.find(call.account(), Call.id(call.body().text("userCode")));
  }
}
