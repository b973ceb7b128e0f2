package org.coinledger.routes;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.coinledger.bank.Bank;
import org.coinledger.http.Call;
import org.coinledger.http.Json;
import org.coinledger.http.Response;
import org.coinledger.operations.Caller;
import org.coinledger.operations.Operation;
import org.coinledger.operations.Operations;
import org.coinledger.operations.State;
import org.coinledger.operations.TxId;
import org.coinledger.problems.Code;
import org.coinledger.queue.QueueSettings;
import org.coinledger.queue.ResultWatcher;
import org.coinledger.store.Page;
import org.coinledger.store.Slice;
import org.coinledger.text.Pasted;
import org.coinledger.time.Millis;

/** Polling, listing, moving and cancelling one's own operations. */
final class OperationRoutes {
  private final Bank bank;

  OperationRoutes(Bank bank) {
    this.bank = bank;
  }

  Response show(Call call) {
    Caller caller = call.caller();
    long waitMs = waitMs(call);
    ResultWatcher watcher = bank.pipeline().watcher();
    Operation found = bank.operations().get(caller, new TxId(call.parameter("txId")));
    Operation latest =
        waitMs > 0 && !found.state().isFinal() ? watcher.longPoll(found, waitMs) : found;
    return watcher.inspect(
        latest, () -> Response.ok(OperationViews.detail(latest, bank.operations())));
  }

  Response list(Call call) {
    Caller caller = call.caller();
    Page page = call.pageOrCursor(Operations.PAGE_SIZE);
    return pageOf(bank.operations().slice(caller, states(call), page), page);
  }

  Response cancel(Call call) {
    return changed(bank.operations().cancel(call.caller(), new TxId(call.parameter("txId"))));
  }

  Response move(Call call) {
    Caller caller = call.caller();
    Long runAtMs = PaymentOptions.runAtMs(call.body(), bank.nowMs());
    if (runAtMs == null) {
      throw Code.MISSING_FIELD.because("runAt or delay is required.");
    }
    return changed(bank.operations().reschedule(caller, new TxId(call.parameter("txId")), runAtMs));
  }

  static Response changed(Operation operation) {
    return Response.ok(Json.success().setAll(OperationViews.summary(operation)));
  }

  /** How long a long poll may be held. */
  static long waitMs(Call call) {
    return Math.min(
        QueueSettings.MAX_WAIT_MS, call.queryNumber("wait", 0, 0, 3_600) * Millis.SECOND);
  }

  /** The state that the query names, or all of them. */
  static List<State> states(Call call) {
    Optional<String> asked = call.query("state").map(Pasted::trim);
    List<State> states =
        Arrays.stream(State.values())
            .filter(s -> asked.map(s.label()::equalsIgnoreCase).orElse(true))
            .toList();
    if (states.isEmpty()) {
      throw Code.INVALID_FIELD.because(
          "state must be one of: delayed, queued, done, refused, cancelled, dead.");
    }
    return states;
  }

  static Response pageOf(Slice<Operation> operations, Page page) {
    return Response.ok(
        Json.slice("operations", operations, OperationViews::summary).put("page", page.number()));
  }
}
