package org.coinledger.infra;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coinledger.aws.FunctionSpec;

/** A synthesized template. */
final class Template {
  private final Path folder;
  private final JsonNode json;

  Template(Path folder, String stack) {
    this.folder = folder;
    json = parse(Checkout.read(folder.resolve(stack + ".template.json")));
  }

  Path folder() {
    return folder;
  }

  JsonNode json() {
    return json;
  }

  JsonNode resource(String logicalId) {
    return json.required("Resources").required(logicalId);
  }

  JsonNode properties(String logicalId) {
    return resource(logicalId).required("Properties");
  }

  /** The properties of each resource of a type, such as SQS::Queue. */
  List<JsonNode> all(String type) {
    return json.get("Resources")
        .valueStream()
        .filter(resource -> resource.get("Type").asText().equals("AWS::" + type))
        .map(resource -> resource.path("Properties"))
        .toList();
  }

  JsonNode only(String type) {
    assertThat(all(type)).as(type).hasSize(1);
    return all(type).get(0);
  }

  JsonNode function(FunctionSpec function) {
    return properties(Names.pascal(function) + "Function");
  }

  Map<String, String> variables(FunctionSpec function) {
    return function(function)
        .at("/Environment/Variables")
        .propertyStream()
        .collect(Collectors.toMap(Map.Entry::getKey, variable -> text(variable.getValue())));
  }

  /** The logical id of the function whose live alias is named somewhere in a value. */
  String functionBehindAlias(JsonNode value) {
    Matcher alias = Pattern.compile("\\w+Aliaslive[0-9A-F]{8}").matcher(text(value));
    assertThat(alias.find()).as("an alias in %s", value).isTrue();
    JsonNode properties = properties(alias.group());
    assertThat(text(properties.get("FunctionVersion"))).endsWith(".Version}");
    return properties.at("/FunctionName/Ref").asText();
  }

  /** A value as one string, with ${Id} for a Ref and ${Id.Name} for an attribute. */
  static String text(JsonNode value) {
    if (value.has("Ref")) {
      return "${" + value.get("Ref").asText() + "}";
    }
    if (value.has("Fn::GetAtt")) {
      return "${" + String.join(".", texts(value.get("Fn::GetAtt"))) + "}";
    }
    if (value.has("Fn::Join")) {
      return String.join(value.at("/Fn::Join/0").asText(), texts(value.at("/Fn::Join/1")));
    }
    return value.isContainerNode() ? value.toString() : value.asText();
  }

  /** A list, or the single value that stands for one. */
  static List<String> texts(JsonNode value) {
    return (value.isArray() ? value.valueStream() : Stream.of(value)).map(Template::text).toList();
  }

  /** Checks that an object has these fields with these values, whatever else it has. */
  static void assertHas(JsonNode actual, String expected, Object... values) {
    parse(expected.formatted(values).replace('\'', '"'))
        .forEachEntry((name, value) -> assertThat(actual.get(name)).as(name).isEqualTo(value));
  }

  static JsonNode parse(String json) {
    try {
      return new ObjectMapper().readTree(json);
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }
}
