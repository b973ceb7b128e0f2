package org.coinledger.routes;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Optional;
import org.coinledger.events.EventJson;
import org.coinledger.events.Happenings;
import org.coinledger.http.Dialect;
import org.coinledger.http.Failures;
import org.coinledger.http.Json;
import org.coinledger.operations.Lane;
import org.coinledger.operations.LedgerRow;
import org.coinledger.operations.Operation;
import org.coinledger.operations.Operations;
import org.coinledger.operations.Order;
import org.coinledger.operations.Progress;
import org.coinledger.operations.State;

/** Operations as JSON. */
final class OperationViews {
  private OperationViews() {}

  static ObjectNode summary(Operation operation) {
    Order order = operation.order();
    ObjectNode view =
        Json.object()
            .put("txId", operation.id().value())
            .put("state", operation.state().label())
            .put("kind", order.command().kind())
            .put("owner", order.owner().value())
            .put("priority", order.options().lane() == Lane.BULK ? "bulk" : "normal")
            .put("attempts", operation.tries().attempts())
            .put("createdAt", Json.date(order.createdAtMs()));
    String stateAt = Json.date(operation.status().atMs());
    switch (operation.state()) {
      case DELAYED -> view.put("runAt", stateAt);
      case QUEUED -> view.put("queuedAt", stateAt);
      case DEAD -> view.put("failedAt", stateAt);
      case DONE, REFUSED, CANCELLED ->
          view.put("finishedAt", stateAt)
              .put("expiresAt", Json.date(operation.resultExpiresAtMs()));
    }
    order.command().payee().ifPresent(payee -> view.put("toId", payee.value()));
    order.command().amountAsked().ifPresent(amount -> view.put("amount", amount.toString()));
    view.setAll(EventJson.note(Happenings.noteFor(operation, order.owner())));
    Optional.ofNullable(order.options().expiresAtMs())
        .ifPresent(ms -> view.put("runBy", Json.date(ms)));
    Optional.ofNullable(order.parent()).ifPresent(parent -> view.put("parent", parent.value()));
    Optional.ofNullable(order.schedule()).ifPresent(schedule -> view.put("scheduleId", schedule));
    Optional.ofNullable(operation.progress()).ifPresent(p -> view.set("progress", progress(p)));
    result(operation).ifPresent(result -> view.set("result", result));
    return view;
  }

  /** The summary, and for a batch, its members. */
  static ObjectNode detail(Operation operation, Operations operations) {
    ObjectNode view = summary(operation);
    return operation.progress() == null
        ? view
        : view.set(
            "children", Json.array(operations.membersOf(operation), OperationViews::summary));
  }

  static Optional<ObjectNode> result(Operation operation) {
    if (operation.state() != State.DONE) {
      return operation.problem().map(problem -> Failures.body(problem, Dialect.PLAIN));
    }
    ObjectNode result = Payments.withIdAndDate(operation);
    operation
        .row()
        .map(LedgerRow::movement)
        .ifPresent(
            movement ->
                result
                    .put("from", movement.sender().value())
                    .put("to", movement.recipient().value())
                    .put("amount", movement.amount().toString())
                    .put("amountSats", movement.amount().sats()));
    return Optional.of(result);
  }

  private static ObjectNode progress(Progress progress) {
    return Json.object()
        .put("total", progress.total())
        .put("done", progress.done())
        .put("refused", progress.refused())
        .put("cancelled", progress.cancelled())
        .put("pending", progress.pending());
  }
}
