package org.coinledger.notifications;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.net.http.WebSocketHandshakeException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Stream;
import org.coinledger.accounts.AccountId;
import org.coinledger.testing.OnBothBackends;
import org.coinledger.testing.Player;
import org.coinledger.testing.TestBank;

class LiveUpdatesTest {
  private static final HttpClient HTTP = HttpClient.newHttpClient();
  private static final String PONG = "{\"type\":\"pong\"}";
  private static final String ENDED = "{\"type\":\"session.ended\"}";
  private static final String CLOSED = "closed";

  @OnBothBackends
  void aSocketHearsOnlyItsOwnEventsAndEndsWithItsSession(TestBank bank) {
    Player alice = bank.playerWith(5);
    Player bob = bank.player();
    Listener alices = new Listener(ticket(alice));
    Listener bobs = new Listener(ticket(bob));
    Listener strangers = new Listener(ticket(bank.player()));

    String txId = alice.pay(bob, 1).ok().txId();

    String id = bob.get("/api/notifications").text("notifications/0/id");
    assertThat(bobs.next())
        .isEqualTo(
            "{\"type\":\"payment.received\",\"id\":\"" + id + "\",\"txId\":\"" + txId + "\"}");
    assertThat(alices.next()).contains("payment.sent", txId);
    Soon.quiet(bank);
    assertThat(strangers.ping()).isEqualTo(PONG);

    bob.post("/api/logout").ok();
    assertThat(bobs.ping()).isEqualTo(ENDED);
    alice.pay(bob, 1).ok();
    assertThat(List.of(bobs.next(), bobs.next())).containsExactly(ENDED, CLOSED);

    alices.socket.sendClose(WebSocket.NORMAL_CLOSURE, "");
    awaitUnsubscribed(bank, alice);
    awaitUnsubscribed(bank, bob);

    bank.advanceAndTick(Duration.ofDays(1));
    assertThat(List.of(strangers.next(), strangers.next())).containsExactly(ENDED, CLOSED);
  }

  @OnBothBackends
  void aTicketOpensOneSocketSoonAndWhileItsSessionLasts(TestBank bank) {
    bank.clock().setTo(Instant.now().toString());
    Player alice = bank.player();
    String used = ticket(alice);
    String late = ticket(alice);
    assertThat(used).startsWith(bank.url().replace("http", "ws")).doesNotContain(alice.session());
    assertThat(new Listener(used).ping()).isEqualTo(PONG);
    assertRefused(used);
    assertRefused(used.replaceFirst("\\?.*", ""));
    assertRefused(used.replaceFirst("=.*", "=" + alice.session()));

    bank.clock().advance(Duration.ofSeconds(30));
    assertRefused(late);
    String orphan = ticket(alice);
    alice.post("/api/logout").ok();
    assertRefused(orphan);
  }

  @OnBothBackends
  void theEleventhSocketEndsTheFirstAndOneThatVanishedIsForgotten(TestBank bank) {
    Player alice = bank.player();
    List<Listener> listeners =
        Stream.generate(() -> new Listener(ticket(alice))).limit(11).toList();
    bank.tick();
    assertThat(List.of(listeners.get(0).next(), listeners.get(0).next()))
        .containsExactly(ENDED, CLOSED);
    bank.mint(alice.id(), 1);
    assertThat(listeners.subList(1, 11))
        .allMatch(listener -> listener.next().contains("payment.received"));

    Player bob = bank.player();
    assertThat(
            bank.backend()
                .socketListener()
                .opening("vanished", ticket(bob).replaceFirst(".*=", "")))
        .isTrue();
    bank.clock().advance(Duration.ofMinutes(1));
    bank.mint(bob.id(), 1);
    awaitUnsubscribed(bank, bob);
  }

  private static String ticket(Player player) {
    return player.post("/api/notifications/ticket").ok().text("url");
  }

  private static void awaitUnsubscribed(TestBank bank, Player player) {
    Soon.get(
        () -> bank.ledger().account(new AccountId(player.id())), account -> !account.subscribed());
  }

  private static void assertRefused(String url) {
    assertThatThrownBy(() -> new Listener(url))
        .cause()
        .isInstanceOfSatisfying(
            WebSocketHandshakeException.class,
            e -> assertThat(e.getResponse().statusCode()).isEqualTo(403));
  }

  private static final class Listener implements WebSocket.Listener {
    private final Queue<String> heard = new ConcurrentLinkedQueue<>();
    private final StringBuilder partial = new StringBuilder();
    private final WebSocket socket;

    Listener(String url) {
      socket = HTTP.newWebSocketBuilder().buildAsync(URI.create(url), this).join();
    }

    String next() {
      return Soon.get(heard::poll, Objects::nonNull);
    }

    String ping() {
      socket.sendText("ping", true).join();
      return next();
    }

    @Override
    public CompletionStage<?> onText(WebSocket from, CharSequence text, boolean last) {
      partial.append(text);
      if (last) {
        heard.add(partial.toString());
        partial.setLength(0);
      }
      from.request(1);
      return null;
    }

    @Override
    public CompletionStage<?> onClose(WebSocket from, int status, String reason) {
      heard.add(CLOSED);
      return null;
    }
  }
}
