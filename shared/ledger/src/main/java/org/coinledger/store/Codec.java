package org.coinledger.store;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Turns records into items and back. A body is a JSON object, or from format 2 on, where a record
 * needs that, [version, object].
 */
public final class Codec {
  private static final String FORMAT_TWO = "[2,";

  private final ObjectMapper json;

  /** The subtypes are those of interfaces that cannot name their own implementations. */
  public Codec(List<Class<?>> subtypes) {
    json =
        JsonMapper.builder()
            .disable(MapperFeature.AUTO_DETECT_IS_GETTERS)
            .disable(SerializationFeature.FAIL_ON_EMPTY_BEANS)
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .defaultPropertyInclusion(
                JsonInclude.Value.construct(
                    JsonInclude.Include.NON_NULL, JsonInclude.Include.NON_NULL))
            .registerSubtypes(subtypes)
            .build();
  }

  public Item encode(Stored value, long version) {
    // DynamoDB reads a TTL as epoch seconds. Rounding up means that nothing is deleted early.
    long ttlEpochSeconds = (value.discardAtMs() + 999) / 1000;
    try {
      String object = json.writeValueAsString(value);
      String body = value.formatVersion() == 1 ? object : FORMAT_TWO + object + "]";
      return new Item(value.ref().key(), version, body, ttlEpochSeconds, value.indexKeys());
    } catch (JsonProcessingException e) {
      throw new IllegalStateException("Cannot write a " + value.ref().key().kind(), e);
    }
  }

  public <T extends Stored> T decode(Item item, Class<T> type) {
    String body = item.body();
    T value;
    try {
      // Jackson stops at the end of the object.
      value =
          json.readValue(
              body.startsWith(FORMAT_TWO) ? body.substring(FORMAT_TWO.length()) : body, type);
    } catch (JsonProcessingException e) {
      throw new UnreadableItemException(item, e);
    }
    if (value == null) {
      throw new UnreadableItemException(item, null);
    }
    return value;
  }

  /** The record, or null if it is past its time: a store deletes such items late. */
  <T extends Stored> @Nullable T decodeLive(@Nullable Item item, Class<T> type, long nowMs) {
    if (item == null) {
      return null;
    }
    T value = decode(item, type);
    return value.discardAtMs() == Stored.FOREVER || value.discardAtMs() > nowMs ? value : null;
  }
}
