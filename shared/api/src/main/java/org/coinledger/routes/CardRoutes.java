package org.coinledger.routes;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.coinledger.accounts.Account;
import org.coinledger.accounts.AccountId;
import org.coinledger.bank.Bank;
import org.coinledger.cards.Card;
import org.coinledger.cards.Scope;
import org.coinledger.cards.Terms;
import org.coinledger.http.Call;
import org.coinledger.http.Fields;
import org.coinledger.http.Json;
import org.coinledger.http.Response;
import org.coinledger.problems.Code;

/** The main card, limited cards, and what a card can read. */
final class CardRoutes {
  private static final List<Scope> DEFAULT_SCOPES =
      List.of(Scope.READ, Scope.RECEIVE, Scope.CLAIM, Scope.PAY);

  private final Bank bank;

  CardRoutes(Bank bank) {
    this.bank = bank;
  }

  Response mainCode(Call call) {
    return Response.ok(Json.object().put("cardCode", bank.cards().mainCode(call.account())));
  }

  Response reset(Call call) {
    return Response.ok(Json.object().put("newCode", bank.cards().reset(call.account())));
  }

  Response info(Call call) {
    Account account =
        bank.account(call.cardHolder("cardCode", Scope.READ, Code.CARD_NOT_FOUND).account());
    return Response.ok(
        Json.success()
            .put("userId", account.id().value())
            .put("coins", account.balance().toString())
            .put("sats", account.balance().sats())
            .put("totalTransactions", account.activity().postings())
            .put("lastClaimTs", account.lastClaimAtMs())
            .put("cooldownRemainingMs", bank.faucet().remainingMs(account, bank.nowMs()))
            .put("cooldownMs", bank.faucet().cooldownMs()));
  }

  Response issue(Call call) {
    AccountId owner = call.account();
    Card card = bank.cards().issueLimited(owner, terms(call.body()));
    return Response.ok(Json.success().setAll(view(card)));
  }

  Response list(Call call) {
    return Response.ok(
        Json.object().set("cards", Json.array(bank.cards().limited(call.account()), this::view)));
  }

  Response revoke(Call call) {
    bank.cards().revoke(call.account(), call.parameter("id"));
    return Response.ok(Json.success());
  }

  private Terms terms(Fields body) {
    body.allowOnly("label", "dailyLimit", "perPaymentLimit", "expiresAt", "scopes");
    String label = CardTerms.label(body, "label");
    Long expiresAtMs = body.instant("expiresAt").orElse(null);
    if (expiresAtMs != null && expiresAtMs <= bank.nowMs()) {
      throw body.invalid("expiresAt", "must be in the future");
    }
    return CardTerms.read(body, new Terms(label, DEFAULT_SCOPES, null, null, expiresAtMs));
  }

  private ObjectNode view(Card card) {
    return CardTerms.view(card, bank.cards().codeOf(card), bank.nowMs());
  }
}
