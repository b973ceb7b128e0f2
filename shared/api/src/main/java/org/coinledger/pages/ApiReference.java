package org.coinledger.pages;

import static java.util.stream.Collectors.joining;
import static org.coinledger.pages.Markup.each;
import static org.coinledger.pages.Markup.escape;
import static org.coinledger.pages.Markup.prose;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.coinledger.settings.Resources;

/** An OpenAPI document as one page, which needs no script and no second request. */
public final class ApiReference {
  private final JsonNode api;
  private final SchemaMarkup schemas;

  private record Operation(String method, String path, JsonNode spec) {
    boolean isUnder(String tag) {
      return spec.at("/tags/0").asText().equals(tag);
    }
  }

  private ApiReference(JsonNode api) {
    this.api = api;
    schemas = new SchemaMarkup(api);
  }

  /** The text of the page's one style element. */
  public static String style() {
    return Bundle.of("docs/reference.css", path -> Resources.text("/web/" + path));
  }

  public static String page(String yaml) {
    try {
      return new ApiReference(new YAMLMapper().readTree(yaml)).page();
    } catch (JsonProcessingException e) {
      throw new IllegalArgumentException("The OpenAPI document is not YAML", e);
    }
  }

  private String page() {
    List<JsonNode> tags = api.path("tags").valueStream().toList();
    return Resources.text("/web/docs/reference.html")
        .replace("<style></style>", "<style>" + style() + "</style>")
        .replace("{about}", prose(api.at("/info/description")))
        .replace("{contents}", tags.stream().map(ApiReference::link).collect(joining()))
        .replace("{credentials}", each(api.at("/components/securitySchemes"), this::credential))
        .replace("{routes}", tags.stream().map(this::section).collect(joining()))
        .replace("{schemas}", each(api.at("/components/schemas"), schemas::definition));
  }

  private static String link(JsonNode tag) {
    String name = escape(tag.path("name").asText());
    return "<a href=\"#" + name + "\">" + name + "</a>";
  }

  private String credential(String name, JsonNode scheme) {
    String header =
        scheme.has("name") ? scheme.path("name").asText() + ": …" : "Authorization: Bearer …";
    return Markup.row(
        name, "<code>" + escape(header) + "</code>", prose(scheme.path("description")));
  }

  private String section(JsonNode tag) {
    String name = tag.path("name").asText();
    return "<h2 id=\"%1$s\">%1$s</h2><p>%2$s</p>"
            .formatted(escape(name), prose(tag.path("description")))
        + operations().filter(each -> each.isUnder(name)).map(this::operation).collect(joining());
  }

  private Stream<Operation> operations() {
    return api.path("paths").propertyStream().flatMap(ApiReference::operationsAt);
  }

  private static Stream<Operation> operationsAt(Map.Entry<String, JsonNode> path) {
    return path.getValue()
        .propertyStream()
        .map(method -> new Operation(method.getKey(), path.getKey(), method.getValue()));
  }

  private String operation(Operation operation) {
    JsonNode spec = operation.spec();
    String parameters =
        spec.path("parameters").valueStream().map(this::parameter).collect(joining());
    JsonNode body = spec.at("/requestBody/content/application~1json/schema");
    return """
    <details><summary><b class="%s">%s</b> <code>%s</code> <span>%s</span></summary>
    <div id="%s"><p>%s</p><p>Credential: %s</p>%s%s%s</div></details>
    """
        .formatted(
            escape(operation.method()),
            escape(operation.method().toUpperCase(Locale.ROOT)),
            escape(operation.path()),
            prose(spec.path("summary")),
            escape(spec.path("operationId").asText()),
            prose(spec.path("description")),
            credentials(spec.path("security")),
            part("Parameters", parameters),
            part("Body", schemas.fields(body)),
            part("Replies", each(spec.path("responses"), this::reply)));
  }

  private static String credentials(JsonNode choices) {
    String names =
        choices
            .valueStream()
            .flatMap(JsonNode::propertyStream)
            .map(scheme -> "<a href=\"#credentials\">" + escape(scheme.getKey()) + "</a>")
            .collect(joining(" or "));
    return names.isEmpty() ? "none in a header" : names;
  }

  private String parameter(JsonNode reference) {
    JsonNode parameter = schemas.resolve(reference);
    JsonNode schema = parameter.path("schema");
    return Markup.row(
        parameter.path("name").asText(),
        schemas.type(schema)
            + ", in the "
            + escape(parameter.path("in").asText())
            + SchemaMarkup.required(parameter.path("required").asBoolean()),
        prose(parameter.path("description")) + schemas.limits(schema));
  }

  private String reply(String status, JsonNode reference) {
    JsonNode reply = schemas.resolve(reference);
    JsonNode json = reply.at("/content/application~1json/schema");
    String headers =
        each(reply.path("headers"), (name, any) -> " <code>" + escape(name) + "</code>");
    String row =
        Markup.row(
            status.equals("default") ? "other" : status,
            json.isMissingNode()
                ? each(reply.path("content"), (type, any) -> escape(type) + " ")
                : schemas.type(json),
            prose(reply.path("description")) + (headers.isEmpty() ? "" : " Headers:" + headers));
    return status.equals("200") ? row + Markup.nested(schemas.fields(json)) : row;
  }

  private static String part(String title, String rows) {
    return rows.isEmpty() ? "" : "<h3>" + title + "</h3><dl>" + rows + "</dl>";
  }
}
