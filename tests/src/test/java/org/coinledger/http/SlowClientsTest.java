package org.coinledger.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.Socket;
import java.net.SocketException;
import java.net.URI;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.awaitility.Awaitility;
import org.coinledger.server.Closer;
import org.coinledger.testing.Client;
import org.coinledger.testing.OnBothBackends;
import org.coinledger.testing.Player;
import org.coinledger.testing.Reply;
import org.coinledger.testing.TestBank;
import org.junit.jupiter.api.AfterEach;

/** A client that holds on to the web server holds only its own share, and not for long. */
class SlowClientsTest {
  private static final String POST = "POST /api/login HTTP/1.1\r\nHost: bank\r\n";
  private static final String LAST_GET =
      "GET /health HTTP/1.1\r\nHost: bank\r\nConnection: close\r\n";

  private final Closer closer = new Closer();

  @AfterEach
  void close() {
    closer.close();
  }

  @OnBothBackends({"COIN_TRUSTED_PROXIES=127.0.0.1", "COIN_REQUEST_TIMEOUT_MS=600000"})
  void unfinishedBodiesFillOnlyTheirAddresssShareAndGiveItBack(TestBank bank) throws IOException {
    Player ada = bank.playerWith(10);
    Client sameAddress = ada.with("X-Forwarded-For", "192.0.2.1");
    Client otherAddress = ada.with("X-Forwarded-For", "192.0.2.2");
    String head = POST + "X-Forwarded-For: 192.0.2.1\r\nContent-Length: 1000000\r\n\r\n";
    for (int i = 0; i < 40; i++) {
      open(bank, head + " ".repeat(990_000));
    }

    Awaitility.await()
        .atMost(Duration.ofSeconds(60))
        .until(() -> large(sameAddress).status() == 429);
    large(otherAddress).ok();
    sameAddress.post("/api/transfer", "toId", "7", "amount", 1).ok();

    closer.close();
    Awaitility.await()
        .atMost(Duration.ofSeconds(60))
        .until(() -> large(sameAddress).status() == 200);
  }

  @OnBothBackends("COIN_REQUEST_TIMEOUT_MS=300")
  void aRequestThatTricklesInIsEndedAndAConnectionAtRestIsNot(TestBank bank) throws IOException {
    Socket resting = open(bank, "");
    Socket body = open(bank, POST + "Content-Length: 100\r\n\r\n{");
    Socket headers = open(bank, POST + "X-Slow: ");

    Awaitility.await().atMost(Duration.ofSeconds(30)).until(() -> !takes(headers, "a"));

    assertThat(readAll(body)).startsWith("HTTP/1.1 408").contains("\"success\":false");
    assertThat(takes(resting, LAST_GET + "\r\n")).isTrue();
    assertThat(readAll(resting)).startsWith("HTTP/1.1 200");
  }

  @OnBothBackends("COIN_MAX_CONNECTIONS=16")
  void anAddressAtItsShareOfConnectionsLosesThoseThatWaitAndIsStillServed(TestBank bank)
      throws IOException {
    List<Socket> held = new ArrayList<>();
    for (int i = 0; i < 30; i++) {
      held.add(open(bank, ""));
    }

    assertThat(readAll(open(bank, LAST_GET + "\r\n"))).startsWith("HTTP/1.1 200");

    int stillOpen = 0;
    for (Socket socket : held) {
      stillOpen += takes(socket, LAST_GET + "\r\n") && !readAll(socket).isEmpty() ? 1 : 0;
    }
    assertThat(stillOpen).isBetween(1, 8);
  }

  @OnBothBackends
  void whatWouldTakeManyTimesItsSizeInMemoryIsRefused(TestBank bank) throws IOException {
    assertThat(readAll(open(bank, LAST_GET + "a: b\r\n".repeat(98) + "\r\n")))
        .startsWith("HTTP/1.1 200");
    assertThat(readAll(open(bank, LAST_GET + "a: b\r\n".repeat(99) + "\r\n")))
        .startsWith("HTTP/1.1 431");
    bank.player()
        .post("/api/transfer", "toId", "7", "amount", 1, "junk", Collections.nCopies(20_000, 0))
        .fails(400, "INVALID_JSON");
  }

  private static Reply large(Client client) {
    return client.post("/api/card", "padding", "x".repeat(900_000));
  }

  private Socket open(TestBank bank, String text) throws IOException {
    Socket socket = closer.add(new Socket("127.0.0.1", URI.create(bank.url()).getPort()));
    socket.setSoTimeout(60_000);
    socket.getOutputStream().write(text.getBytes(UTF_8));
    return socket;
  }

  private static boolean takes(Socket socket, String text) throws IOException {
    try {
      socket.getOutputStream().write(text.getBytes(UTF_8));
      return true;
    } catch (SocketException closed) {
      return false;
    }
  }

  private static String readAll(Socket socket) throws IOException {
    try {
      return new String(socket.getInputStream().readAllBytes(), UTF_8);
    } catch (SocketException closed) {
      return "";
    }
  }
}
