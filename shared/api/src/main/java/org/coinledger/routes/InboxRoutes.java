package org.coinledger.routes;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Objects;
import org.coinledger.accounts.AccountId;
import org.coinledger.bank.Bank;
import org.coinledger.cards.Card;
import org.coinledger.events.EventJson;
import org.coinledger.events.Sentences;
import org.coinledger.http.Call;
import org.coinledger.http.Json;
import org.coinledger.http.Response;
import org.coinledger.inbox.Inbox;
import org.coinledger.inbox.InboxCursor;
import org.coinledger.inbox.InboxPage;
import org.coinledger.live.LiveUpdates;

/** The inbox, and the ticket for hearing of its entries as they come. */
final class InboxRoutes {
  private final Bank bank;
  private final Inbox inbox;

  InboxRoutes(Bank bank) {
    this.bank = bank;
    inbox = bank.notifications().inbox();
  }

  Response list(Call call) {
    AccountId account = call.reader().account();
    InboxCursor after =
        call.query("cursor").map(text -> InboxCursor.parse("cursor", text)).orElse(null);
    InboxPage page = inbox.page(account, after, call.queryNumber("limit", 20, 1, 100));
    ObjectNode body =
        Json.success().set("notifications", Json.array(page.entries(), InboxRoutes::view));
    return Response.ok(
        body.put("unread", page.unread())
            .put("nextCursor", Objects.toString(page.next(), null))
            .put(
                "readCursor",
                page.entries().isEmpty() ? null : page.entries().get(0).cursor().toString()));
  }

  Response markRead(Call call) {
    AccountId account = call.reader().account();
    InboxCursor through =
        call.body()
            .optionalText("through")
            .map(text -> InboxCursor.parse("through", text))
            .orElse(null);
    return Response.ok(Json.success().put("unread", inbox.markRead(account, through)));
  }

  Response ticket(Call call) {
    long expiresAtMs = bank.nowMs() + LiveUpdates.TICKET_LIFE_MS;
    Card card = call.reader().card();
    LiveUpdates live = bank.notifications().live();
    String ticket = card == null ? live.issueTicket(call.session()) : live.issueTicket(card);
    String url = bank.socketUrl().orElseGet(() -> ownSocketUrl(call));
    return Response.ok(
        Json.success()
            .put("url", url + "?ticket=" + ticket)
            .put("expiresAt", Json.date(expiresAtMs)));
  }

  /** The headers are the caller's own, and shape only the caller's own answer. */
  private static String ownSocketUrl(Call call) {
    boolean secure = call.header("x-forwarded-proto").orElse("").startsWith("https");
    return (secure ? "wss://" : "ws://")
        + call.header("host").orElse("localhost")
        + LiveUpdates.PATH;
  }

  private static ObjectNode view(InboxPage.Entry entry) {
    return EventJson.full(entry.event())
        .put("text", Sentences.of(entry.event()))
        .put("read", entry.read());
  }
}
