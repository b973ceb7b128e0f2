package org.coinledger.awslocal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Map;
import org.coinledger.aws.GatewaySockets;
import org.coinledger.live.Sockets;

/** API Gateway's @connections API, on loopback, over the sockets that the web server holds. */
final class ManagementApi implements AutoCloseable {
  private static final String PATH = "/local/@connections/";

  private final Sockets sockets;
  private final HttpServer server;

  ManagementApi(Sockets sockets) {
    this.sockets = sockets;
    try {
      server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    server.createContext(PATH, this::answer);
    server.start();
  }

  /** The variables that point the SDK's client here. */
  Map<String, String> variables() {
    String url = "http://127.0.0.1:" + server.getAddress().getPort() + "/local";
    return Map.of(
        GatewaySockets.CALLBACK_URL, url, "AWS_ENDPOINT_URL_" + GatewaySockets.SERVICE, url);
  }

  @Override
  public void close() {
    server.stop(0);
  }

  private void answer(HttpExchange exchange) throws IOException {
    try (exchange) {
      String socketId = exchange.getRequestURI().getPath().substring(PATH.length());
      String message = new String(exchange.getRequestBody().readAllBytes(), UTF_8);
      if (exchange.getRequestMethod().equals("DELETE")) {
        sockets.close(socketId);
        exchange.sendResponseHeaders(204, -1);
      } else if (sockets.send(socketId, message)) {
        exchange.sendResponseHeaders(200, -1);
      } else {
        exchange.getResponseHeaders().set("x-amzn-ErrorType", "GoneException");
        exchange.sendResponseHeaders(410, -1);
      }
    }
  }
}
