package org.coinledger.awslocal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.amazonaws.services.lambda.runtime.events.APIGatewayV2HTTPEvent;
import com.amazonaws.services.lambda.runtime.events.APIGatewayV2HTTPResponse;
import java.net.URLDecoder;
import java.nio.charset.CharacterCodingException;
import java.util.Base64;
import java.util.Optional;
import java.util.function.Function;
import org.coinledger.http.Dialect;
import org.coinledger.http.Failures;
import org.coinledger.http.Json;
import org.coinledger.http.Request;
import org.coinledger.http.Response;
import org.coinledger.problems.Code;

/** Does what API Gateway does: turns a request into an event of payload format 2.0, and back. */
final class Gateway {
  private Gateway() {}

  /** The function answers nothing if Lambda throttles it. */
  static Response forward(
      Request request,
      Function<APIGatewayV2HTTPEvent, Optional<APIGatewayV2HTTPResponse>> function) {
    String path;
    try {
      path = decoded(request.path());
    } catch (IllegalArgumentException e) {
      // The status is API Gateway's. The words are the bank's, since they can name the cure.
      return Failures.reply(
          Code.INVALID_FIELD
              .because("The URL holds a broken percent-escape. On AWS, send a % in an id as %2525.")
              .problem(),
          Dialect.PLAIN);
    }
    return function
        .apply(toEvent(request, path))
        .map(reply -> new Response(reply.getStatusCode(), reply.getHeaders(), reply.getBody()))
        .orElseGet(() -> Response.json(503, Json.object().put("message", "Service Unavailable")));
  }

  /**
   * Captures from live HTTP APIs show that they decode, cut at a question mark, and decode again.
   */
  private static String decoded(String path) {
    return decodedOnce(decodedOnce(path).split("\\?", 2)[0]);
  }

  private static String decodedOnce(String path) {
    return URLDecoder.decode(path.replace("+", "%2B"), UTF_8);
  }

  private static APIGatewayV2HTTPEvent toEvent(Request request, String path) {
    APIGatewayV2HTTPEvent.RequestContext.Http http =
        APIGatewayV2HTTPEvent.RequestContext.Http.builder()
            .withMethod(request.method())
            .withPath(path)
            .withSourceIp(request.peer())
            .build();
    Optional<String> text = text(request);
    return APIGatewayV2HTTPEvent.builder()
        .withVersion("2.0")
        .withRouteKey("$default")
        .withRawPath(path)
        .withRawQueryString(request.query())
        .withHeaders(request.headers())
        .withBody(
            text.orElseGet(
                () ->
                    UTF_8
                        .decode(Base64.getEncoder().encode(request.body().duplicate()))
                        .toString()))
        .withIsBase64Encoded(text.isEmpty())
        .withRequestContext(
            APIGatewayV2HTTPEvent.RequestContext.builder()
                .withRequestId(request.id())
                .withStage("$default")
                .withHttp(http)
                .build())
        .build();
  }

  /** Only a body that is declared as text, and is text, goes without base64. */
  private static Optional<String> text(Request request) {
    String type = request.header("content-type").orElse("");
    if (!type.startsWith("application/json") && !type.startsWith("text/")) {
      return Optional.empty();
    }
    try {
      return Optional.of(UTF_8.newDecoder().decode(request.body().duplicate()).toString());
    } catch (CharacterCodingException e) {
      return Optional.empty();
    }
  }
}
