package org.coinledger.routes;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Locale;
import org.coinledger.accounts.AccountId;
import org.coinledger.deliveries.Delivery;
import org.coinledger.errands.Appointment;
import org.coinledger.events.Event;
import org.coinledger.http.Call;
import org.coinledger.http.Fields;
import org.coinledger.http.Json;
import org.coinledger.http.Response;
import org.coinledger.operations.Caller;
import org.coinledger.store.Page;
import org.coinledger.webhooks.PayloadFormat;
import org.coinledger.webhooks.Webhook;
import org.coinledger.webhooks.Webhooks;

/** Webhooks and their delivery logs. */
final class WebhookRoutes {
  private final Webhooks webhooks;

  WebhookRoutes(Webhooks webhooks) {
    this.webhooks = webhooks;
  }

  Response create(Call call) {
    Caller owner = call.sessionHolder();
    Fields body = call.body();
    String format = body.choice("format", "standard", "discord").orElse("standard");
    return withSecret(
        webhooks.create(
            owner,
            body.text("url"),
            EventChoice.read(body),
            PayloadFormat.valueOf(format.toUpperCase(Locale.ROOT))));
  }

  Response list(Call call) {
    return Response.ok(
        Json.success().set("webhooks", Json.array(webhooks.list(call.account()), this::view)));
  }

  Response delete(Call call) {
    webhooks.delete(call.account(), call.parameter("id"));
    return Response.ok(Json.success());
  }

  Response test(Call call) {
    Event event = webhooks.sendTest(call.account(), call.parameter("id"));
    return Response.ok(Json.success().put("deliveryId", event.id()));
  }

  Response rotate(Call call) {
    return withSecret(webhooks.rotate(call.account(), call.parameter("id")));
  }

  Response enable(Call call) {
    return Response.ok(
        Json.success().setAll(view(webhooks.enable(call.account(), call.parameter("id")))));
  }

  Response log(Call call) {
    AccountId owner = call.account();
    Page page = call.page(Webhooks.LOG_PAGE_SIZE);
    List<Delivery> log = webhooks.log(owner, call.parameter("id"), page);
    return Response.ok(
        Json.success()
            .put("page", page.number())
            .set("deliveries", Json.array(log, WebhookRoutes::deliveryView)));
  }

  Response redeliver(Call call) {
    String eventId = call.parameter("deliveryId");
    webhooks.redeliver(call.account(), call.parameter("id"), eventId);
    return Response.ok(Json.success().put("deliveryId", eventId));
  }

  private Response withSecret(Webhook webhook) {
    ObjectNode body = Json.success().setAll(view(webhook));
    return Response.ok(body.put("secret", webhooks.secretOf(webhook)));
  }

  private ObjectNode view(Webhook webhook) {
    return withoutUrl(webhook).put("url", webhooks.urlOf(webhook));
  }

  /** A URL may hold a token. */
  static ObjectNode withoutUrl(Webhook webhook) {
    ObjectNode view =
        Json.object()
            .put("id", webhook.id())
            .put("format", webhook.endpoint().format().label())
            .put("enabled", webhook.enabled())
            .put("disabledReason", webhook.health().disabledReason())
            .put("createdAt", Json.date(webhook.createdAtMs()));
    return view.removeNulls().set("events", EventChoice.view(webhook.endpoint().events()));
  }

  private static ObjectNode deliveryView(Delivery delivery) {
    Event event = delivery.event();
    Appointment next = delivery.appointment();
    ObjectNode view =
        Json.object()
            .put("id", event.id())
            .put("type", event.type().label())
            .put("txId", event.subject().txId())
            .put("state", delivery.stage().name().toLowerCase(Locale.ROOT))
            .put("createdAt", Json.date(event.atMs()))
            .put("nextAttemptAt", next == null ? null : Json.date(next.dueAtMs()));
    return view.removeNulls()
        .set("attempts", Json.array(delivery.attempts(), WebhookRoutes::attemptView));
  }

  private static ObjectNode attemptView(Delivery.Attempt attempt) {
    return Json.object()
        .put("date", Json.date(attempt.atMs()))
        .put("status", attempt.status())
        .put("error", attempt.error())
        .put("durationMs", attempt.durationMs())
        .removeNulls();
  }
}
