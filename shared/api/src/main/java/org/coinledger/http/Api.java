package org.coinledger.http;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.coinledger.bank.Bank;
import org.coinledger.limits.Origin;
import org.coinledger.metrics.Metric;
import org.coinledger.metrics.Metrics;
import org.coinledger.problems.Code;
import org.coinledger.problems.Problem;
import org.coinledger.problems.Rejection;
import org.coinledger.store.StoreException;
import org.coinledger.time.Later;
import org.coinledger.time.Millis;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.MDC;

/** Answers a request. It throws nothing, whatever it is sent and whatever fails behind it. */
public final class Api {
  public static final String TX_ID_HEADER = "X-Tx-Id";

  private static final String IGNORED_HEADER = "X-Ignored-Fields";
  private static final String REQUEST_ID = "requestId";
  private static final Logger LOG = LoggerFactory.getLogger(Api.class);
  private static final Logger TRACE = LoggerFactory.getLogger(Metrics.TRACE_LOGGER);

  /** CORS is open, because no cookie authenticates. */
  private static final Map<String, String> COMMON_HEADERS =
      Map.of(
          "Access-Control-Allow-Origin", "*",
          "Access-Control-Expose-Headers",
              "X-Tx-Id, Idempotent-Replay, Retry-After, Location, " + IGNORED_HEADER,
          "X-Content-Type-Options", "nosniff");

  private static final Map<String, String> PREFLIGHT_HEADERS =
      Map.of(
          "Access-Control-Allow-Methods", "GET, POST, PUT, PATCH, DELETE",
          "Access-Control-Allow-Headers",
              "Authorization, Content-Type, Idempotency-Key, Prefer, X-Card-Code, *",
          "Access-Control-Max-Age", "7200");

  private final Bank bank;
  private final Gate gate;
  private final Router router;

  public Api(Bank bank, ApiSettings settings, List<Route> routes) {
    this.bank = bank;
    gate = new Gate(bank, settings);
    router = new Router(routes);
  }

  public Response handle(Request request) {
    return start(request).get();
  }

  /** Whether a route takes this method and path. */
  public boolean serves(String method, String path) {
    return router.methodsFor(path).contains(method.equals("HEAD") ? "GET" : method);
  }

  /** Does the part that needs no wait. */
  public Later<Response> start(Request request) {
    long startMs = bank.ports().clock().monotonicMs();
    AtomicReference<@Nullable Route> route = new AtomicReference<>();
    MDC.put(REQUEST_ID, request.id());
    try {
      return Later.started(
              () -> {
                Optional<Router.Match> match = router.find(request.method(), request.path());
                match.ifPresent(found -> route.set(found.route()));
                return match.isPresent()
                    ? answer(request, match.get())
                    : Later.waiting(() -> answerUnrouted(request));
              })
          .around(rest -> finish(request, route.get(), rest, startMs));
    } finally {
      MDC.remove(REQUEST_ID);
    }
  }

  private Response finish(
      Request request, @Nullable Route route, Supplier<Response> rest, long startMs) {
    Response response;
    MDC.put(REQUEST_ID, request.id());
    try {
      response = rest.get();
    } catch (RuntimeException e) {
      response =
          Failures.reply(problemOf(e, request), route == null ? Dialect.PLAIN : route.dialect());
    } finally {
      MDC.remove(REQUEST_ID);
    }
    observe(request, route, response, bank.ports().clock().monotonicMs() - startMs);
    return response.with(COMMON_HEADERS);
  }

  private Later<Response> answer(Request request, Router.Match match) {
    Route route = match.route();
    Predicate<Request> signature = route.signature();
    if (signature != null) {
      // Checking a signature takes too long for the thread that reads the connections.
      return Later.waiting(() -> answerSigned(request, match, signature));
    }
    Origin origin = gate.admit(request);
    requireWithinLimit(request);
    Call call = new Call(request, match, origin, gate);
    Supplier<Later<Response>> start =
        () -> call.start().around(rest -> namingIgnored(call, rest.get()));
    // A named token is looked up in the store, which may take time.
    return route.isAdmin()
        ? Later.waiting(() -> call.asOperator(() -> start.get().get()))
        : start.get();
  }

  private Response answerSigned(Request request, Router.Match match, Predicate<Request> signature) {
    Origin origin = gate.admitSigned(request, signature);
    requireWithinLimit(request);
    return new Call(request, match, origin, gate).start().get();
  }

  private static void requireWithinLimit(Request request) {
    if (request.body().remaining() > Request.MAX_BODY_BYTES) {
      throw Body.tooLarge();
    }
  }

  /** Only a request that was carried out has had all of its fields looked at. */
  private static Response namingIgnored(Call call, Response response) {
    List<String> ignored = response.status() < 300 ? call.ignored() : List.of();
    return ignored.isEmpty() ? response : response.with(IGNORED_HEADER, String.join(", ", ignored));
  }

  private Response answerUnrouted(Request request) {
    if (request.method().equals("OPTIONS")) {
      return new Response(204, PREFLIGHT_HEADERS, "");
    }
    String allowed = String.join(", ", router.methodsFor(request.path()));
    if (allowed.isEmpty()) {
      throw Code.NOT_FOUND.because("There is no such route. See /openapi.yaml.");
    }
    Problem problem =
        Code.METHOD_NOT_ALLOWED.because("This route takes " + allowed + ".").problem();
    return Failures.reply(problem, Dialect.PLAIN).with("Allow", allowed);
  }

  private Problem problemOf(RuntimeException e, Request request) {
    if (e instanceof Rejection rejection) {
      gate.refused(request, rejection.problem());
      return rejection.problem();
    }
    LOG.error("Request failed", e);
    return e instanceof StoreException
        ? Code.UNAVAILABLE.because("The store is not answering.", Millis.SECOND).problem()
        : Code.INTERNAL_ERROR
            .because("The server failed. Its log has request " + request.id() + ".")
            .problem();
  }

  /** Logs the route's pattern and not the path, which is the caller's text. */
  private void observe(Request request, @Nullable Route route, Response response, long elapsedMs) {
    Metrics metrics = bank.ports().metrics();
    metrics.record(Metric.REQUESTS, 1);
    metrics.record(Metric.REQUEST_LATENCY, elapsedMs);
    if (response.status() >= 500) {
      metrics.record(Metric.SERVER_ERRORS, 1);
    } else if (response.status() == 429) {
      metrics.record(Metric.THROTTLED_REQUESTS, 1);
    }
    if (TRACE.isInfoEnabled()) {
      TRACE
          .atInfo()
          .addKeyValue(REQUEST_ID, request.id())
          .addKeyValue("route", route == null ? "none" : route.method() + " " + route.path())
          .addKeyValue("status", response.status())
          .addKeyValue("ms", elapsedMs)
          .addKeyValue("txId", response.headers().get(TX_ID_HEADER))
          .log("request");
    }
  }
}
