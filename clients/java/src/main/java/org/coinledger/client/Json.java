package org.coinledger.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** An immutable JSON object, in which null and absent are the same. */
final class Json {
  static final Json EMPTY = new Json(Map.of());

  private final Map<String, Object> members;

  private Json(Map<String, Object> members) {
    this.members = members;
  }

  Json with(String name, @Nullable Object value) {
    Map<String, Object> more = new LinkedHashMap<>(members);
    more.compute(name, (same, old) -> value);
    return new Json(more);
  }

  Optional<String> optional(String name) {
    return Optional.ofNullable(members.get(name)).map(Object::toString);
  }

  String text(String name) {
    return member(name).toString();
  }

  Amount amount(String name) {
    return Amount.of(text(name));
  }

  Instant instant(String name) {
    return Instant.parse(text(name));
  }

  long number(String name) {
    return Long.parseLong(text(name));
  }

  <E extends Enum<E>> E choice(String name, Class<E> type) {
    return Enum.valueOf(type, text(name).toUpperCase(Locale.ROOT));
  }

  Json object(String name) {
    return (Json) member(name);
  }

  <T> List<T> list(String name, Class<T> type) {
    return ((List<?>) member(name))
        .stream().map(type::cast).collect(Collectors.toUnmodifiableList());
  }

  /** The members as the query of a URL. */
  String query() {
    return members.keySet().stream()
        .map(name -> name + "=" + URLEncoder.encode(text(name), UTF_8))
        .collect(Collectors.joining("&", members.isEmpty() ? "" : "?", ""));
  }

  @Override
  public String toString() {
    return members.entrySet().stream()
        .map(member -> write(member.getKey()) + ":" + write(member.getValue()))
        .collect(Collectors.joining(",", "{", "}"));
  }

  private Object member(String name) {
    return Objects.requireNonNull(members.get(name), () -> "The bank's reply has no " + name);
  }

  private static String write(Object value) {
    if (value instanceof Json || value instanceof Long) {
      return value.toString();
    }
    if (value instanceof List) {
      return ((List<?>) value).stream().map(Json::write).collect(Collectors.joining(",", "[", "]"));
    }
    return value
        .toString()
        .chars()
        .mapToObj(Json::escape)
        .collect(Collectors.joining("", "\"", "\""));
  }

  private static String escape(int unit) {
    boolean plain = unit >= ' ' && unit <= '~' && unit != '"' && unit != '\\';
    return plain ? Character.toString(unit) : String.format("\\u%04x", unit);
  }
}
