package org.coinledger.server;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.coinledger.limits.FairPool;
import org.coinledger.time.Clock;
import org.coinledger.time.Millis;
import org.eclipse.jetty.io.Connection;
import org.eclipse.jetty.io.EndPoint;
import org.eclipse.jetty.server.Connector;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Holds each peer to its share of the connections, WebSockets included. A peer that is at its share
 * loses the connection that has waited longest for a request, so that one client behind a proxy
 * cannot shut out the others. If all are in use, the new one is closed.
 */
final class SharedConnector extends ServerConnector {
  private static final Logger LOG = LoggerFactory.getLogger(SharedConnector.class);

  private final WebSettings settings;
  private final FairPool places;
  private final Map<EndPoint, String> holders = new HashMap<>();
  private long quietUntilMs = Long.MIN_VALUE;

  SharedConnector(Server server, HttpConfiguration http, WebSettings settings) {
    super(server, 1, 1, timedConnections(http, settings));
    this.settings = settings;
    places = new FairPool(settings.maxConnections());
  }

  @Override
  protected void doStart() throws Exception {
    super.doStart();
    endLateOnes();
  }

  @Override
  protected void onEndPointOpened(EndPoint opened) {
    super.onEndPointOpened(opened);
    admit(opened, settings.holderOf(opened.getRemoteSocketAddress(), Map.of()))
        .ifPresent(EndPoint::close);
  }

  @Override
  protected void onEndPointClosed(EndPoint closed) {
    super.onEndPointClosed(closed);
    synchronized (holders) {
      String holder = holders.remove(closed);
      if (holder != null) {
        places.release(holder, 1);
      }
    }
  }

  /** Returns the connection that has to go, if any. */
  private Optional<EndPoint> admit(EndPoint opened, String holder) {
    synchronized (holders) {
      if (places.tryTake(holder, 1)) {
        holders.put(opened, holder);
        return Optional.empty();
      }
      warn(holder);
      // A peer that has none is refused only by a full pool, and then anyone's may go.
      TimedConnection oldest = longestWaiting(holders.containsValue(holder) ? holder : null);
      if (oldest == null || !oldest.evict()) {
        return Optional.of(opened);
      }
      // It takes over the place, which goes on counting for the peer that had it.
      holders.put(opened, requireNonNull(holders.remove(oldest.getEndPoint())));
      return Optional.of(oldest.getEndPoint());
    }
  }

  private @Nullable TimedConnection longestWaiting(@Nullable String holder) {
    TimedConnection oldest = null;
    long oldestMs = Long.MAX_VALUE;
    for (Map.Entry<EndPoint, String> place : holders.entrySet()) {
      if ((holder == null || holder.equals(place.getValue()))
          && place.getKey().getConnection() instanceof TimedConnection connection
          && connection.waitingSinceMs() < oldestMs) {
        oldest = connection;
        oldestMs = connection.waitingSinceMs();
      }
    }
    return oldest;
  }

  private void warn(String holder) {
    long nowMs = Clock.SYSTEM.monotonicMs();
    if (nowMs >= quietUntilMs) {
      quietUntilMs = nowMs + Millis.HOUR;
      LOG.warn(
          "{} has used its share of the connections, and some are closed. COIN_MAX_CONNECTIONS"
              + " raises it.",
          holder);
    }
  }

  private void endLateOnes() {
    long pauseMs = Math.min(Millis.SECOND, settings.requestTimeoutMs() / 2);
    getScheduler().schedule(this::endLateOnes, pauseMs, TimeUnit.MILLISECONDS);
    for (EndPoint endPoint : getConnectedEndPoints()) {
      if (endPoint.getConnection() instanceof TimedConnection connection) {
        connection.endIfLate();
      }
    }
  }

  private static HttpConnectionFactory timedConnections(
      HttpConfiguration http, WebSettings settings) {
    return new HttpConnectionFactory(http) {
      @Override
      public Connection newConnection(Connector connector, EndPoint endPoint) {
        TimedConnection connection = new TimedConnection(http, connector, endPoint, settings);
        connection.setTransferEncodingChunkMaxLength(getTransferEncodingChunkMaxLength());
        return configure(connection, connector, endPoint);
      }
    };
  }
}
