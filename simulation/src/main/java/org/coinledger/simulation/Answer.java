package org.coinledger.simulation;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import org.coinledger.simulation.model.Told;

/** A reply, as a client reads it. */
record Answer(int status, Map<String, String> headers, JsonNode body) {
  /** The text at a path such as "tx/id", or empty. */
  String text(String path) {
    return body.at("/" + path).asText();
  }

  /** One field of each element of a list. */
  List<String> each(String list, String field) {
    return body.path(list).valueStream().map(element -> element.path(field).asText()).toList();
  }

  Told told() {
    return new Told(
        status,
        text("code"),
        headers.getOrDefault("X-Tx-Id", ""),
        text("state"),
        headers.containsKey("Idempotent-Replay"));
  }
}
