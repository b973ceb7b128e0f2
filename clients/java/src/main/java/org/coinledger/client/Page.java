package org.coinledger.client;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/** A part of a list. */
public final class Page<T> {
  private final List<T> items;
  private final Optional<String> nextCursor;

  Page(Json json, String name, Function<Json, T> reader) {
    items =
        json.list(name, Json.class).stream().map(reader).collect(Collectors.toUnmodifiableList());
    nextCursor = json.optional("nextCursor");
  }

  public List<T> items() {
    return items;
  }

  /** Empty on the last page. */
  public Optional<String> nextCursor() {
    return nextCursor;
  }
}
