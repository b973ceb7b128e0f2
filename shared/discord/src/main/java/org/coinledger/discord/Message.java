package org.coinledger.discord;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.coinledger.http.Json;

/** A text, with rows of buttons below it. It pings nobody. */
record Message(String text, List<List<Button>> rows) {
  private static final int MAX_LENGTH = 2_000;
  private static final int ACTION_ROW = 1;

  Message(String text, Button... buttons) {
    this(text, List.of(List.of(buttons)));
  }

  /** It always names its buttons, so that an edit removes the earlier ones. */
  ObjectNode json() {
    ObjectNode message = Json.object().put("content", fitted());
    message.putObject("allowed_mentions").putArray("parse");
    return message.set(
        "components",
        Json.array(rows.stream().filter(row -> !row.isEmpty()).toList(), Message::row));
  }

  private static JsonNode row(List<Button> buttons) {
    return Json.object()
        .put("type", ACTION_ROW)
        .set("components", Json.array(buttons, Button::json));
  }

  /** Only imported ids can make it too long. A cut within a line could set a user's text free. */
  private String fitted() {
    return text.length() <= MAX_LENGTH
        ? text
        : text.substring(0, text.lastIndexOf('\n', MAX_LENGTH - 2) + 1) + "…";
  }
}
