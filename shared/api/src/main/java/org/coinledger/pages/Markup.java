package org.coinledger.pages;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.function.BiFunction;
import java.util.regex.Pattern;

/** The pieces of HTML from which the API reference is made. */
final class Markup {
  private static final Pattern CODE_SPAN = Pattern.compile("`([^`]+)`");

  private Markup() {}

  static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace("\"", "&quot;")
        .replace("{", "&#123;");
  }

  /** A description, in which only code spans are marked up. */
  static String prose(JsonNode text) {
    return CODE_SPAN.matcher(escape(text.asText())).replaceAll("<code>$1</code>");
  }

  /** An entry of a description list. The name is text, and the rest is HTML. */
  static String row(String name, String type, String about) {
    return "<dt><code>%s</code> <small>%s</small></dt><dd>%s</dd>"
        .formatted(escape(name), type, about);
  }

  static String nested(String rows) {
    return rows.isEmpty() ? "" : "<dd class=\"nested\"><dl>" + rows + "</dl></dd>";
  }

  static String each(JsonNode object, BiFunction<String, JsonNode, String> markup) {
    return object
        .propertyStream()
        .map(member -> markup.apply(member.getKey(), member.getValue()))
        .collect(joining());
  }
}
