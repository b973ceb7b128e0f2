package org.coinledger.contract;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.icegreen.greenmail.util.GreenMail;
import com.standardwebhooks.Webhook;
import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.awaitility.Awaitility;
import org.awaitility.core.ThrowingRunnable;
import org.coinledger.testing.Client;
import org.coinledger.testing.MailServers;
import org.coinledger.testing.OnBothBackends;
import org.coinledger.testing.Player;
import org.coinledger.testing.Reply;
import org.coinledger.testing.TestBank;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** What release 1 left under way, in {@link BusyBankFiles}, is finished, and finished once. */
class ReleasedWorkTest {
  private static final String ALICE = "523461800877905886";
  private static final String SHOP = "255113269342366076";
  private static final String SHOP_SESSION =
      "a37ddedec2717753dedac56ad6733efeca9063952d9daf6e4038519596b18688";
  private static final String LIMITED_CARD = "6a41fafa53cc44748348869e971b8d51";
  private static final String CENTURY_BILL = "235ea959-7476-4cce-be22-90504efe0255";
  private static final List<String> SECRETS =
      List.of(
          "whsec_m1xgOABGuij/FINHky98z7xsfJ7qQSYfCgY2z3mnk7A=",
          "whsec_ppB1lxNnpU5f1qJgWJN+xnacDCHHmVoclPk5uD4cNJI=");

  /** A delivery that has failed once, one that is untried, and an event without deliveries yet. */
  private static final List<String> PENDING_EVENTS =
      List.of(
          "evt_zyT4WAk7Rq-zl83Ck0zDEw", "evt_r06VM_pk1lMSuxGgp3GeyQ", "evt_hNhQ48DyfBz6aK6bfBluYQ");

  private final GreenMail mail = MailServers.start();
  private final List<Posted> posts = new CopyOnWriteArrayList<>();
  private HttpServer receiver;

  private record Posted(Headers headers, String body) {
    String id() {
      return headers.getFirst("webhook-id");
    }
  }

  @BeforeEach
  void startReceiver() throws IOException {
    receiver = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
    receiver.createContext(
        "/",
        exchange -> {
          try (exchange) {
            String body = new String(exchange.getRequestBody().readAllBytes(), UTF_8);
            posts.add(new Posted(exchange.getRequestHeaders(), body));
            exchange.sendResponseHeaders(204, -1);
          }
        });
    receiver.start();
  }

  @AfterEach
  void stopReceivers() {
    receiver.stop(0);
    mail.stop();
  }

  @OnBothBackends
  void itsOwnStoreCarriesOn(TestBank bank) throws Exception {
    BusyBankFiles files = new BusyBankFiles(bank);
    open(bank, bank.isAws() ? files::putItems : files::copyDatabase);

    if (bank.isAws()) {
      // No timer runs, so the messages alone do the work. The second copies must do none.
      files.sendMessages("");
      assertPendingWorkIsDone(bank);
      files.sendMessages("-again");
    } else {
      bank.advanceAndTick(Duration.ofMinutes(2));
      assertPendingWorkIsDone(bank);
    }
    carryOn(bank);
  }

  @OnBothBackends
  void itsExportCarriesOn(TestBank bank) throws Exception {
    open(bank, new BusyBankFiles(bank)::importExport);

    bank.advanceAndTick(Duration.ofMinutes(2));

    assertPendingWorkIsDone(bank);
    carryOn(bank);
  }

  private void open(TestBank bank, Runnable load) {
    bank.clock().advance(Duration.between(Instant.now(), Instant.parse("2080-01-09T12:00:10Z")));
    bank.restart(
        "COIN_MASTER_KEY=the master key of a toy bank",
        "COIN_TRUSTED_IPS=none",
        "COIN_WEBHOOK_ALLOW_PRIVATE=true",
        "COIN_SMTP_URL=smtp+plain://127.0.0.1:" + mail.getSmtp().getPort(),
        "COIN_MAIL_FROM=bank@example.test",
        "COIN_MAIL_PER_MINUTE=6000");
    bank.whileStopped(
        () -> {
          load.run();
          new BusyBankFiles(bank)
              .pointWebhookAt("http://127.0.0.1:" + receiver.getAddress().getPort() + "/hook");
        });
  }

  private void assertPendingWorkIsDone(TestBank bank) throws Exception {
    // The three events, and that of the queued payment.
    soon(
        () -> {
          assertThat(posts).hasSize(4).extracting(Posted::id).containsAll(PENDING_EVENTS);
          assertThat(mail.getReceivedMessages()).hasSize(4);
          assertThat(bank.balance("74")).isEqualTo("5");
        });
    for (Posted post : posts) {
      long seconds = Long.parseLong(post.headers().getFirst("webhook-timestamp"));
      for (String secret : SECRETS) {
        assertThat(post.headers().getFirst("webhook-signature"))
            .contains(new Webhook(secret).sign(post.id(), seconds, post.body()));
      }
    }
    assertThat(mail.getReceivedMessages()[0].getAllRecipients()[0])
        .hasToString("shop@example.test");
  }

  private void carryOn(TestBank bank) {
    Client anyone = bank.anonymous();
    Client shop = anyone.bearer(SHOP_SESSION);
    // This address has strikes for two logins and one card code, which are short of a lock.
    anyone.post("/api/card/info", "cardCode", "ba9876543210").fails(404, "CARD_NOT_FOUND");
    Client alice = logIn(bank);
    assertThat(alice.post("/api/transfer", "toId", SHOP, "amount", 10, "txId", "queued").isReplay())
        .isTrue();
    assertThat(alice.get("/api/schedules/rent").text("pattern")).isEqualTo("0 9 15,L * *");
    anyone
        .with("X-Card-Code", LIMITED_CARD)
        .post("/api/transfer", "toId", SHOP, "amount", 4)
        .expect(403);
    assertThat(shop.get("/api/notifications/email").text("confirmed")).isEqualTo("true");
    assertThat(shop.get("/api/notifications").each("notifications", "id"))
        .containsAll(PENDING_EVENTS.subList(1, 3)); // The first is of its own bill.
    Reply bills = shop.post("/api/bill/list").ok();
    assertThat(bills.each("toReceive", "id")).containsExactly(CENTURY_BILL);
    assertThat(bills.each("toPay", "id")).hasSize(2);

    // The delayed batch, and the limited card's schedule on 15 January.
    bank.advanceAndTick(Duration.ofDays(7));
    soon(
        () ->
            assertThat(List.of("71", "72", "73"))
                .map(bank::balance)
                .containsExactly("2", "3", "4"));
    logIn(bank).post("/api/bill/pay", "billId", CENTURY_BILL).ok();
    // Release 1 would have left out the month's end.
    bank.advanceAndTick(Duration.ofDays(15));
    soon(() -> assertThat(bank.balance("71")).isEqualTo("4"));

    assertThat(bank.balance(SHOP)).isEqualTo("18");
    assertThat(bank.balance(ALICE)).isEqualTo("66");
    assertThat(posts).extracting(Posted::id).doesNotHaveDuplicates();
  }

  private static Client logIn(TestBank bank) {
    Reply login =
        bank.anonymous().post("/api/login", "username", "alice", "password", Player.PASSWORD).ok();
    return bank.anonymous().bearer(login.text("sessionId"));
  }

  private static void soon(ThrowingRunnable assertion) {
    Awaitility.await()
        .pollInterval(Duration.ofMillis(20))
        .atMost(Duration.ofSeconds(60))
        .untilAsserted(assertion);
  }
}
