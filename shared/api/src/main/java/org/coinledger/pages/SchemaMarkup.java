package org.coinledger.pages;

import static java.util.stream.Collectors.joining;
import static org.coinledger.pages.Markup.escape;
import static org.coinledger.pages.Markup.prose;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Shows the schemas of an OpenAPI document. A named one is a link, so circles do no harm. */
final class SchemaMarkup {
  private static final List<Map.Entry<String, String>> LIMITS =
      List.of(
          Map.entry("minimum", "at least %s"),
          Map.entry("maximum", "at most %s"),
          Map.entry("minLength", "length at least %s"),
          Map.entry("maxLength", "length at most %s"),
          Map.entry("minItems", "count at least %s"),
          Map.entry("maxItems", "count at most %s"),
          Map.entry("pattern", "matches <code>%s</code>"),
          Map.entry("default", "%s unless given"),
          Map.entry("example", "such as <code>%s</code>"));

  private final JsonNode api;

  SchemaMarkup(JsonNode api) {
    this.api = api;
  }

  static String required(boolean required) {
    return required ? ", <em>required</em>" : "";
  }

  JsonNode resolve(JsonNode node) {
    return node.has("$ref") ? api.requiredAt(node.path("$ref").asText().substring(1)) : node;
  }

  String definition(String name, JsonNode schema) {
    JsonNode element = schema.has("items") ? schema.path("items") : schema;
    return """
    <section id="schema-%1$s"><h3>%1$s <small>%2$s</small></h3><p>%3$s</p><dl>%4$s</dl></section>
    """
        .formatted(escape(name), type(schema), about(schema), fields(element));
  }

  String type(JsonNode schema) {
    if (schema.has("$ref")) {
      String path = schema.path("$ref").asText();
      String name = escape(path.substring(path.lastIndexOf('/') + 1));
      return "<a href=\"#schema-" + name + "\">" + name + "</a>";
    }
    if (schema.has("oneOf")) {
      return schema.path("oneOf").valueStream().map(this::type).collect(joining(" or "));
    }
    String type =
        schema.has("items")
            ? "list of " + type(schema.path("items"))
            : escape(schema.path("type").asText("object"));
    return schema.path("nullable").asBoolean() ? type + " or null" : type;
  }

  /** The rows of an object's fields. Its own come before those that it shares with others. */
  String fields(JsonNode reference) {
    JsonNode schema = resolve(reference);
    List<String> parts =
        new ArrayList<>(schema.path("allOf").valueStream().map(this::fields).toList());
    Collections.reverse(parts);
    List<String> required = schema.path("required").valueStream().map(JsonNode::asText).toList();
    return Markup.each(
            schema.path("properties"), (name, field) -> field(name, field, required.contains(name)))
        + String.join("", parts);
  }

  String limits(JsonNode schema) {
    String choices =
        schema
            .path("enum")
            .valueStream()
            .map(choice -> "<code>" + escape(choice.asText()) + "</code>")
            .collect(joining(" | "));
    Stream<String> bounds =
        LIMITS.stream()
            .filter(limit -> schema.has(limit.getKey()))
            .map(limit -> limit.getValue().formatted(escape(schema.path(limit.getKey()).asText())));
    String all =
        Stream.concat(Stream.of(choices), bounds)
            .filter(text -> !text.isEmpty())
            .collect(joining(", "));
    return all.isEmpty() ? "" : " <small>" + all + "</small>";
  }

  private String field(String name, JsonNode schema, boolean required) {
    JsonNode element = schema.has("items") ? schema.path("items") : schema;
    String about = schema.has("$ref") ? prose(resolve(schema).path("description")) : about(schema);
    return Markup.row(name, type(schema) + required(required), about)
        + (element.has("$ref") ? "" : Markup.nested(fields(element)));
  }

  private String about(JsonNode schema) {
    return prose(schema.path("description")) + limits(schema);
  }
}
