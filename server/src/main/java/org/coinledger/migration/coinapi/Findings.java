package org.coinledger.migration.coinapi;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.coinledger.migration.Examples;

/** Counts oddities, and keeps the first few ids of each. */
final class Findings {
  private final Map<Oddity, Examples> found = new EnumMap<>(Oddity.class);

  /** The id is that of an account, a bill or a row, and never a code. */
  void add(Oddity oddity, String id) {
    found.computeIfAbsent(oddity, first -> new Examples()).add(id);
  }

  /** How many there are, and which, if there are any. */
  Optional<String> cases(Oddity oddity) {
    return Optional.ofNullable(found.get(oddity)).flatMap(Examples::cases);
  }

  List<String> notes() {
    return found.keySet().stream()
        .map(oddity -> oddity.meaning() + ": " + cases(oddity).orElseThrow())
        .toList();
  }
}
