package org.coinledger.http;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import org.coinledger.store.Slice;

/** Reads and writes the API's JSON. No number passes through a double, either way. */
public final class Json {
  static final int MAX_DEPTH = 32;

  /** Twice what the largest batch needs. A megabyte of tiny values would parse into thirty. */
  static final int MAX_TOKENS = 20_000;

  private static final DateTimeFormatter ISO =
      new DateTimeFormatterBuilder().appendInstant(3).toFormatter(Locale.ROOT);

  /** Lenient in the offset alone, which may be +01, +0100 or +01:00. */
  private static final DateTimeFormatter WITH_OFFSET =
      new DateTimeFormatterBuilder()
          .parseCaseInsensitive()
          .append(DateTimeFormatter.ISO_LOCAL_DATE_TIME)
          .parseLenient()
          .appendOffset("+HH", "Z")
          .toFormatter(Locale.ROOT)
          .withResolverStyle(ResolverStyle.STRICT);

  static final ObjectMapper MAPPER =
      JsonMapper.builder(
              JsonFactory.builder()
                  .streamReadConstraints(
                      StreamReadConstraints.builder()
                          .maxNestingDepth(MAX_DEPTH)
                          .maxTokenCount(MAX_TOKENS)
                          .build())
                  .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                  .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
                  .build())
          .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .build();

  private Json() {}

  public static ObjectNode object() {
    return MAPPER.createObjectNode();
  }

  /** An object that begins with {@code "success":true}. */
  public static ObjectNode success() {
    return object().put("success", true);
  }

  public static <T> ArrayNode array(List<T> values, Function<T, JsonNode> view) {
    return MAPPER.createArrayNode().addAll(values.stream().map(view).toList());
  }

  /** A list under a name, and where its next part begins. */
  public static <T> ObjectNode slice(String name, Slice<T> slice, Function<T, JsonNode> view) {
    ObjectNode body = object().set(name, array(slice.items(), view));
    return body.put("nextCursor", Objects.toString(slice.next(), null));
  }

  public static ArrayNode texts(List<String> values) {
    return array(values, MAPPER.getNodeFactory()::textNode);
  }

  public static JsonNode tree(Record value) {
    return MAPPER.valueToTree(value);
  }

  /** UTC, always with milliseconds. */
  public static String date(long epochMs) {
    return ISO.format(Instant.ofEpochMilli(epochMs));
  }

  /** RFC 3339 allows a space in place of the T, and Python and SQL write one. */
  static long parseDate(String text) {
    return OffsetDateTime.parse(text.replaceFirst(" ", "T"), WITH_OFFSET)
        .toInstant()
        .toEpochMilli();
  }

  /** Writes a tree, or a record by its components. */
  public static String write(Object value) {
    try {
      return MAPPER.writeValueAsString(value);
    } catch (JsonProcessingException e) {
      throw new IllegalStateException(e);
    }
  }
}
