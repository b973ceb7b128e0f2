package org.coinledger.recovery;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import org.coinledger.events.Subscribers;
import org.coinledger.live.SocketListener;
import org.coinledger.store.StoreUnavailableException;
import org.coinledger.testing.Client;
import org.coinledger.testing.Faults;
import org.coinledger.testing.OnBothBackends;
import org.coinledger.testing.Player;
import org.coinledger.testing.Reply;
import org.coinledger.testing.TestBank;

class SecureTest {
  private static final String SECURE = "/api/account/secure";
  private static final String HOOK = "http://127.0.0.1:1/hook";

  @OnBothBackends
  void everyCredentialEnds(TestBank bank) {
    Player owner = bank.playerWith(10);
    Player thief = bank.logInAgain(owner);
    Client anyone = bank.anonymous();
    String mainCard = thief.card();
    Client limitedCard = thief.limitedCard();
    String backup = thief.post("/api/backup/reset").text("backups/0");
    String link =
        bank.admin().post("/api/admin/accounts/" + owner.id() + "/login-link").text("code");
    Reply app = anyone.post("/api/connect", "name", "bot", "scopes", List.of("pay"));
    thief.post("/api/connect/approve", "userCode", app.text("userCode")).ok();

    Reply secured = owner.post(SECURE, "password", "a new one").ok();

    assertThat(secured.json().get("ended").toString())
        .isEqualTo(
            "{\"sessions\":1,\"cards\":3,\"backupCodes\":12,\"delayedPayments\":0,\"schedules\":0,\"webhooks\":0,\"mailAddresses\":0}");
    thief.get("/api/me").fails(403, "UNAUTHORIZED");
    anyone
        .post("/api/login", "username", owner.name(), "password", Player.PASSWORD)
        .fails(200, "WRONG_CREDENTIALS");
    anyone.post("/api/card/info", "cardCode", mainCard).fails(404, "CARD_NOT_FOUND");
    limitedCard.post("/api/claim").fails(403, "UNAUTHORIZED");
    bank.player().post("/api/backup/restore", "backupId", backup).fails(404, "BACKUP_NOT_FOUND");
    anyone.post("/api/login/link", "code", link).fails(400, "INVALID_LINK");
    anyone
        .post("/api/connect/token", "deviceCode", app.text("deviceCode"))
        .fails(400, "ACCESS_DENIED");
    anyone.post("/api/transfer/card", "cardCode", owner.card(), "toId", "7", "amount", 1).ok();
    owner.post("/api/transfer", "toId", "7", "amount", 1).ok();
    anyone.post("/api/login", "username", owner.name(), "password", "a new one").text("sessionId");
  }

  @OnBothBackends
  void everyOrderEnds(TestBank bank) {
    Player owner = bank.playerWith(100);
    Player thief = bank.logInAgain(owner);
    Client card = thief.limitedCard();
    bank.deadLetter(thief, bank.player(), "dead");
    for (Client spender : List.of(thief, card)) {
      spender.post("/api/transfer", "toId", "7", "amount", 1, "delay", 60_000).expect(202);
      spender.post("/api/holds", "toId", "7", "amount", 1, "delay", 60_000).expect(202);
      spender
          .put("/api/schedules/" + spender.equals(card), "toId", "7", "amount", 1, "every", 60_000)
          .ok();
    }

    Reply secured = owner.post(SECURE, "password", "a new one").ok();
    owner.post("/api/transfer", "toId", "8", "amount", 1, "delay", 60_000).expect(202);
    owner.put("/api/schedules/mine", "toId", "8", "amount", 1, "every", 60_000).ok();
    bank.settleAfter(Duration.ofSeconds(70));

    assertThat(secured.number("ended/delayedPayments")).isEqualTo(5);
    assertThat(secured.number("ended/schedules")).isEqualTo(2);
    assertThat(owner.balance()).isEqualTo("98");
    assertThat(bank.balance("8")).isEqualTo("2");
  }

  @OnBothBackends({
    "COIN_WEBHOOK_ALLOW_PRIVATE=true",
    "COIN_SMTP_URL=smtp+plain://127.0.0.1:1",
    "COIN_MAIL_FROM=bank@example.test"
  })
  void everyListenerEnds(TestBank bank) {
    Player owner = bank.player();
    Player thief = bank.logInAgain(owner);
    Client card = thief.limitedCard("scopes", List.of("history"));
    thief.post("/api/webhooks", "url", HOOK).ok();
    thief.post("/api/notifications/email", "address", "thief@example.test").ok();
    SocketListener sockets = bank.backend().socketListener();
    String unused = ticket(thief);
    assertThat(
            sockets.opening("by-session", ticket(thief))
                && sockets.opening("by-card", ticket(card)))
        .isTrue();
    assertThat(sockets.pinged("by-card")).contains("pong");

    Reply secured = owner.post(SECURE, "password", "a new one").ok();

    assertThat(List.of(secured.number("ended/webhooks"), secured.number("ended/mailAddresses")))
        .containsOnly(1L);
    assertThat(owner.get("/api/webhooks").each("webhooks", "id")).isEmpty();
    assertThat(owner.get("/api/notifications/email").json().get("address").isNull()).isTrue();
    assertThat(sockets.opening("late", unused)).isFalse();
    assertThat(List.of(sockets.pinged("by-session"), sockets.pinged("by-card")))
        .allMatch(answer -> answer.contains("session.ended"));
    assertThat(
            bank.ledger().database().find(Subscribers.KIND.ref(owner.id())).stream()
                .flatMap(all -> all.entries().stream()))
        .allMatch(entry -> entry.medium() == Subscribers.Medium.SOCKET);
  }

  @OnBothBackends
  void whatACutShortCallMissesDoesNotRunAndARepeatFinishesIt(TestBank bank) {
    Player owner = bank.playerWith(10);
    Client card = owner.limitedCard();
    owner
        .post("/api/transfer", "toId", "7", "amount", 1, "delay", 60_000, "txId", "late")
        .expect(202);
    owner.put("/api/schedules/drip", "toId", "7", "amount", 1, "every", 60_000).ok();
    bank.faults()
        .beforeCommit(
            writes -> {
              if (Faults.puts(writes, "cards", "")) {
                throw new IllegalStateException("cut short");
              }
            });
    owner.post(SECURE, "password", "a new one").expect(500);
    bank.faults().clear();

    bank.settleAfter(Duration.ofMinutes(2));

    assertThat(owner.balance()).isEqualTo("10");
    assertThat(owner.get("/api/operations/late").text("state")).isEqualTo("cancelled");
    assertThat(owner.post(SECURE, "password", "a new one").ok().number("ended/cards")).isEqualTo(2);
    card.post("/api/claim").fails(403, "UNAUTHORIZED");
  }

  @OnBothBackends("COIN_WEBHOOK_ALLOW_PRIVATE=true")
  void aThiefsRequestThatWasUnderWayGainsNothing(TestBank bank) {
    Player owner = bank.playerWith(10);
    Map<String, Function<Player, Reply>> requests =
        Map.of(
            "webhook", thief -> thief.post("/api/webhooks", "url", HOOK),
            "cards", thief -> thief.post("/api/cards", "label", "x"),
            "backups", thief -> thief.post("/api/backup/reset"),
            "op", thief -> thief.post("/api/transfer", "toId", "7", "amount", 1, "delay", 1_000));

    requests.forEach(
        (kind, request) -> {
          Player thief = bank.logInAgain(owner);
          AtomicBoolean once = new AtomicBoolean();
          bank.faults()
              .beforeCommit(
                  writes -> {
                    if (Faults.puts(writes, kind, "") && !once.getAndSet(true)) {
                      owner.post(SECURE, "password", Player.PASSWORD).ok();
                    }
                  });
          assertThat(request.apply(thief).status())
              .as(kind)
              .isEqualTo(kind.equals("op") ? 202 : 403);
          bank.settleAfter(Duration.ofSeconds(2));

          assertThat(owner.get("/api/webhooks").each("webhooks", "id")).isEmpty();
          assertThat(owner.get("/api/cards").each("cards", "id")).isEmpty();
          assertThat(owner.balance()).isEqualTo("10");
        });
  }

  @OnBothBackends("COIN_WEBHOOK_ALLOW_PRIVATE=true")
  void aThiefsWebhookIsNeverStoredSoNoCrashCanLeaveIt(TestBank bank) {
    Player owner = bank.playerWith(10);
    Player thief = bank.logInAgain(owner);
    AtomicBoolean once = new AtomicBoolean();
    AtomicBoolean stored = new AtomicBoolean();
    bank.faults()
        .beforeCommit(
            writes -> {
              if (Faults.puts(writes, "webhook", "") && !once.getAndSet(true)) {
                owner.post(SECURE, "password", Player.PASSWORD).ok();
              }
            });
    bank.faults()
        .afterCommit(writes -> stored.compareAndSet(false, Faults.puts(writes, "webhook", "")));

    thief.post("/api/webhooks", "url", HOOK).fails(403, "UNAUTHORIZED");

    assertThat(stored).isFalse();
  }

  @OnBothBackends
  void aResetThatIsTriedAgainDoesNotBringEndedCodesBack(TestBank bank) {
    Player owner = bank.playerWith(10);
    Player thief = bank.logInAgain(owner);
    AtomicBoolean once = new AtomicBoolean();
    CompletableFuture<String> seen = new CompletableFuture<>();
    bank.faults()
        .afterCommit(
            writes -> {
              if (Faults.puts(writes, "backups", "") && !once.getAndSet(true)) {
                seen.complete(thief.get("/api/backup/list").ok().text("backups/0"));
                owner.post(SECURE, "password", Player.PASSWORD).ok();
                throw new StoreUnavailableException("The reply was lost", null);
              }
            });

    thief.post("/api/backup/reset");

    bank.player()
        .post("/api/backup/restore", "backupId", seen.join())
        .fails(404, "BACKUP_NOT_FOUND");
  }

  @OnBothBackends
  void aNewPasswordKeepsOrdersAndUnregisteringStopsThoseOfSessions(TestBank bank) {
    Player owner = bank.playerWith(100);
    owner.put("/api/schedules/session", "toId", "7", "amount", 1, "every", 60_000).ok();
    owner.limitedCard().put("/api/schedules/card", "toId", "8", "amount", 1, "every", 60_000).ok();
    owner.post("/api/transfer", "toId", "7", "amount", 1, "delay", 100_000).expect(202);
    owner.post("/api/account/change", "password", Player.PASSWORD).ok();
    bank.settleAfter(Duration.ofSeconds(62));

    bank.logInAgain(owner).post("/api/account/unregister").ok();
    bank.settleAfter(Duration.ofSeconds(60));

    assertThat(List.of(bank.balance("7"), bank.balance("8"))).containsExactly("1", "2");
  }

  @OnBothBackends
  void resettingBackupCodesEndsTheOldOnesEvenIfARestoreIsQueued(TestBank bank) {
    Player owner = bank.playerWith(10);
    Player thief = bank.player();
    owner.post("/api/backup/create").ok();
    thief
        .post(
            "/api/backup/restore",
            "backupId",
            owner.get("/api/backup/list").text("backups/0"),
            "delay",
            60_000)
        .expect(202);

    Reply fresh = owner.post("/api/backup/reset").ok();
    bank.settleAfter(Duration.ofMinutes(1));

    assertThat(owner.balance()).isEqualTo("10");
    assertThat(owner.get("/api/backup/list").json().get("backups"))
        .isEqualTo(fresh.json().get("backups"))
        .hasSize(12);
    thief.post("/api/backup/restore", "backupId", fresh.text("backups/11")).ok();
  }

  private static String ticket(Client client) {
    return client.post("/api/notifications/ticket").ok().text("url").split("ticket=", -1)[1];
  }
}
