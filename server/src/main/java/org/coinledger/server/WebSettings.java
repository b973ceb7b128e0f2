package org.coinledger.server;

import java.net.InetSocketAddress;
import java.net.SocketAddress;
import java.nio.ByteBuffer;
import java.util.Map;
import org.coinledger.http.ApiSettings;
import org.coinledger.http.Origins;
import org.coinledger.http.Request;
import org.coinledger.settings.Environment;
import org.coinledger.time.Millis;
import org.jspecify.annotations.Nullable;

/**
 * The limits of the web server.
 *
 * @param requestTimeoutMs how long a request may take to arrive, from its first byte
 */
record WebSettings(Origins origins, int maxConnections, long requestTimeoutMs) {
  static WebSettings from(Environment environment) {
    return new WebSettings(
        ApiSettings.from(environment, () -> "").origins(),
        environment.integer("COIN_MAX_CONNECTIONS", 4_096, 16, 1_000_000),
        environment.number("COIN_REQUEST_TIMEOUT_MS", 20 * Millis.SECOND, 100, Millis.HOUR));
  }

  /** A reply can be large, and a download slow. */
  long replyTimeoutMs() {
    return Math.max(Millis.MINUTE, requestTimeoutMs);
  }

  /** Whose shares a request uses: its client's, where a listed proxy has forwarded it. */
  String holderOf(@Nullable SocketAddress peer, Map<String, String> headers) {
    Request head = new Request("", "", "", "", headers, ByteBuffer.allocate(0), addressOf(peer));
    return origins.of(head).network();
  }

  static String addressOf(@Nullable SocketAddress peer) {
    return peer instanceof InetSocketAddress inet ? inet.getAddress().getHostAddress() : "";
  }
}
