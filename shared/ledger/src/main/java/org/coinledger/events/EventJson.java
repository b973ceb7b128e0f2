package org.coinledger.events;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.util.Locale;
import org.coinledger.money.Amount;
import org.coinledger.operations.Note;
import org.coinledger.problems.Problem;
import org.jspecify.annotations.Nullable;

/** An event as clients see it. */
public final class EventJson {
  private static final DateTimeFormatter ISO =
      new DateTimeFormatterBuilder().appendInstant(3).toFormatter(Locale.ROOT);

  private EventJson() {}

  /** The type and the ids, which is all that a live update holds. */
  public static ObjectNode brief(Event event) {
    ObjectNode json =
        JsonNodeFactory.instance
            .objectNode()
            .put("type", event.type().label())
            .put("id", event.id());
    putIfKnown(json, "txId", event.subject().txId());
    putIfKnown(json, "billId", event.subject().billId());
    putIfKnown(json, "scheduleId", event.subject().scheduleId());
    putIfKnown(json, "webhookId", event.subject().webhookId());
    return json;
  }

  public static ObjectNode full(Event event) {
    ObjectNode json =
        brief(event).put("date", date(event)).put("accountId", event.account().value());
    putIfKnown(json, "fromId", event.payment().from());
    putIfKnown(json, "toId", event.payment().to());
    Amount amount = event.payment().amount();
    if (amount != null) {
      json.put("amount", amount.toString()).put("amountSats", amount.sats());
    }
    Problem problem = event.problem();
    if (problem != null) {
      json.put("error", problem.code().name()).put("message", problem.message());
    }
    return json.setAll(note(event.note()));
  }

  /** The fields of a note that are set. */
  public static ObjectNode note(Note note) {
    ObjectNode json = JsonNodeFactory.instance.objectNode();
    putIfKnown(json, "memo", note.memo());
    putIfKnown(json, "reference", note.reference());
    putIfKnown(json, "refundOf", note.refundOf());
    putIfKnown(json, "holdId", note.holdId());
    putIfKnown(json, "reason", note.reason());
    return note.byOperator() ? json.put("byOperator", true) : json;
  }

  public static String date(Event event) {
    return ISO.format(Instant.ofEpochMilli(event.atMs()));
  }

  private static void putIfKnown(ObjectNode json, String field, @Nullable Object value) {
    if (value != null) {
      json.put(field, value.toString());
    }
  }
}
