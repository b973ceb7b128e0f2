package org.coinledger.http;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A request as a server or API Gateway hands it over.
 *
 * @param path still percent-encoded, as is the query
 * @param headers by lower-case name, with repeated ones joined by commas
 * @param body of which a server need read only one byte more than the limit
 * @param peer the address at the other end of the connection
 */
public record Request(
    String id,
    String method,
    String path,
    String query,
    Map<String, String> headers,
    ByteBuffer body,
    String peer) {

  public static final int MAX_BODY_BYTES = 1024 * 1024;

  public Optional<String> header(String lowerCaseName) {
    return Optional.ofNullable(headers.get(lowerCaseName));
  }

  /** A header that a request has once, under any spelling and with or without X- in front. */
  Optional<String> spelt(String name) {
    List<String> values = new ArrayList<>(1);
    headers.forEach(
        (written, value) -> {
          if (Spelling.means(written.startsWith("x-") ? written.substring(2) : written, name)) {
            values.add(value);
          }
        });
    return Spelling.agreed(values, name);
  }

  /** The value of a header that was sent several times alike, which arrives joined by commas. */
  public static String once(String joined) {
    if (joined.indexOf(',') < 0) {
      return joined;
    }
    String[] parts = joined.split(",", -1);
    List<String> values = Arrays.stream(parts).map(String::strip).toList();
    int count = parts.length;
    for (int period = 1; period <= count / 2; period++) {
      if (count % period == 0
          && values.subList(period, count).equals(values.subList(0, count - period))) {
        return String.join(",", Arrays.copyOf(parts, period)).strip();
      }
    }
    return joined;
  }
}
