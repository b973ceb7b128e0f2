package org.coinledger.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import org.coinledger.http.Dialect;
import org.coinledger.http.Failures;
import org.coinledger.http.Request;
import org.coinledger.http.Response;
import org.coinledger.limits.FairPool;
import org.coinledger.live.LiveUpdates;
import org.coinledger.problems.Code;
import org.coinledger.problems.Rejection;
import org.coinledger.senders.Lazy;
import org.coinledger.time.Later;
import org.coinledger.time.Millis;
import org.eclipse.jetty.http.HttpField;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.io.EofException;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.util.Callback;
import org.jspecify.annotations.Nullable;

/**
 * Hands Jetty's requests to a back end. It runs on a thread that serves many connections, so all
 * that may take long goes to the pool. A payment holds no thread while it settles.
 */
final class ApiAdapter extends Handler.Abstract.NonBlocking {
  /** An oversized body is read this far, so that its sender gets to see the 413. */
  private static final long MAX_DISCARDED_BYTES = 16L * Request.MAX_BODY_BYTES;

  private final Backend backend;
  private final WebSettings settings;
  private final ThreadShares threads;
  private final FairPool memory = new FairPool(Buffers.TOTAL_BYTES);
  private final Lazy<SocketUpgrader> upgrader;
  private final String idPrefix = Long.toString(System.currentTimeMillis(), 36) + "-";
  private final AtomicLong requests = new AtomicLong();

  ApiAdapter(Backend backend, WebSettings settings, ThreadShares threads) {
    this.settings = settings;
    this.threads = threads;
    this.backend = backend;
    upgrader = new Lazy<>(() -> new SocketUpgrader(getServer(), backend));
  }

  @Override
  public boolean handle(
      org.eclipse.jetty.server.Request request,
      org.eclipse.jetty.server.Response response,
      Callback done) {
    Exchange exchange = new Exchange(request, response, done);
    if (LiveUpdates.PATH.equals(request.getHttpURI().getPath())) {
      exchange.inPool(exchange::upgradeOrRead);
    } else {
      exchange.run();
    }
    return true;
  }

  static void send(Response reply, org.eclipse.jetty.server.Response response, Callback done) {
    send(reply, reply.body().getBytes(UTF_8), response, done);
  }

  private static void send(
      Response reply, byte[] body, org.eclipse.jetty.server.Response response, Callback done) {
    response.setStatus(reply.status());
    reply.headers().forEach(response.getHeaders()::put);
    response.write(true, ByteBuffer.wrap(body), done);
  }

  private static Response noRoom() {
    Rejection busy =
        Code.RATE_LIMIT_EXCEEDED.because(
            "This address has too much under way. Nothing was done.", Millis.SECOND);
    return Failures.reply(busy.problem(), Dialect.PLAIN).with("Access-Control-Allow-Origin", "*");
  }

  private final class Exchange implements Runnable {
    private final org.eclipse.jetty.server.Request request;
    private final org.eclipse.jetty.server.Response response;
    private final Callback done;
    private final TimedConnection connection;
    private final Map<String, String> headers = new HashMap<>();
    private final Buffers buffers = new Buffers(memory, this::holder);
    private volatile @Nullable String holder;

    Exchange(
        org.eclipse.jetty.server.Request request,
        org.eclipse.jetty.server.Response response,
        Callback done) {
      this.request = request;
      this.response = response;
      connection = TimedConnection.of(request);
      this.done = Callback.from(this::end, done);
      for (HttpField field : request.getHeaders()) {
        headers.merge(
            field.getLowerCaseName(),
            Objects.requireNonNullElse(field.getValue(), ""),
            (a, b) -> a + "," + b);
      }
    }

    @Override
    public void run() {
      for (Content.Chunk chunk = request.read(); chunk != null; chunk = request.read()) {
        if (Content.Chunk.isFailure(chunk)) {
          done.failed(chunk.getFailure());
          return;
        }
        boolean last = chunk.isLast();
        buffers.append(chunk.getByteBuffer(), request.getLength());
        chunk.release();
        if (last || buffers.received() > MAX_DISCARDED_BYTES) {
          answer();
          return;
        }
      }
      connection.awaitBody(request);
      request.demand(this);
    }

    private void upgradeOrRead() {
      if (!upgrader.get().upgrade(request, response, done)) {
        run();
      }
    }

    private void answer() {
      if (!connection.serve()) {
        done.failed(new EofException("The connection was evicted"));
        return;
      }
      if (threads.isSwamped(this::holder)) {
        reply(noRoom());
        return;
      }
      // A larger body takes long to parse, and a compressed one may be large.
      String encoding = headers.getOrDefault("content-encoding", "");
      Later<Response> reply =
          buffers.received() <= Buffers.FREE_BODY_BYTES && encoding.isEmpty()
              ? backend.start(translate())
              : Later.waiting(
                  () ->
                      buffers.holdForParsing(encoding)
                          ? backend.start(translate()).get()
                          : noRoom());
      Runnable finish = () -> reply(reply.get());
      reply.whenReady(
          readiness -> {
            if (readiness == Later.Readiness.AT_HAND) {
              HttpThreads.replyAndResume(() -> guarded(finish));
            } else {
              inPool(finish);
            }
          });
    }

    /** Only a GET may be told to come again: any other request has had its effect by now. */
    private void reply(Response reply) {
      byte[] body = reply.body().getBytes(UTF_8);
      connection.reply();
      if (buffers.holdForReply(body.length) || !request.getMethod().equals("GET")) {
        send(reply, body, response, done);
      } else {
        send(noRoom(), response, done);
      }
    }

    private void end() {
      buffers.release();
      connection.rest();
    }

    private String holder() {
      String known = holder;
      if (known == null) {
        known = settings.holderOf(connection.getRemoteSocketAddress(), headers);
        holder = known;
      }
      return known;
    }

    private void inPool(Runnable step) {
      guarded(() -> threads.execute(holder(), () -> guarded(step)));
    }

    private void guarded(Runnable step) {
      try {
        step.run();
      } catch (RuntimeException | Error e) {
        done.failed(e);
      }
    }

    private Request translate() {
      return new Request(
          idPrefix + requests.incrementAndGet(),
          request.getMethod(),
          Objects.requireNonNullElse(request.getHttpURI().getPath(), "/"),
          Objects.requireNonNullElse(request.getHttpURI().getQuery(), ""),
          headers,
          buffers.body(),
          WebSettings.addressOf(connection.getRemoteSocketAddress()));
    }
  }
}
