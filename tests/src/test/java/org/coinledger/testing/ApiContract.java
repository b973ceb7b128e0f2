package org.coinledger.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.atlassian.oai.validator.OpenApiInteractionValidator;
import com.atlassian.oai.validator.model.Request;
import com.atlassian.oai.validator.model.SimpleResponse;
import com.atlassian.oai.validator.report.LevelResolver;
import com.atlassian.oai.validator.report.ValidationReport;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.coinledger.settings.Resources;

/** Checks each reply against openapi.yaml. A route that is not in there may only be refused. */
public final class ApiContract {
  private static final List<String> UNKNOWN_ROUTE =
      List.of("validation.request.path.missing", "validation.request.operation.notAllowed");

  private static final OpenApiInteractionValidator VALIDATOR =
      OpenApiInteractionValidator.createForInlineApiSpecification(Resources.text("/openapi.yaml"))
          .withLevelResolver(LevelResolver.create().withLoader(null).build())
          .build();

  /** Thousands of replies are alike, and a check costs more than the request. */
  private static final Set<List<Object>> PASSED = ConcurrentHashMap.newKeySet();

  private ApiContract() {}

  public static void check(String method, String path, Reply reply) {
    if (method.equals("HEAD") || method.equals("OPTIONS")) {
      return;
    }
    String route = path.split("\\?", -1)[0].replaceAll("/+", "/");
    Map<String, List<String>> headers = new HashMap<>(reply.headers().map());
    headers.keySet().removeIf("Date"::equalsIgnoreCase);
    List<Object> seen = List.of(method, route, reply.status(), headers, reply.body());
    if (PASSED.contains(seen)) {
      return;
    }
    boolean refused = reply.status() >= 400 && reply.body().startsWith("{\"success\":false,");
    List<String> breaches =
        validate(method, route, reply).stream()
            .filter(message -> !(refused && UNKNOWN_ROUTE.contains(message.getKey())))
            .map(message -> message.getKey() + ": " + message)
            .toList();
    assertThat(breaches)
        .as("%s %s answered %d %s against openapi.yaml", method, path, reply.status(), reply.body())
        .isEmpty();
    PASSED.add(seen);
  }

  private static List<ValidationReport.Message> validate(String method, String path, Reply reply) {
    SimpleResponse.Builder response =
        SimpleResponse.Builder.status(reply.status()).withBody(reply.body());
    reply.headers().map().forEach(response::withHeader);
    return VALIDATOR
        .validateResponse(path, Request.Method.valueOf(method), response.build())
        .getMessages();
  }
}
