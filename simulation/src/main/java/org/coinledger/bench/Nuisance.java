package org.coinledger.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.Socket;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.coinledger.accounts.AccountId;
import org.coinledger.time.Clock;
import org.coinledger.time.Millis;
import org.coinledger.time.Threads;
import org.coinledger.transfers.Batch;

/** One account that takes all it can get, at about the rate that its address is allowed. */
final class Nuisance implements AutoCloseable {
  private static final int MAX_OPEN_PER_KIND = 300;
  private static final int SLOW_BODIES = 260;
  private static final long BATCHES_DUE_EVERY_MS = 2 * Millis.SECOND;

  private final Visitor visitor;
  private final AccountId payee;
  private final int billed;
  private final String transfers;
  private final byte[] mostOfABody = " ".repeat(990_000).getBytes(UTF_8);
  private final ScheduledExecutorService threads =
      Executors.newScheduledThreadPool(2, Threads.daemons("nuisance"));
  private final Deque<Socket> slowBodies = new ArrayDeque<>();
  private final Map<String, Map<Integer, Integer>> statuses = new TreeMap<>();

  Nuisance(Visitor visitor, AccountId payee, int billed) {
    this.visitor = visitor;
    this.payee = payee;
    this.billed = billed;
    transfers = String.join(",", Collections.nCopies(Batch.MAX_SIZE, transfer("")));
  }

  void start() {
    visitor.post("/api/transfer", transfer(",\"txId\":\"far\",\"delay\":86400000")).join();
    visitor.post("/api/transfers", "{\"txId\":\"first\",\"transfers\":[" + transfers + "]}").join();
    every(25, "delayed batches of 1,000", this::delayedBatch);
    every(20, "long polls", () -> visitor.get("/api/operations/far?wait=25"));
    every(100, "looks at a batch of 1,000", () -> visitor.get("/api/operations/first"));
    every(20, "bills", this::bill);
    every(
        20,
        "payments that nobody waits for",
        () -> visitor.post("/api/transfer", transfer(",\"delay\":0")));
    every(60, this::slowBody);
  }

  /** What it sent, and how often each status came back. */
  synchronized List<String> report() {
    List<String> lines = new ArrayList<>();
    statuses.forEach((what, counts) -> lines.add(what + ": " + counts));
    return lines;
  }

  @Override
  public void close() {
    Threads.stop(threads);
    slowBodies.forEach(Nuisance::hangUp);
  }

  private CompletableFuture<Integer> delayedBatch() {
    long dueMs = (Clock.SYSTEM.nowMs() / BATCHES_DUE_EVERY_MS + 1) * BATCHES_DUE_EVERY_MS;
    return visitor.post(
        "/api/transfers", "{\"runAt\":" + dueMs + ",\"transfers\":[" + transfers + "]}");
  }

  private CompletableFuture<Integer> bill() {
    return visitor.post(
        "/api/bill/create/card",
        "{\"fromCard\":\"%s\",\"toCard\":\"%s\",\"amount\":1,\"time\":\"1h\"}"
            .formatted(Population.cardCode(billed), Population.cardCode(visitor.number())));
  }

  private void slowBody() {
    if (slowBodies.size() == SLOW_BODIES) {
      hangUp(slowBodies.remove());
    }
    String head =
        "POST /api/transfers HTTP/1.1\r\nHost: localhost\r\nX-Forwarded-For: %s\r\nContent-Length: 1000000\r\n\r\n"
            .formatted(address());
    try {
      Socket socket = new Socket(InetAddress.getLoopbackAddress(), visitor.port());
      slowBodies.add(socket);
      socket.getOutputStream().write(head.getBytes(UTF_8));
      socket.getOutputStream().write(mostOfABody);
      count("unfinished bodies of 1 MB", Visitor.NO_REPLY);
    } catch (IOException e) {
      count("unfinished bodies that were cut off", Visitor.NO_REPLY);
    }
  }

  /** A second address, or these bodies would leave no room for its own batches. */
  private String address() {
    return "198.51.100." + visitor.number();
  }

  private String transfer(String moreFields) {
    return "{\"toId\":\"" + payee + "\",\"amount\":0.00000001" + moreFields + "}";
  }

  @SuppressWarnings("FutureReturnValueIgnored") // Every reply is counted when it comes.
  private void every(long ms, String what, Supplier<CompletableFuture<Integer>> request) {
    Semaphore open = new Semaphore(MAX_OPEN_PER_KIND);
    every(
        ms,
        () -> {
          if (open.tryAcquire()) {
            request.get().thenAccept(status -> count(what, status)).thenRun(open::release);
          }
        });
  }

  @SuppressWarnings("FutureReturnValueIgnored") // It runs until the threads are stopped.
  private void every(long ms, Runnable step) {
    threads.scheduleWithFixedDelay(step, 0, ms, TimeUnit.MILLISECONDS);
  }

  private synchronized void count(String what, int status) {
    statuses.computeIfAbsent(what, key -> new TreeMap<>()).merge(status, 1, Integer::sum);
  }

  private static void hangUp(Socket socket) {
    try {
      socket.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
