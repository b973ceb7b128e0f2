package org.coinledger.crashes;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import org.awaitility.Awaitility;
import org.coinledger.testing.Client;
import org.coinledger.testing.Player;
import org.coinledger.testing.Reply;

/**
 * One payer's payments of a coin each to one shop, from many connections, and what each was told.
 */
final class Traffic {
  static final int NO_REPLY = 0;

  private static final int CONNECTIONS = 16;
  private static final long FUNDS = 1_000_000;

  private final String session;
  private final String payerId;
  private final String shopId = "4242";
  private final AtomicInteger sent = new AtomicInteger();
  private final Map<Integer, Integer> unchecked = new ConcurrentHashMap<>();
  private final List<Thread> connections = new ArrayList<>();
  private final Queue<Throwable> failures = new ConcurrentLinkedQueue<>();
  private volatile boolean stopped;
  private int paid;

  Traffic(ServerProcess server) {
    Reply registered =
        server
            .anonymous()
            .post("/api/register", "username", "payer", "password", Player.PASSWORD)
            .ok();
    session = registered.text("sessionId");
    payerId = registered.text("userId");
    server.admin().post("/api/admin/mint", "toId", payerId, "amount", FUNDS).ok();
  }

  Client payer(ServerProcess server) {
    return server.anonymous().bearer(session);
  }

  /** Each connection goes on until the server is gone or the traffic is stopped. */
  void start(ServerProcess server) {
    stopped = false;
    for (int i = 0; i < CONNECTIONS; i++) {
      Thread connection = new Thread(() -> keepPaying(server));
      connection.setUncaughtExceptionHandler((thread, failure) -> failures.add(failure));
      connections.add(connection);
      connection.start();
    }
  }

  void awaitReplies(int status, int count) {
    await(() -> Collections.frequency(unchecked.values(), status) >= count || !failures.isEmpty());
  }

  /** Returns the statuses of the replies. */
  Set<Integer> stop() throws InterruptedException {
    stopped = true;
    for (Thread connection : connections) {
      connection.join();
    }
    assertThat(failures).isEmpty();
    return Set.copyOf(unchecked.values());
  }

  /**
   * Asserts that the server holds what was acknowledged and nothing that was refused. Then it sends
   * again what got no answer, as a client would, and asserts that each payment was made once.
   */
  void assertNothingLostOrDoubled(ServerProcess server) {
    await(() -> server.admin().get("/api/admin/queue").ok().number("counts/queued") == 0);
    unchecked.forEach(
        (number, status) -> {
          if (status == NO_REPLY || status == 503) {
            assertThat(pay(payer(server), number).status())
                .isEqualTo(affordable(number) ? 200 : 400);
          }
          Reply row = server.anonymous().get("/api/tx/payment-" + number);
          assertThat(row.status())
              .as("payment %d, which got %d", number, status)
              .isEqualTo(affordable(number) ? 200 : 404);
          paid += affordable(number) ? 1 : 0;
        });
    unchecked.clear();
    assertThat(coins(server, shopId)).isEqualTo(paid + ".00000000");
    assertThat(coins(server, payerId)).isEqualTo((FUNDS - paid) + ".00000000");
    assertThat(server.admin().get("/api/admin/audit").ok().text("ok")).isEqualTo("true");
  }

  static void await(Callable<Boolean> condition) {
    Awaitility.await()
        .pollInterval(Duration.ofMillis(10))
        .atMost(Duration.ofSeconds(150))
        .until(condition);
  }

  private void keepPaying(ServerProcess server) {
    while (!stopped) {
      int number = sent.incrementAndGet();
      try {
        unchecked.put(
            number, pay(number % 3 == 0 ? payer(server).async() : payer(server), number).status());
      } catch (CompletionException connectionLost) {
        unchecked.put(number, NO_REPLY);
        return;
      }
    }
  }

  private Reply pay(Client payer, int number) {
    return payer.post(
        "/api/transfer",
        "toId",
        shopId,
        "amount",
        affordable(number) ? 1 : 2 * FUNDS,
        "txId",
        "payment-" + number);
  }

  private static boolean affordable(int number) {
    return number % 10 != 0;
  }

  private static String coins(ServerProcess server, String account) {
    return server.admin().get("/api/admin/accounts/" + account).ok().text("coins");
  }
}
