package org.coinledger.server;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.coinledger.http.Dialect;
import org.coinledger.http.Failures;
import org.coinledger.problems.Code;
import org.coinledger.problems.Rejection;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.util.Callback;
import org.eclipse.jetty.websocket.server.ServerUpgradeRequest;
import org.eclipse.jetty.websocket.server.ServerUpgradeResponse;
import org.eclipse.jetty.websocket.server.ServerWebSocketContainer;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Turns a request with a good ticket into a WebSocket. */
final class SocketUpgrader {
  private static final Logger LOG = LoggerFactory.getLogger(SocketUpgrader.class);
  private static final int MAX_MESSAGE_BYTES = 256;
  private static final int MAX_UNSENT_MESSAGES = 1_000;
  private static final Pattern TICKET = Pattern.compile("(?:^|&)ticket=([^&]*)");

  private final Backend backend;
  private final ServerWebSocketContainer container;

  SocketUpgrader(Server server, Backend backend) {
    this.backend = backend;
    container = ServerWebSocketContainer.ensure(server);
    container.setIdleTimeout(Duration.ofMinutes(10)); // As on API Gateway.
    container.setMaxTextMessageSize(MAX_MESSAGE_BYTES);
    container.setMaxBinaryMessageSize(MAX_MESSAGE_BYTES);
    container.setMaxOutgoingFrames(MAX_UNSENT_MESSAGES);
  }

  /** Returns false if the request is no WebSocket handshake. */
  boolean upgrade(Request request, Response response, Callback done) {
    return container.upgrade(this::admit, request, response, done);
  }

  private @Nullable SocketEndpoint admit(
      ServerUpgradeRequest request, ServerUpgradeResponse response, Callback done) {
    Matcher ticket =
        TICKET.matcher(Objects.requireNonNullElse(request.getHttpURI().getQuery(), ""));
    String id = UUID.randomUUID().toString();
    SocketEndpoint endpoint = new SocketEndpoint(id, backend);
    backend.sockets().add(id, endpoint);
    Rejection refusal =
        Code.UNAUTHORIZED.because(
            "The ticket is unknown, used or expired. Get one from POST /api/notifications/ticket.");
    try {
      if (backend.socketListener().opening(id, ticket.find() ? ticket.group(1) : "")) {
        response.setExtensions(List.of()); // Compression would cost memory and save nothing.
        return endpoint;
      }
    } catch (RuntimeException e) {
      LOG.error("A socket could not be admitted", e);
      refusal = Code.UNAVAILABLE.because("The store is not answering.");
    }
    backend.sockets().forget(id);
    ApiAdapter.send(Failures.reply(refusal.problem(), Dialect.PLAIN), response, done);
    return null;
  }
}
