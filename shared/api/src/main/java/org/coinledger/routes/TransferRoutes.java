package org.coinledger.routes;

import java.util.List;
import org.coinledger.cards.Card;
import org.coinledger.cards.Scope;
import org.coinledger.http.Call;
import org.coinledger.http.Fields;
import org.coinledger.http.Response;
import org.coinledger.money.Amount;
import org.coinledger.operations.Caller;
import org.coinledger.problems.Code;
import org.coinledger.text.Line;
import org.coinledger.time.Later;
import org.coinledger.transfers.Batch;
import org.coinledger.transfers.Transfer;
import org.jspecify.annotations.Nullable;

/** Paying by session, by card and in batches. */
final class TransferRoutes {
  private static final String BELONGS_TO_BATCH =
      "applies to a whole batch. Put it beside transfers, or send this transfer by itself";

  private final Payments payments;

  TransferRoutes(Payments payments) {
    this.payments = payments;
  }

  Later<Response> bySession(Call call) {
    Caller payer = call.caller().require(Scope.PAY);
    return payments.run(call, payer, transfer(call, call.body()), Payments::bare);
  }

  Later<Response> byCard(Call call) {
    Transfer transfer = transfer(call, call.body());
    Caller payer = call.cardHolder("cardCode", Scope.PAY, Code.CARD_NOT_FOUND);
    return payments.run(call, payer, transfer, Payments::withIdAndDate);
  }

  Later<Response> cardToCard(Call call) {
    Amount amount = call.body().amount("amount");
    String memo = memo(call.body());
    Caller payer = call.cardHolder("fromCard", Scope.PAY, Code.FROM_CARD_NOT_FOUND);
    Card payee = call.card("toCard", Scope.RECEIVE, Code.TO_CARD_NOT_FOUND);
    return payments.run(
        call, payer, new Transfer(payee.owner(), amount, memo), Payments::withIdAndDate);
  }

  Response batch(Call call) {
    Caller payer = call.caller().require(Scope.PAY);
    boolean atomic = call.body().flag("atomic");
    List<Fields> entries =
        call.body().objects("transfers", atomic ? Batch.MAX_ATOMIC : Batch.MAX_SIZE);
    entries.forEach(entry -> entry.forbid(PaymentOptions.FIELDS, BELONGS_TO_BATCH));
    String memoOfAll = memo(call.body());
    List<Transfer> transfers =
        entries.stream()
            .map(entry -> transfer(call, entry))
            .map(own -> own.memo() != null ? own : new Transfer(own.to(), own.amount(), memoOfAll))
            .toList();
    Batch batch = new Batch(transfers, atomic);
    return atomic
        ? payments.run(call, payer, batch, Payments::bare).get()
        : payments.runInBulk(call, payer, batch).get();
  }

  static Transfer transfer(Call call, Fields fields) {
    return new Transfer(call.payee(fields), fields.amount("amount"), memo(fields));
  }

  static @Nullable String memo(Fields fields) {
    return fields.line("memo", Line.MAX_MEMO_LENGTH).orElse(null);
  }
}
