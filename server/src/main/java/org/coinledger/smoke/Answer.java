package org.coinledger.smoke;

import com.fasterxml.jackson.databind.JsonNode;

/** What the bank, or something in front of it, said. Status 0 means that nothing did. */
record Answer(int status, JsonNode body, boolean replay) {
  String text(String field) {
    return body.path(field).asText();
  }

  Answer expect(int wanted) {
    Failure.unless(status == wanted, "expected " + wanted + ", but got " + summary());
    return this;
  }

  Answer expect(int wanted, String code) {
    Failure.unless(
        status == wanted && text("code").equals(code),
        "expected " + code + ", but got " + summary());
    return this;
  }

  /** Never the whole body, which may hold a session. */
  String summary() {
    String words =
        (status == 0 ? "no answer" : status) + " " + text("code") + " " + text("message");
    return words.replaceAll("[\\p{Cc} ]+", " ").strip();
  }
}
