package org.coinledger.http;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A request's query parameters, found by any {@link Spelling}. An empty one counts as absent. */
final class Query {
  private final List<Map.Entry<String, String>> pairs = new ArrayList<>();
  private final List<String> asked = new ArrayList<>();

  Query(String encoded) {
    for (String pair : encoded.split("&", -1)) {
      int equals = pair.indexOf('=');
      if (equals > 0 && equals < pair.length() - 1) {
        pairs.add(Map.entry(pair.substring(0, equals), pair.substring(equals + 1)));
      }
    }
  }

  Optional<String> find(String name) {
    if (pairs.isEmpty()) {
      return Optional.empty();
    }
    asked.add(name);
    return Spelling.agreed(
        pairs.stream()
            .filter(pair -> Spelling.means(pair.getKey(), name))
            .map(pair -> Router.decode(pair.getValue()))
            .toList(),
        name);
  }

  List<String> otherThan(List<String> names) {
    return pairs.isEmpty()
        ? List.of()
        : pairs.stream()
            .map(Map.Entry::getKey)
            .filter(written -> !Spelling.meansAny(written, names))
            .toList();
  }

  List<String> ignored() {
    return otherThan(asked);
  }
}
