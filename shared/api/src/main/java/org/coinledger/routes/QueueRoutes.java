package org.coinledger.routes;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.stream.Stream;
import org.coinledger.admin.AdminAction;
import org.coinledger.admin.Role;
import org.coinledger.bank.Bank;
import org.coinledger.http.Call;
import org.coinledger.http.Fields;
import org.coinledger.http.Json;
import org.coinledger.http.Response;
import org.coinledger.http.Route;
import org.coinledger.operations.Operation;
import org.coinledger.operations.Operations;
import org.coinledger.operations.OperatorRequest;
import org.coinledger.operations.State;
import org.coinledger.operations.TxId;
import org.coinledger.problems.Code;
import org.coinledger.queue.Control;
import org.coinledger.queue.DeadLetters;
import org.coinledger.queue.QueueAdmin;
import org.coinledger.queue.UnreadableMessage;
import org.coinledger.store.Page;
import org.coinledger.store.Slice;
import org.coinledger.time.Clock;
import org.coinledger.time.Deadline;
import org.coinledger.time.Millis;

/** The operator's view of the queue, its switches and its dead letters. */
final class QueueRoutes {
  private static final long RETRY_BUDGET_MS = 15 * Millis.SECOND;
  private static final int MAX_DISCARDED = 100;

  private final Bank bank;
  private final QueueAdmin admin;
  private final DeadLetters deadLetters;
  private final Clock clock;

  QueueRoutes(Bank bank) {
    this.bank = bank;
    admin = bank.pipeline().admin();
    deadLetters = bank.pipeline().deadLetters();
    clock = bank.ports().clock();
  }

  List<Route> routes() {
    Stream<Route> steering =
        Stream.of(
            Route.post("/api/admin/queue/pause", this::pause),
            Route.post("/api/admin/queue/resume", this::resume),
            Route.put("/api/admin/queue/limits", this::limit),
            Route.post("/api/admin/queue/dead/retry", this::retryAll),
            Route.post("/api/admin/queue/dead/discard", this::discardSome)
                .taking("txIds", "reason"),
            Route.post("/api/admin/queue/dead/:txId/retry", this::retry),
            Route.delete("/api/admin/queue/dead/:txId", this::discard));
    return Stream.concat(
            Stream.of(
                Route.get("/api/admin/queue", this::status),
                Route.get("/api/admin/queue/dead", this::deadLetters)),
            steering.map(route -> route.openTo(Role.MODERATOR)))
        .toList();
  }

  private Response status(Call call) {
    ObjectNode body =
        switches()
            .put("oldestAgeMs", admin.oldestQueuedMs())
            .put("countLimit", QueueAdmin.MAX_COUNT);
    ObjectNode counts = body.putObject("counts");
    for (State state : State.values()) {
      counts.put(state.label(), admin.count(state));
    }
    return Response.ok(body);
  }

  private Response pause(Call call) {
    OperatorRequest by = call.sign();
    admin.pause();
    bank.adminLog().record(by, null, null);
    return Response.ok(switches());
  }

  private Response resume(Call call) {
    OperatorRequest by = call.sign();
    admin.resume();
    bank.adminLog().record(by, null, null);
    return Response.ok(switches());
  }

  private Response limit(Call call) {
    OperatorRequest by = call.sign();
    Fields body = call.body();
    if (!body.has("ratePerSecond") && !body.has("concurrency")) {
      throw Code.MISSING_FIELD.because("ratePerSecond or concurrency is required.");
    }
    admin.limit(
        body.integer("ratePerSecond", 0, 1_000_000).map(Long::intValue).orElse(null),
        body.integer("concurrency", 0, 1_000).map(Long::intValue).orElse(null));
    Control now = admin.control();
    bank.adminLog()
        .record(
            by,
            null,
            AdminAction.Effect.described(
                describe(now.ratePerSecond())
                    + " a second and "
                    + describe(now.concurrency())
                    + " at once"));
    return Response.ok(switches());
  }

  private Response deadLetters(Call call) {
    Page page = call.pageOrCursor(Operations.PAGE_SIZE);
    Slice<DeadLetters.Letter> letters =
        deadLetters.search(call.query("q").map(Call::id).orElse(""), page);
    return Response.ok(
        Json.slice("deadLetters", letters, QueueRoutes::view).put("page", page.number()));
  }

  private Response retry(Call call) {
    OperatorRequest by = call.sign();
    deadLetters.retry(new TxId(call.parameter("txId")));
    bank.adminLog().record(by, call.parameter("txId"), null);
    return Response.ok(Json.success().put("retried", 1));
  }

  private Response retryAll(Call call) {
    OperatorRequest by = call.sign();
    int retried = deadLetters.retryAll(Deadline.after(clock, RETRY_BUDGET_MS));
    bank.adminLog().record(by, null, AdminAction.Effect.described(Integer.toString(retried)));
    return Response.ok(Json.success().put("retried", retried));
  }

  private Response discard(Call call) {
    String id = call.parameter("txId");
    // A repeat finds it cancelled.
    if (!discard(id, call.sign())
        && bank.database()
            .find(Operation.KIND.ref(id))
            .filter(found -> found.state() == State.CANCELLED)
            .isEmpty()) {
      throw Code.OPERATION_NOT_FOUND.because("There is no such dead letter to act on.");
    }
    return Response.ok(Json.success());
  }

  /** What is no dead letter any more is passed over. */
  private Response discardSome(Call call) {
    List<String> ids =
        call.body()
            .texts("txIds", MAX_DISCARDED)
            .orElseThrow(() -> Code.MISSING_FIELD.because("txIds is required."));
    OperatorRequest by = call.sign();
    return Response.ok(
        Json.success()
            .put("discarded", ids.stream().map(Call::id).filter(id -> discard(id, by)).count()));
  }

  private boolean discard(String id, OperatorRequest by) {
    if (bank.database().find(UnreadableMessage.KIND.ref(id)).isEmpty()) {
      return bank.accountActions().discard(new TxId(id), by);
    }
    deadLetters.discard(id);
    bank.adminLog().record(by, id, null);
    return true;
  }

  private static String describe(int limit) {
    return limit == 0 ? "any number" : Integer.toString(limit);
  }

  private ObjectNode switches() {
    Control control = admin.control();
    return Json.success()
        .put("paused", control.paused())
        .put("ratePerSecond", control.ratePerSecond())
        .put("concurrency", control.concurrency());
  }

  private static ObjectNode view(DeadLetters.Letter letter) {
    ObjectNode view =
        Json.object()
            .put("txId", letter.id())
            .put("failedAt", Json.date(letter.atMs()))
            .put("cause", letter.cause());
    return letter.operation() == null
        ? view
        : view.put("failures", letter.operation().tries().failures())
            .set("operation", OperationViews.summary(letter.operation()));
  }
}
