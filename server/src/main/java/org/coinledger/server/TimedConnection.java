package org.coinledger.server;

import org.coinledger.time.Clock;
import org.eclipse.jetty.http.HttpException;
import org.eclipse.jetty.http.HttpField;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.http.HttpVersion;
import org.eclipse.jetty.io.EndPoint;
import org.eclipse.jetty.server.Connector;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.internal.HttpConnection;
import org.jspecify.annotations.Nullable;

/**
 * An HTTP connection that knows whose turn it is, and since when. Jetty's own timeout counts only
 * silence, so a client that sends or reads a byte now and then would never meet it. Only Jetty's
 * internal class tells when a request begins.
 */
final class TimedConnection extends HttpConnection {
  /** Each costs a hundred bytes of memory, however short it is. */
  private static final int MAX_HEADER_FIELDS = 100;

  private final WebSettings settings;
  private Phase phase = Phase.IDLE;
  private long sinceMs = Clock.SYSTEM.monotonicMs();
  private @Nullable Request unfinished;

  private enum Phase {
    IDLE,
    RECEIVING,
    SERVING,
    REPLYING,
    EVICTED
  }

  TimedConnection(
      HttpConfiguration http, Connector connector, EndPoint endPoint, WebSettings settings) {
    super(http, connector, endPoint);
    this.settings = settings;
  }

  static TimedConnection of(Request request) {
    return (TimedConnection) request.getConnectionMetaData().getConnection();
  }

  synchronized void awaitBody(Request request) {
    unfinished = request;
  }

  /** Returns false if the connection was evicted, and the request must not be acted on. */
  boolean serve() {
    return enter(Phase.SERVING);
  }

  void reply() {
    enter(Phase.REPLYING);
  }

  void rest() {
    enter(Phase.IDLE);
  }

  /** Since when it has waited for a request or for the rest of one; otherwise the end of time. */
  synchronized long waitingSinceMs() {
    return phase == Phase.IDLE || phase == Phase.RECEIVING ? sinceMs : Long.MAX_VALUE;
  }

  /** Marks it for closing, unless it has a request to answer. */
  synchronized boolean evict() {
    return waitingSinceMs() != Long.MAX_VALUE && enter(Phase.EVICTED);
  }

  /** Answers a late body with 408. Late headers and a reply that is not read end the connection. */
  void endIfLate() {
    Request request;
    synchronized (this) {
      long ageMs = Clock.SYSTEM.monotonicMs() - sinceMs;
      if (!(phase == Phase.RECEIVING && ageMs > settings.requestTimeoutMs())
          && !(phase == Phase.REPLYING && ageMs > settings.replyTimeoutMs())) {
        return;
      }
      request = unfinished;
      unfinished = null;
    }
    if (request != null) {
      request.fail(new HttpException.RuntimeException(HttpStatus.REQUEST_TIMEOUT_408));
    } else {
      getEndPoint().close();
    }
  }

  @Override
  protected RequestHandler newRequestHandler() {
    return new RequestHandler() {
      private int fields;

      @Override
      public void startRequest(String method, String uri, HttpVersion version) {
        fields = 0;
        super.startRequest(method, uri, version);
      }

      @Override
      public void messageBegin() {
        begin();
        super.messageBegin();
      }

      @Override
      public void parsedHeader(HttpField field) {
        countField();
        super.parsedHeader(field);
      }

      @Override
      public void parsedTrailer(HttpField field) {
        countField();
        super.parsedTrailer(field);
      }

      private void countField() {
        if (++fields > MAX_HEADER_FIELDS) {
          throw new HttpException.RuntimeException(HttpStatus.REQUEST_HEADER_FIELDS_TOO_LARGE_431);
        }
      }
    };
  }

  private synchronized void begin() {
    if (phase != Phase.RECEIVING) {
      enter(Phase.RECEIVING);
    }
  }

  private synchronized boolean enter(Phase next) {
    if (phase == Phase.EVICTED) {
      return false;
    }
    phase = next;
    sinceMs = Clock.SYSTEM.monotonicMs();
    unfinished = null;
    return true;
  }
}
