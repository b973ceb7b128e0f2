package org.coinledger.notifications;

import static org.assertj.core.api.Assertions.assertThat;
import static org.coinledger.notifications.Receiver.LOCAL;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coinledger.accounts.AccountId;
import org.coinledger.testing.Client;
import org.coinledger.testing.Faults;
import org.coinledger.testing.OnBothBackends;
import org.coinledger.testing.Player;
import org.coinledger.testing.Reply;
import org.coinledger.testing.TestBank;
import org.junit.jupiter.api.AfterEach;

class WebhookTest {
  private final Receiver receiver = new Receiver();

  @AfterEach
  void stopReceiver() {
    receiver.close();
  }

  @OnBothBackends(LOCAL)
  void aFirstWebhookHearsOfWhatSettlesWhileItIsAddedAndWritesNothingOfItsAccount(TestBank bank) {
    Player payer = bank.playerWith(1);
    Player payee = bank.player();

    subscribeJustBefore(bank, "done", payee);
    payer.post("/api/holds", "toId", payee.id(), "amount", 1, "delay", 1).expect(202);
    bank.settleAfter(Duration.ofSeconds(1));
    assertThat(receiver.await(1).get(0).body()).contains("hold.created");

    subscribeJustBefore(bank, "refused", payer);
    payer.post("/api/transfer", "toId", payee.id(), "amount", 1, "delay", 1).expect(202);
    bank.settleAfter(Duration.ofSeconds(1));
    assertThat(receiver.await(2).get(1).body()).contains("payment.refused");
  }

  @OnBothBackends(LOCAL)
  void eachEventArrivesSignedAndOnlyWhereItIsWanted(TestBank bank) {
    Player alice = bank.playerWith(5);
    Player shop = bank.player();
    String secret = receiver.subscribe(shop).text("secret");
    try (Receiver refusals = new Receiver()) {
      refusals.subscribe(alice, "events", List.of("payment.refused"));

      String txId = alice.pay(shop, "1.5").ok().txId();
      Receiver.Posted received = receiver.await(1).get(0);
      assertThat(received.isSignedWith(secret)).isTrue();
      assertThat(
              Stream.of(
                      "type",
                      "data/id",
                      "data/txId",
                      "data/fromId",
                      "data/toId",
                      "data/amount",
                      "data/amountSats")
                  .map(received::text))
          .containsExactly(
              "payment.received",
              received.id(),
              txId,
              alice.id(),
              shop.id(),
              "1.50000000",
              "150000000");
      assertThat(shop.get("/api/notifications").text("notifications/0/id"))
          .isEqualTo(received.id());

      String billId =
          shop.post("/api/bill/create", "fromId", alice.id(), "toId", shop.id(), "amount", 1)
              .ok()
              .text("billId");
      alice.post("/api/bill/pay", "billId", billId).ok();
      shop.pay(alice, 1).ok();
      alice.pay(shop, 100).fails(400, "INSUFFICIENT_FUNDS");
      Soon.quiet(bank);

      assertThat(receiver.posts())
          .extracting(post -> post.text("type"))
          .containsExactlyInAnyOrder(
              "payment.received", "bill.created", "payment.received", "bill.paid", "payment.sent");
      assertThat(receiver.posts()).filteredOn(post -> post.body().contains(billId)).hasSize(3);
      assertThat(refusals.posts())
          .extracting(post -> post.text("data/error"))
          .containsExactly("INSUFFICIENT_FUNDS");
    }
  }

  @OnBothBackends(LOCAL)
  void onlyItsOwnerTestsRotatesAndDeletesAWebhook(TestBank bank) {
    List<String> stored = new CopyOnWriteArrayList<>();
    bank.faults().afterCommit(writes -> stored.add(writes.toString()));
    Player owner = bank.player();
    Player stranger = bank.player();
    Reply made = receiver.subscribe(owner);
    String path = "/api/webhooks/" + made.text("id");
    String rotated = owner.post(path + "/rotate").ok().text("secret");

    String deliveryId = owner.post(path + "/test").ok().text("deliveryId");
    Receiver.Posted test = receiver.await(1).get(0);
    assertThat(test.id()).isEqualTo(deliveryId);
    assertThat(rotated).isNotEqualTo(made.text("secret"));
    assertThat(List.of(rotated, made.text("secret"))).allMatch(test::isSignedWith);
    assertThat(owner.get("/api/webhooks").ok().body())
        .contains(receiver.url())
        .doesNotContain("whsec_");
    assertThat(stored.toString()).contains("sealedUrl").doesNotContain("whsec_", receiver.url());

    for (String action :
        List.of("/test", "/rotate", "/enable", "/deliveries/" + deliveryId + "/redeliver")) {
      stranger.post(path + action).fails(404, "WEBHOOK_NOT_FOUND");
    }
    stranger.get(path + "/deliveries").fails(404, "WEBHOOK_NOT_FOUND");
    stranger.delete(path).fails(404, "WEBHOOK_NOT_FOUND");
    owner.post(path + "/deliveries/evt_none/redeliver").fails(404, "DELIVERY_NOT_FOUND");
    bank.anonymous().get("/api/webhooks").fails(403, "UNAUTHORIZED");

    bank.clock().advance(Duration.ofDays(1));
    owner = bank.logInAgain(owner);
    owner.post(path + "/test").ok();
    assertThat(receiver.await(2).get(1).headers().get("Webhook-signature").get(0))
        .doesNotContain(" ");

    owner.delete(path).ok();
    assertThat(owner.get("/api/webhooks").each("webhooks", "id")).isEmpty();
    assertThat(bank.ledger().account(new AccountId(owner.id())).subscribed()).isFalse();
  }

  @OnBothBackends
  void badWebhooksAreRefusedAndSoIsTheSixth(TestBank bank) {
    Player owner = bank.player();
    owner.post("/api/webhooks").fails(400, "MISSING_FIELD");
    owner.post("/api/webhooks", "url", receiver.url()).fails(400, "INVALID_URL");
    owner
        .post("/api/webhooks", "url", receiver.url().replace("http:", "https:"))
        .fails(400, "INVALID_URL");
    bank.restart(LOCAL);
    owner
        .post("/api/webhooks", "url", receiver.url(), "events", List.of("webhook.test"))
        .fails(400, "INVALID_FIELD");
    owner.post("/api/webhooks", "url", receiver.url(), "format", "xml").fails(400, "INVALID_FIELD");
    IntStream.range(0, 5).forEach(i -> receiver.subscribe(owner));
    owner.post("/api/webhooks", "url", receiver.url()).fails(409, "LIMIT_REACHED");
  }

  @OnBothBackends(LOCAL)
  void discordGetsOneReadableMessageThatMentionsNobody(TestBank bank) {
    Player alice = bank.playerWith(5);
    Player shop = bank.player();
    String billId =
        shop.post("/api/bill/create", "fromId", alice.id(), "toId", shop.id(), "amount", 2)
            .ok()
            .text("billId");
    receiver.subscribe(shop, "format", "discord");

    alice.post("/api/bill/pay", "billId", billId, "txId", "_order_7").ok();
    Soon.quiet(bank);

    assertThat(receiver.posts())
        .singleElement()
        .satisfies(
            post -> {
              assertThat(post.text("content"))
                  .isEqualTo(
                      "**Bill paid**\nYour bill for 2 coins was paid by account "
                          + alice.id()
                          + ".\nTransaction \\_order\\_7");
              assertThat(post.body()).contains("\"allowed_mentions\":{\"parse\":[]}");
            });
  }

  @OnBothBackends(LOCAL)
  void eventsShareThePaymentsCommitAndCostTheUnsubscribedNothing(TestBank bank) {
    Player payer = bank.playerWith(50);
    List<Player> payees = Stream.generate(bank::player).limit(20).toList();
    List<List<String>> commits = new CopyOnWriteArrayList<>();
    bank.faults()
        .afterCommit(
            writes -> commits.add(writes.stream().map(write -> write.key().kind()).toList()));
    payer.pay(payees.get(0), 1).ok();
    assertThat(commits.stream().flatMap(List::stream)).containsOnly("op", "account");

    receiver.subscribe(payer);
    payees.forEach(receiver::subscribe);
    payer
        .post(
            "/api/transfers",
            "atomic",
            true,
            "transfers",
            payees.stream().map(payee -> Client.json("toId", payee.id(), "amount", 1)).toList())
        .ok();

    assertThat(receiver.await(40)).extracting(Receiver.Posted::id).doesNotHaveDuplicates();
    assertThat(commits)
        .filteredOn(kinds -> kinds.contains("op") && kinds.contains("event"))
        .singleElement()
        .satisfies(
            kinds -> {
              assertThat(Collections.frequency(kinds, "event")).isEqualTo(40);
              assertThat(kinds).hasSizeLessThanOrEqualTo(100);
            });
  }

  @OnBothBackends({LOCAL, "COIN_WEBHOOK_TIMEOUT_MS=30000"})
  void aReceiverThatHangsDelaysNoPaymentAndNoOtherReceiver(TestBank bank) {
    Player alice = bank.playerWith(5);
    Player shop = bank.player();
    try (Receiver hanging = new Receiver()) {
      hanging.hold();
      String id = hanging.subscribe(shop).text("id");
      receiver.subscribe(shop);

      IntStream.range(0, 3).forEach(i -> alice.pay(shop, 1).ok());
      receiver.await(3);

      assertThat(hanging.await(1)).hasSize(1);
      assertThat(
              shop.get("/api/webhooks/" + id + "/deliveries").each("deliveries", "attempts/0/date"))
          .containsExactly("", "", "");
      hanging.answerWith(200, null);
      assertThat(hanging.await(3)).extracting(Receiver.Posted::id).doesNotHaveDuplicates();
    }
  }

  private void subscribeJustBefore(TestBank bank, String state, Player owner) {
    AtomicBoolean once = new AtomicBoolean(true);
    bank.faults()
        .beforeCommit(
            writes -> {
              if (Faults.puts(writes, "op", "\"" + state + "\"") && once.getAndSet(false)) {
                receiver.subscribe(owner);
              }
            });
  }
}
