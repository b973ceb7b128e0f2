package org.coinledger.http;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The members of a JSON object, found by any {@link Spelling}. It knows which were never asked for.
 */
final class Members {
  private final JsonNode object;
  private final String prefix;
  private final List<String> asked = new ArrayList<>();
  private final Map<String, Members> nested = new LinkedHashMap<>();

  Members(JsonNode object, String prefix) {
    this.object = object;
    this.prefix = prefix;
  }

  /** A member's name from the top of the body, as in transfers[2].amount. */
  String path(String name) {
    return prefix + name;
  }

  /** A null counts as absent. */
  Optional<JsonNode> find(String name) {
    asked.add(name);
    List<JsonNode> values = new ArrayList<>(1);
    for (Map.Entry<String, JsonNode> member : object.properties()) {
      if (!member.getValue().isNull() && Spelling.means(member.getKey(), name)) {
        values.add(member.getValue());
      }
    }
    return Spelling.agreed(values, path(name));
  }

  Members enter(String name, JsonNode inner) {
    return nested.computeIfAbsent(name, key -> new Members(inner, path(key) + "."));
  }

  List<String> otherThan(List<String> names) {
    List<String> others = new ArrayList<>();
    for (Map.Entry<String, JsonNode> member : object.properties()) {
      String written = member.getKey();
      if (!member.getValue().isNull() && !Spelling.meansAny(written, names)) {
        others.add(path(written));
      }
    }
    return others;
  }

  List<String> unasked() {
    List<String> unasked = otherThan(asked);
    nested.values().forEach(inner -> unasked.addAll(inner.unasked()));
    return unasked;
  }
}
