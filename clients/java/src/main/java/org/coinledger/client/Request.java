package org.coinledger.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.util.UUID;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A request that is safe to send again: it changes nothing twice, or it has a key. */
final class Request {
  private static final Pattern HEADER_VALUE = Pattern.compile("[!-~]([ -~]{0,253}[!-~])?");

  final String method;
  final String path;
  final @Nullable Json body;
  final @Nullable String key;

  private Request(String method, String path, @Nullable Json body, @Nullable String key) {
    this.method = method;
    this.path = path;
    this.body = body;
    this.key = key;
  }

  static Request get(String path) {
    return new Request("GET", path, null, null);
  }

  static Request delete(String path) {
    return new Request("DELETE", path, null, null);
  }

  static Request post(String path, Json body) {
    return new Request("POST", path, body, null);
  }

  /** A POST under the caller's idempotency key, or a new one. */
  static Request once(String path, Json body, @Nullable String key) {
    return new Request(
        "POST", path, body, key == null ? UUID.randomUUID().toString() : headerValue("A key", key));
  }

  /** An id as one part of a path. */
  static String segment(String id) {
    if (id.matches("\\.{0,2}")) {
      throw new IllegalArgumentException("Not an id: \"" + id + "\"");
    }
    return URLEncoder.encode(id, UTF_8).replace("+", "%20");
  }

  /** The message leaves the value out, since it may be a secret. */
  static String headerValue(String what, String value) {
    if (!HEADER_VALUE.matcher(value).matches()) {
      throw new IllegalArgumentException(
          what + " is 1 to 255 printable ASCII characters, with no space at either end.");
    }
    return value;
  }
}
