package org.coinledger.server;

import java.nio.ByteBuffer;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.coinledger.store.StoreException;
import org.eclipse.jetty.websocket.api.Callback;
import org.eclipse.jetty.websocket.api.Session;
import org.eclipse.jetty.websocket.api.StatusCode;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One WebSocket on Jetty. It is public because Jetty calls it by reflection. */
public final class SocketEndpoint implements Session.Listener.AutoDemanding, OpenSockets.Peer {
  private static final Logger LOG = LoggerFactory.getLogger(SocketEndpoint.class);

  private final String id;
  private final Backend backend;

  /** Each send waits its turn here, and the first waits for the handshake. */
  private final CompletableFuture<Session> opened = new CompletableFuture<>();

  private CompletableFuture<Session> last = opened;

  SocketEndpoint(String id, Backend backend) {
    this.id = id;
    this.backend = backend;
  }

  @Override
  public void onWebSocketOpen(Session session) {
    opened.complete(session);
  }

  @Override
  public void onWebSocketText(String message) {
    send(backend.socketListener().pinged(id));
  }

  @Override
  public void onWebSocketBinary(ByteBuffer payload, Callback done) {
    done.succeed();
    then(session -> session.close(StatusCode.BAD_DATA, "Only text is accepted", Callback.NOOP));
  }

  @Override
  public void onWebSocketError(Throwable cause) {
    if (cause instanceof StoreException) {
      LOG.warn("A ping could not be answered", cause);
    }
  }

  @Override
  public void onWebSocketClose(int status, String reason, Callback done) {
    done.succeed();
    backend.sockets().forget(id);
    try {
      backend.socketListener().closed(id);
    } catch (RuntimeException e) {
      LOG.warn("A closed socket stays on record until it is reviewed: {}", e.toString());
    }
  }

  /** A client that does not read is cut off once its frames have piled up. */
  @Override
  public void send(String message) {
    then(
        session ->
            session.sendText(message, Callback.from(() -> {}, failure -> session.disconnect())));
  }

  @Override
  public void close() {
    then(session -> session.close(StatusCode.NORMAL, "", Callback.NOOP));
  }

  private synchronized void then(Consumer<Session> step) {
    last =
        last.thenApply(
            session -> {
              step.accept(session);
              return session;
            });
  }
}
