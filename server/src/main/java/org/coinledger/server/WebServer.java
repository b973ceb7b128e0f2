package org.coinledger.server;

import java.io.IOException;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeoutException;
import org.coinledger.http.Dialect;
import org.coinledger.http.Failures;
import org.coinledger.http.Response;
import org.coinledger.problems.Code;
import org.coinledger.problems.Problem;
import org.coinledger.problems.SetupException;
import org.coinledger.settings.Environment;
import org.coinledger.time.Millis;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpHeaderValue;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.http.UriCompliance;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.server.handler.GracefulHandler;
import org.eclipse.jetty.util.Callback;
import org.slf4j.LoggerFactory;

/** Jetty, in front of a back end. */
public final class WebServer implements AutoCloseable {
  private static final int SPARE_THREADS = 256;
  private static final int JETTYS_OWN_THREADS = 32;
  private static final long DRAIN_MS = 10 * Millis.SECOND;

  private final Server server;
  private final ServerConnector connector;
  private final HttpThreads threads = new HttpThreads();
  private final WebSettings settings;

  /** With the default limits. */
  public WebServer(String host, int port) {
    this(host, port, new Environment(Map.of()));
  }

  /** Takes the port at once, so that a busy one is reported before anything else is started. */
  public WebServer(String host, int port, Environment environment) {
    settings = WebSettings.from(environment);
    server = new Server(threads);
    HttpConfiguration http = new HttpConfiguration();
    http.setSendServerVersion(false);
    // No path ever names a file, and the router has its own rules for slashes and escapes.
    http.setUriCompliance(UriCompliance.UNSAFE);
    // The cache would ignore the case of a token, and costs memory per connection.
    http.setHeaderCacheSize(0);
    connector = new SharedConnector(server, http, settings);
    connector.setHost(host);
    connector.setPort(port);
    connector.setAcceptQueueSize(1024);
    connector.setIdleTimeout(Millis.MINUTE);
    connector.setShutdownIdleTimeout(50);
    server.addConnector(connector);
    try {
      connector.open();
    } catch (IOException e) {
      Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
      String reason = Objects.requireNonNullElse(cause.getMessage(), "unknown host");
      throw new SetupException(
          "Cannot listen on "
              + host
              + " port "
              + port
              + ": "
              + reason
              + ". Pass another --port or --host.",
          e);
    }
  }

  public void serve(Backend backend) {
    // Payments and long polls each hold a thread, up to their limit. The spare ones answer the
    // rest.
    int maxThreads = 2 * backend.bank().pipeline().settings().maxWaiting() + SPARE_THREADS;
    threads.setMaxThreads(maxThreads + JETTYS_OWN_THREADS);
    server.setHandler(
        new GracefulHandler(
            new ApiAdapter(backend, settings, new ThreadShares(threads, maxThreads))));
    server.setErrorHandler(WebServer::answerError);
    server.setStopTimeout(DRAIN_MS);
    try {
      server.start();
    } catch (Exception e) {
      throw new SetupException("The web server did not start: " + e, e);
    }
  }

  public int port() {
    return connector.getLocalPort();
  }

  /** Takes no new request, and lets those under way finish. */
  @Override
  public void close() {
    try {
      server.stop();
    } catch (TimeoutException longPollsWereCut) {
      LoggerFactory.getLogger(WebServer.class).info("Some requests were still open at shutdown");
    } catch (Exception e) {
      throw new IllegalStateException(e);
    } finally {
      connector.close();
    }
  }

  /** What Jetty refuses by itself is answered in the API's shape too. */
  private static boolean answerError(
      org.eclipse.jetty.server.Request request,
      org.eclipse.jetty.server.Response response,
      Callback done) {
    int status = response.getStatus();
    Code code = status < 500 ? Code.INVALID_FIELD : Code.UNAVAILABLE;
    Problem problem =
        code.because("The HTTP request was refused: " + HttpStatus.getMessage(status) + ".")
            .problem();
    // Jetty hangs up after these. A client that was not told would lose its next request.
    response.getHeaders().put(HttpHeader.CONNECTION, HttpHeaderValue.CLOSE);
    ApiAdapter.send(Response.json(status, Failures.body(problem, Dialect.PLAIN)), response, done);
    return true;
  }
}
