package org.coinledger.http;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.coinledger.settings.Resources;

/** A route as openapi.yaml describes it, with the names of all its inputs. */
record Endpoint(String method, String path, JsonNode spec) {
  static final JsonNode DOCUMENT = read();

  static List<Endpoint> all() {
    List<Endpoint> all = new ArrayList<>();
    for (Map.Entry<String, JsonNode> path : DOCUMENT.get("paths").properties()) {
      for (Map.Entry<String, JsonNode> method : path.getValue().properties()) {
        all.add(
            new Endpoint(
                method.getKey().toUpperCase(Locale.ROOT), path.getKey(), method.getValue()));
      }
    }
    return all;
  }

  boolean needs(String scheme) {
    return spec.path("security").findValue(scheme) != null;
  }

  boolean isPublic() {
    return spec.path("security").isEmpty();
  }

  /** The names of its parameters in the path, the query or the headers. */
  List<String> parameters(String place) {
    return spec.path("parameters")
        .valueStream()
        .map(Endpoint::resolve)
        .filter(parameter -> parameter.get("in").asText().equals(place))
        .map(parameter -> parameter.get("name").asText())
        .toList();
  }

  List<String> fields() {
    return bodyParts()
        .flatMap(p -> p.path("properties").propertyStream())
        .map(Map.Entry::getKey)
        .toList();
  }

  List<String> requiredFields() {
    return bodyParts()
        .flatMap(p -> p.path("required").valueStream())
        .map(JsonNode::asText)
        .toList();
  }

  @Override
  public String toString() {
    return method + " " + path;
  }

  private Stream<JsonNode> bodyParts() {
    JsonNode body = resolve(spec.at("/requestBody/content/application~1json/schema"));
    return body.has("allOf")
        ? body.get("allOf").valueStream().map(Endpoint::resolve)
        : Stream.of(body);
  }

  private static JsonNode resolve(JsonNode node) {
    return node.has("$ref") ? DOCUMENT.at(node.get("$ref").asText().substring(1)) : node;
  }

  private static JsonNode read() {
    try {
      return new YAMLMapper().readTree(Resources.text("/openapi.yaml"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
