package org.coinledger.routes;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.Objects;
import java.util.Optional;
import org.coinledger.accounts.AccountId;
import org.coinledger.bank.Bank;
import org.coinledger.bills.Bill;
import org.coinledger.bills.BillTime;
import org.coinledger.bills.Bills;
import org.coinledger.bills.Checkout;
import org.coinledger.bills.PayBill;
import org.coinledger.cards.Card;
import org.coinledger.cards.Scope;
import org.coinledger.events.EventJson;
import org.coinledger.http.Call;
import org.coinledger.http.Fields;
import org.coinledger.http.Json;
import org.coinledger.http.Request;
import org.coinledger.http.Response;
import org.coinledger.operations.Caller;
import org.coinledger.operations.TxId;
import org.coinledger.problems.Code;
import org.coinledger.problems.Rejection;
import org.coinledger.secrets.Tokens;
import org.coinledger.store.Page;
import org.coinledger.time.Later;
import org.jspecify.annotations.Nullable;

/** Making, paying and listing bills. */
final class BillRoutes {
  private final Bank bank;
  private final Payments payments;

  BillRoutes(Bank bank, Payments payments) {
    this.bank = bank;
    this.payments = payments;
  }

  Response createBySession(Call call) {
    Caller maker = call.sessionHolder();
    return create(
        call, maker, call.optionalAccount("fromId").orElse(null), call.payee(call.body()));
  }

  /** The payer is only a label, so an unknown fromCard means a bill that names none. */
  Response createByCard(Call call) {
    Caller payee = call.cardHolder("toCard", Scope.RECEIVE, Code.TO_CARD_NOT_FOUND);
    Optional<Card> from = call.body().optionalText("fromCard").flatMap(call::findCard);
    return create(call, payee, from.map(Card::owner).orElse(null), payee.account());
  }

  Later<Response> payBySession(Call call) {
    Caller payer = call.caller().require(Scope.PAY);
    return payments.run(call, payer, payment(call), Payments::bare);
  }

  Later<Response> payByCard(Call call) {
    PayBill payment = payment(call);
    return payments.run(
        call, call.cardHolder("cardCode", Scope.PAY, Code.CARD_NOT_FOUND), payment, Payments::bare);
  }

  Response show(Call call) {
    return Response.ok(
        Json.success()
            .set(
                "bill",
                view(bank.bills().getPayable(bank.bills().idOf(call.parameter("billId"))))));
  }

  Response listBoth(Call call) {
    return list(call, true, true);
  }

  Response listToPay(Call call) {
    return list(call, true, false);
  }

  Response listToReceive(Call call) {
    return list(call, false, true);
  }

  private Response list(Call call, boolean toPay, boolean toReceive) {
    AccountId account = call.reader().account();
    Page page = call.page(Bills.PAGE_SIZE);
    ObjectNode body = Json.object();
    if (toPay) {
      body.set(
          "toPay", Json.array(bank.bills().owedBy(account, page), bill -> listed(bill, account)));
    }
    if (toReceive) {
      body.set(
          "toReceive",
          Json.array(bank.bills().owedTo(account, page), bill -> listed(bill, account)));
    }
    return Response.ok(body.put("page", page.number()));
  }

  private Response create(Call call, Caller maker, @Nullable AccountId from, AccountId to) {
    Fields body = call.body();
    Checkout checkout =
        new Checkout(
            TransferRoutes.memo(body),
            body.line("reference", Checkout.MAX_REFERENCE_LENGTH).orElse(null),
            body.optionalText("returnUrl").map(Checkout::parseReturnUrl).orElse(null));
    String id =
        call.idempotencyKey().map(key -> idOfKey(maker, key)).orElseGet(bank.tokens()::uuid);
    boolean fresh =
        bank.bills()
            .file(
                Bill.open(id, from, to, body.amount("amount"), time(body))
                    .madeBy(maker, checkout, bank.nowMs()));
    Response made =
        Response.ok(Json.success().put("billId", id).put("url", CheckoutRoutes.url(call, id)));
    return fresh ? made : made.with("Idempotent-Replay", "true");
  }

  /** It must not follow from the id of a payment under the same key, which is public. */
  private String idOfKey(Caller maker, String header) {
    TxId key = TxId.fromKey(bank.vault(), maker.account(), Request.once(header));
    return Tokens.uuidOf(bank.vault().hash("bill", key.value()));
  }

  private BillTime time(Fields body) {
    long nowMs = bank.nowMs();
    JsonNode time = body.raw("time").orElse(null);
    if (time == null) {
      return BillTime.byDefault(nowMs);
    }
    if (time.isTextual() && time.asText().contains(":")) {
      return BillTime.ofEpoch(isoTime(body), nowMs);
    }
    if (time.isTextual()) {
      return BillTime.parse(time.asText(), nowMs);
    }
    if (!time.isNumber() || !time.canConvertToLong() || time.decimalValue().signum() < 0) {
      throw BillTime.invalid();
    }
    boolean belowOne = time.decimalValue().compareTo(BigDecimal.ONE) < 0;
    return BillTime.ofEpoch(belowOne ? 0 : time.longValue(), nowMs);
  }

  private static long isoTime(Fields body) {
    try {
      return body.instant("time").orElseThrow();
    } catch (Rejection unreadable) {
      throw BillTime.invalid();
    }
  }

  private PayBill payment(Call call) {
    return new PayBill(bank.bills().idOf(Call.id(call.body().text("billId"))));
  }

  private static ObjectNode listed(Bill bill, AccountId reader) {
    return view(bill).setAll(EventJson.note(bill.noteFor(reader)));
  }

  private static ObjectNode view(Bill bill) {
    return Json.object()
        .put("id", bill.id())
        .put("from_id", Objects.toString(bill.from(), ""))
        .put("to_id", bill.to().value())
        .put("amount", bill.amount().toString())
        .put("date", bill.time().dateMs())
        .put("amountSats", bill.amount().sats())
        .put("expiresAt", bill.time().expiresAtMs());
  }
}
