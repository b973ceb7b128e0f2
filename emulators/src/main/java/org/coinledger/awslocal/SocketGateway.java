package org.coinledger.awslocal;

import com.amazonaws.services.lambda.runtime.events.APIGatewayV2WebSocketEvent;
import com.amazonaws.services.lambda.runtime.events.APIGatewayV2WebSocketResponse;
import java.util.Map;
import java.util.Optional;
import org.coinledger.aws.FunctionSpec;
import org.coinledger.functions.SocketHandler;
import org.coinledger.live.SocketListener;

/** Does what a WebSocket API does: calls the function for each thing that a client does. */
record SocketGateway(SocketHandler function, Concurrency concurrency) implements SocketListener {
  @Override
  public boolean opening(String socketId, String ticket) {
    APIGatewayV2WebSocketEvent event = event("$connect", "CONNECT", socketId);
    event.setQueryStringParameters(ticket.isEmpty() ? null : Map.of("ticket", ticket));
    return call(event).filter(response -> response.getStatusCode() == 200).isPresent();
  }

  @Override
  public String pinged(String socketId) {
    return call(event("$default", "MESSAGE", socketId))
        .map(APIGatewayV2WebSocketResponse::getBody)
        .orElse("{\"message\":\"Internal server error\"}");
  }

  @Override
  public void closed(String socketId) {
    call(event("$disconnect", "DISCONNECT", socketId));
  }

  private Optional<APIGatewayV2WebSocketResponse> call(APIGatewayV2WebSocketEvent event) {
    return concurrency.invoke(
        () -> function.handleRequest(event, new Invocation(FunctionSpec.SOCKET)));
  }

  private static APIGatewayV2WebSocketEvent event(String route, String type, String socketId) {
    APIGatewayV2WebSocketEvent.RequestContext context =
        new APIGatewayV2WebSocketEvent.RequestContext();
    context.setRouteKey(route);
    context.setEventType(type);
    context.setConnectionId(socketId);
    APIGatewayV2WebSocketEvent event = new APIGatewayV2WebSocketEvent();
    event.setRequestContext(context);
    return event;
  }
}
