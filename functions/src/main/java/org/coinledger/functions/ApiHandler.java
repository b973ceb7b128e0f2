package org.coinledger.functions;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.amazonaws.services.lambda.runtime.Context;
import com.amazonaws.services.lambda.runtime.RequestHandler;
import com.amazonaws.services.lambda.runtime.events.APIGatewayV2HTTPEvent;
import com.amazonaws.services.lambda.runtime.events.APIGatewayV2HTTPResponse;
import java.nio.ByteBuffer;
import java.util.Base64;
import java.util.Map;
import java.util.Objects;
import org.coinledger.http.Request;
import org.coinledger.http.Response;

/** Answers API Gateway's HTTP events, in payload format 2.0. */
public final class ApiHandler
    implements RequestHandler<APIGatewayV2HTTPEvent, APIGatewayV2HTTPResponse> {
  private final Services services;

  public ApiHandler() {
    this(Services.fromEnvironment());
  }

  public ApiHandler(Services services) {
    this.services = services;
  }

  @Override
  public APIGatewayV2HTTPResponse handleRequest(APIGatewayV2HTTPEvent event, Context context) {
    Request request = request(event);
    Response response = services.invoke(request.id(), () -> services.api().handle(request));
    return APIGatewayV2HTTPResponse.builder()
        .withStatusCode(response.status())
        .withHeaders(response.headers())
        .withBody(response.body())
        .build();
  }

  private Request request(APIGatewayV2HTTPEvent event) {
    APIGatewayV2HTTPEvent.RequestContext context = event.getRequestContext();
    if (context == null || context.getHttp() == null) {
      throw new IllegalArgumentException("Not an HTTP API event of payload format 2.0");
    }
    String body = Objects.requireNonNullElse(event.getBody(), "");
    String method = context.getHttp().getMethod();
    return new Request(
        context.getRequestId(),
        method,
        GatewayPath.restore(
            event.getRawPath(), context.getStage(), path -> services.api().serves(method, path)),
        Objects.requireNonNullElse(event.getRawQueryString(), ""),
        Objects.requireNonNullElse(event.getHeaders(), Map.of()),
        // A form post, or a body without a Content-Type, arrives in base64.
        ByteBuffer.wrap(
            event.getIsBase64Encoded() ? Base64.getDecoder().decode(body) : body.getBytes(UTF_8)),
        context.getHttp().getSourceIp());
  }
}
