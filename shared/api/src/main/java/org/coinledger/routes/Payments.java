package org.coinledger.routes;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.coinledger.accounts.AccountId;
import org.coinledger.bank.Bank;
import org.coinledger.bills.PayBill;
import org.coinledger.events.EventJson;
import org.coinledger.events.Happenings;
import org.coinledger.http.Api;
import org.coinledger.http.Call;
import org.coinledger.http.Dialect;
import org.coinledger.http.Failures;
import org.coinledger.http.Json;
import org.coinledger.http.Response;
import org.coinledger.operations.Admission;
import org.coinledger.operations.Caller;
import org.coinledger.operations.Command;
import org.coinledger.operations.Lane;
import org.coinledger.operations.LedgerRow;
import org.coinledger.operations.Operation;
import org.coinledger.operations.Options;
import org.coinledger.operations.Receipt;
import org.coinledger.operations.State;
import org.coinledger.operations.Submission;
import org.coinledger.operations.TxId;
import org.coinledger.problems.Code;
import org.coinledger.problems.Problem;
import org.coinledger.problems.Rejection;
import org.coinledger.queue.Draft;
import org.coinledger.store.StoreException;
import org.coinledger.time.Later;
import org.coinledger.time.Millis;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Takes a command from a route to the queue, and its outcome back to a reply. */
final class Payments {
  private static final Logger LOG = LoggerFactory.getLogger(Payments.class);
  private static final int BILL_ID_LENGTH = 36;

  private final Bank bank;

  Payments(Bank bank) {
    this.bank = bank;
  }

  /** The body of most successes. */
  static ObjectNode bare(Operation done) {
    return Json.success();
  }

  static ObjectNode withIdAndDate(Operation done) {
    return Json.success().put("txId", publicId(done)).put("date", Json.date(done.status().atMs()));
  }

  /** The id and date, and what the ledger row adds. */
  static ObjectNode withRow(Operation done) {
    ObjectNode body =
        withIdAndDate(done).put("amount", done.row().orElseThrow().movement().amount().toString());
    return body.setAll(EventJson.note(Happenings.noteFor(done, done.owner())));
  }

  /** Runs an operator's command. */
  Later<Response> runForOperator(
      Call call, Command command, Function<Operation, ObjectNode> success) {
    return run(call, new Caller(AccountId.SYSTEM, null), command, success);
  }

  /** Runs a command, and answers a success with the given body. */
  Later<Response> run(
      Call call, Caller caller, Command command, Function<Operation, ObjectNode> success) {
    Options options = PaymentOptions.options(call, bank.pipeline().settings());
    return submit(
        call, draft(call, caller, command, options, !PaymentOptions.prefersAsync(call)), success);
  }

  /** Queues a command in the bulk lane, and answers 202. */
  Later<Response> runInBulk(Call call, Caller caller, Command command) {
    Options options = PaymentOptions.options(call, bank.pipeline().settings()).in(Lane.BULK);
    return submit(call, draft(call, caller, command, options, false), Payments::bare);
  }

  private Draft draft(Call call, Caller caller, Command command, Options options, boolean wait) {
    TxId key = PaymentOptions.key(call, bank, caller.account());
    if (key != null && namesAnotherBill(key, command)) {
      throw Admission.conflict();
    }
    Long runAtMs = PaymentOptions.runAtMs(call.body(), bank.nowMs());
    Submission request = Submission.by(caller, command, key, options, runAtMs);
    return bank.pipeline().drafter().draft(request, wait);
  }

  /** A shop looks a bill's id up to see whether it was paid, so no other payment may bear it. */
  private boolean namesAnotherBill(TxId key, Command command) {
    return key.value().length() == BILL_ID_LENGTH
        && !command.equals(new PayBill(key.value()))
        && bank.bills().find(key.value()).isPresent();
  }

  private Later<Response> submit(Call call, Draft draft, Function<Operation, ObjectNode> success) {
    return bank.pipeline()
        .intake()
        .submit(draft)
        .around(receipt -> reply(call, draft, receipt, success));
  }

  private static Response reply(
      Call call,
      Draft draft,
      Supplier<Receipt> submitted,
      Function<Operation, ObjectNode> success) {
    Receipt receipt;
    try {
      receipt = submitted.get();
    } catch (StoreException e) {
      TxId id = draft.operation().id();
      LOG.atError().addKeyValue("txId", id.value()).setCause(e).log("The outcome is unknown");
      Rejection unknown =
          Code.UNAVAILABLE.because(
              "The store is not answering, so the outcome is unknown. Look the txId up before"
                  + " paying again.",
              Millis.SECOND);
      return Failures.reply(unknown.problem(), call.dialect(), id)
          .with(Api.TX_ID_HEADER, id.value());
    }
    Operation operation = receipt.operation();
    boolean waited = draft.waitMs() > 0;
    Response response =
        waited
            ? outcome(operation, call.dialect(), success)
                .with(Api.TX_ID_HEADER, publicId(operation))
            : accepted(operation).with(Api.TX_ID_HEADER, operation.id().value());
    return receipt.replay() ? response.with("Idempotent-Replay", "true") : response;
  }

  private static Response outcome(
      Operation operation, Dialect dialect, Function<Operation, ObjectNode> success) {
    if (operation.state() == State.DONE) {
      return Response.ok(success.apply(operation));
    }
    Optional<Problem> problem = operation.problem();
    if (problem.isPresent()) {
      return Failures.reply(problem.get(), dialect);
    }
    if (operation.state() == State.DELAYED || operation.tries().attempts() > 0) {
      return accepted(operation);
    }
    Rejection late =
        Code.QUEUE_TIMEOUT.because(
            "The payment is still queued. Send it again with the same id, or poll it.");
    return Failures.reply(late.problem(), dialect, operation.id())
        .with("Location", location(operation));
  }

  private static Response accepted(Operation operation) {
    ObjectNode body =
        Json.object().put("txId", operation.id().value()).put("state", operation.state().label());
    return Response.json(202, body).with("Location", location(operation));
  }

  private static String location(Operation operation) {
    return "/api/operations/" + operation.id();
  }

  private static String publicId(Operation operation) {
    return operation.row().map(LedgerRow::id).orElse(operation.id().value());
  }
}
