package org.coinledger.http;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.Map;

/** A reply. Every body is text, which is sent as UTF-8. */
public record Response(int status, Map<String, String> headers, String body) {
  private static final Map<String, String> JSON_HEADERS =
      Map.of("Content-Type", "application/json; charset=utf-8", "Cache-Control", "no-store");

  public static Response ok(JsonNode body) {
    return json(200, body);
  }

  public static Response json(int status, JsonNode body) {
    return new Response(status, JSON_HEADERS, Json.write(body));
  }

  public static Response text(String contentType, String body) {
    return new Response(200, Map.of("Content-Type", contentType), body);
  }

  public static Response redirect(String path) {
    return new Response(302, Map.of("Location", path), "");
  }

  public Response with(String header, String value) {
    return with(Map.of(header, value));
  }

  public Response with(Map<String, String> more) {
    Map<String, String> all = new HashMap<>(headers);
    all.putAll(more);
    return new Response(status, all, body);
  }
}
