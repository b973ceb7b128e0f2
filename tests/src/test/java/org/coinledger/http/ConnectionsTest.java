package org.coinledger.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.awaitility.Awaitility;
import org.coinledger.testing.Client;
import org.coinledger.testing.OnBothBackends;
import org.coinledger.testing.Player;
import org.coinledger.testing.Reply;
import org.coinledger.testing.TestBank;

/** Connections share threads, so none may hold another up. */
class ConnectionsTest {
  @OnBothBackends
  void paymentsSentBackToBackOnOneConnectionAreAnsweredInOrder(TestBank bank) throws IOException {
    Player ada = bank.playerWith(20);
    Player bob = bank.player();
    List<String> ids = IntStream.range(0, 21).mapToObj(i -> "tx" + i).toList();
    StringBuilder requests = new StringBuilder();
    for (String id : ids) {
      String body = Client.json("toId", bob.id(), "amount", 1, "txId", id).toString();
      requests.append(
          "POST /api/transfer HTTP/1.1\r\nHost: bank\r\nAuthorization: Bearer %s\r\nContent-Length: %d\r\n\r\n%s"
              .formatted(ada.session(), body.length(), body));
    }
    requests.append("GET /health HTTP/1.1\r\nHost: bank\r\nConnection: close\r\n\r\n");

    String replies;
    try (Socket socket = new Socket("127.0.0.1", URI.create(bank.url()).getPort())) {
      socket.setSoTimeout(60_000);
      socket.getOutputStream().write(requests.toString().getBytes(UTF_8));
      replies = new String(socket.getInputStream().readAllBytes(), UTF_8);
    }

    assertThat(
            Pattern.compile("(?i)X-Tx-Id: (\\S+)")
                .matcher(replies)
                .results()
                .map(id -> id.group(1)))
        .isEqualTo(ids);
    assertThat(replies).containsOnlyOnce("HTTP/1.1 400").contains("uptime");
    assertThat(bob.balance()).isEqualTo("20");
  }

  @OnBothBackends
  void othersAreServedWhileWritesAreHeldUp(TestBank bank) {
    Player ada = bank.playerWith(10);
    Player bob = bank.player();
    CompletableFuture<Void> disk = new CompletableFuture<>();
    Semaphore held = new Semaphore(0);
    bank.faults()
        .beforeCommit(
            writes -> {
              held.release();
              disk.join();
            });
    List<Supplier<Reply>> requests =
        List.of(
            () -> ada.pay(bob, 1),
            () -> ada.async().post("/api/transfer", "toId", bob.id(), "amount", 1),
            () -> ada.pay(bob, 1, "attempts", 2),
            () -> bank.admin().post("/api/admin/queue/resume"),
            () ->
                bank.anonymous()
                    .with("X-Forwarded-For", "192.0.2.1")
                    .post(
                        "/api/transfer/card", "cardCode", "guess", "toId", bob.id(), "amount", 1));

    List<CompletableFuture<Reply>> replies = new ArrayList<>();
    try {
      for (Supplier<Reply> request : requests) {
        replies.add(CompletableFuture.supplyAsync(request, task -> new Thread(task).start()));
        Awaitility.await().atMost(Duration.ofSeconds(60)).until(held::tryAcquire);
        assertThat(bob.balance()).isEqualTo("0");
      }
    } finally {
      disk.complete(null);
    }

    assertThat(replies)
        .map(reply -> reply.join().status())
        .containsExactly(200, 202, 200, 200, 404);
    bank.awaitIdle();
    assertThat(bob.balance()).isEqualTo("3");
  }
}
