package org.coinledger.routes;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.coinledger.bank.Bank;
import org.coinledger.cards.Scope;
import org.coinledger.holds.CaptureHold;
import org.coinledger.holds.Hold;
import org.coinledger.holds.Holds;
import org.coinledger.holds.PlaceHold;
import org.coinledger.holds.ReleaseHold;
import org.coinledger.http.Call;
import org.coinledger.http.Json;
import org.coinledger.http.Response;
import org.coinledger.http.Route;
import org.coinledger.money.Amount;
import org.coinledger.operations.Caller;
import org.coinledger.problems.Code;
import org.coinledger.store.Slice;
import org.coinledger.text.Pasted;
import org.coinledger.time.Later;
import org.coinledger.time.Millis;
import org.coinledger.transfers.Transfer;

/** Placing, ending and showing holds. */
final class HoldRoutes {
  private final Bank bank;
  private final Payments payments;

  HoldRoutes(Bank bank) {
    this.bank = bank;
    payments = new Payments(bank);
  }

  List<Route> routes() {
    return List.of(
        PaymentOptions.strictly(
            Route.payment("/api/holds", this::place),
            "toId",
            "toName",
            "amount",
            "memo",
            "expiresInMs"),
        PaymentOptions.strictly(
            Route.payment("/api/holds/:holdId/capture", this::capture), "amount"),
        PaymentOptions.strictly(Route.payment("/api/holds/:holdId/release", this::release)),
        Route.get("/api/holds", this::list),
        Route.get("/api/holds/:holdId", this::show));
  }

  static ObjectNode view(Hold hold, long nowMs) {
    Hold.End end = hold.end();
    return Json.object()
        .put("holdId", hold.id())
        .put("status", hold.stageAt(nowMs).name().toLowerCase(Locale.ROOT))
        .put("fromId", hold.payer().value())
        .put("toId", hold.payee().value())
        .put("amount", hold.terms().amount().toString())
        .put("memo", hold.terms().memo())
        .put("createdAt", Json.date(hold.createdAtMs()))
        .put("expiresAt", Json.date(hold.expiresAtMs()))
        .put("captured", (end == null ? Amount.ZERO : end.captured()).toString())
        .put("txId", end == null ? null : end.txId().value());
  }

  private Later<Response> place(Call call) {
    Caller payer = call.caller().require(Scope.PAY);
    Transfer asked = TransferRoutes.transfer(call, call.body());
    long lifeMs =
        call.body()
            .integer("expiresInMs", Millis.SECOND, PlaceHold.MAX_LIFE_MS)
            .orElse(PlaceHold.DEFAULT_LIFE_MS);
    return payments.run(
        call,
        payer,
        new PlaceHold(asked.to(), asked.amount(), lifeMs, asked.memo()),
        done -> Payments.withRow(done).put("expiresAt", Json.date(done.status().atMs() + lifeMs)));
  }

  /** A card that only receives is shown to payers, so it must not be able to give coins back. */
  private Later<Response> capture(Call call) {
    Caller payee = call.caller();
    Amount part = call.body().optionalAmount("amount").orElse(null);
    if (part != null || payee.card() == null || !payee.card().allows(Scope.RECEIVE)) {
      payee.require(Scope.PAY);
    }
    return payments.run(
        call, payee, new CaptureHold(call.parameter("holdId"), part, null), Payments::withRow);
  }

  private Later<Response> release(Call call) {
    return payments.run(
        call,
        call.caller().require(Scope.PAY),
        ReleaseHold.of(call.parameter("holdId"), null),
        Payments::withRow);
  }

  private Response list(Call call) {
    Caller caller = call.caller();
    Optional<String> status = call.query("status").map(Pasted::trim);
    if (status.filter(word -> !word.equalsIgnoreCase("open")).isPresent()) {
      throw Code.INVALID_FIELD.because("status must be open, or be left out.");
    }
    Slice<Hold> holds =
        bank.holds().list(caller, status.isPresent(), call.pageOrCursor(Holds.PAGE_SIZE));
    return Response.ok(Json.slice("holds", holds, hold -> view(hold, bank.nowMs())));
  }

  private Response show(Call call) {
    return Response.ok(
        view(bank.holds().get(call.caller(), call.parameter("holdId")), bank.nowMs()));
  }
}
