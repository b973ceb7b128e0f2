package org.coinledger.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.net.http.HttpHeaders;
import java.util.List;

/** An HTTP reply. */
public record Reply(int status, HttpHeaders headers, String body) {
  static final ObjectMapper JSON =
      JsonMapper.builder()
          .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
          .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
          .build();

  public JsonNode json() {
    try {
      return JSON.readTree(body);
    } catch (JsonProcessingException e) {
      throw new AssertionError("Not JSON: " + body, e);
    }
  }

  /** A field as text, by a path such as "tx/amountCoins" or "transactions/0/id". */
  public String text(String path) {
    JsonNode node = json().at("/" + path);
    assertThat(node.isMissingNode()).as("%s is missing in %s", path, body).isFalse();
    return node.asText();
  }

  public long number(String path) {
    return Long.parseLong(text(path));
  }

  /** One field of every element of a list. */
  public List<String> each(String list, String field) {
    return json()
        .at("/" + list)
        .valueStream()
        .map(element -> element.at("/" + field).asText())
        .toList();
  }

  public String header(String name) {
    return headers.firstValue(name).orElse(null);
  }

  public String txId() {
    return header("X-Tx-Id");
  }

  public boolean isReplay() {
    return "true".equals(header("Idempotent-Replay"));
  }

  public Reply ok() {
    return expect(200);
  }

  public Reply expect(int expected) {
    assertThat(status).as(body).isEqualTo(expected);
    return this;
  }

  /** Asserts a failure in the one shape that all failures have. */
  public Reply fails(int expected, String code) {
    expect(expected);
    assertThat(body).startsWith("{\"success\":false,");
    assertThat(text("code")).as(body).isEqualTo(code);
    assertThat(text("error")).isNotEmpty();
    assertThat(text("message")).isNotEmpty();
    return this;
  }
}
