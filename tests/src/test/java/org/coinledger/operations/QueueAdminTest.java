package org.coinledger.operations;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import org.coinledger.aws.AwsClients;
import org.coinledger.aws.MessageBody;
import org.coinledger.aws.QueueSpec;
import org.coinledger.store.Page;
import org.coinledger.testing.Client;
import org.coinledger.testing.Faults;
import org.coinledger.testing.OnBothBackends;
import org.coinledger.testing.Player;
import org.coinledger.testing.Races;
import org.coinledger.testing.Reply;
import org.coinledger.testing.TestBank;
import software.amazon.awssdk.services.sqs.SqsClient;

class QueueAdminTest {
  @OnBothBackends
  void aLongPauseLosesNothingAndKeepsTheOrder(TestBank bank) {
    bank.clock().setTo("2030-01-01T00:00:00Z");
    Player alice = bank.playerWith(3);
    assertThat(bank.admin().post("/api/admin/queue/pause").ok().text("paused")).isEqualTo("true");
    for (String txId : List.of("d", "c", "b", "a")) {
      alice.async().post("/api/transfer", "toId", "7", "amount", 1, "txId", txId).expect(202);
      bank.advanceAndTick(Duration.ofHours(4));
    }
    bank.restart();
    bank.advanceAndTick(Duration.ofDays(30));

    Reply status = bank.admin().get("/api/admin/queue").ok();
    assertThat(List.of(status.number("counts/queued"), status.number("counts/dead")))
        .containsExactly(4L, 0L);
    assertThat(status.number("oldestAgeMs"))
        .isEqualTo(Duration.ofDays(30).plusHours(16).toMillis());
    assertThat(bank.balance("7")).isEqualTo("0");

    bank.admin().post("/api/admin/queue/resume").ok();
    bank.awaitIdle();
    assertThat(bank.admin().get("/api/admin/operations?state=refused").each("operations", "txId"))
        .containsExactly("a");
    assertThat(bank.balance("7")).isEqualTo("3");
  }

  @OnBothBackends("COIN_MAX_BACKLOG=3")
  void aboveTheBacklogNewPaymentsAreRefusedAndReplaysAnswered(TestBank bank) {
    Player alice = bank.playerWith(10);
    Client async = alice.async();
    bank.admin().post("/api/admin/queue/pause").ok();
    for (int i = 0; i < 3; i++) {
      async.post("/api/transfer", "toId", "7", "amount", 1, "txId", "t" + i).expect(202);
    }
    bank.clock().advance(Duration.ofSeconds(2));

    assertThat(
            async
                .post("/api/transfer", "toId", "7", "amount", 1)
                .fails(429, "QUEUE_FULL")
                .header("Retry-After"))
        .isEqualTo("1");
    alice.post("/api/transfer", "toId", "7", "amount", 1).fails(429, "QUEUE_FULL");
    async.post("/api/transfer", "toId", "7", "amount", 1, "txId", "t0").expect(202);

    bank.admin().post("/api/admin/queue/resume").ok();
    bank.awaitIdle();
    assertThat(bank.balance("7")).isEqualTo("3");
  }

  @OnBothBackends
  void deadLettersShowTheirCauseAndAreRetriedOrDiscarded(TestBank bank) {
    Player alice = bank.playerWith(10);
    Client admin = bank.admin();
    bank.faults()
        .beforeCommit(
            writes -> {
              if (writes.size() > 1 && Faults.puts(writes, "op", "\"id\":\"poison")) {
                throw new IllegalStateException("no good");
              }
            });
    List<Player> payers = List.of(alice, bank.playerWith(1), bank.playerWith(1));
    for (int i = 0; i < 3; i++) {
      payers
          .get(i)
          .async()
          .post("/api/transfer", "toId", "7", "amount", 1, "txId", "poison" + i)
          .expect(202);
    }
    alice.async().post("/api/transfer", "toId", "8", "amount", 1).expect(202);
    bank.awaitIdle();

    assertThat(bank.balance("8")).as("the payment behind a dead one").isEqualTo("1");
    assertThat(admin.get("/api/admin/queue/dead").ok().each("deadLetters", "cause"))
        .hasSize(3)
        .allMatch(cause -> cause.contains("no good"));
    bank.faults().clear();

    admin.delete("/api/admin/queue/dead/poison1").ok();
    admin.post("/api/admin/queue/dead/poison0/retry").ok();
    assertThat(alice.awaitResult("poison0").text("state")).isEqualTo("done");
    assertThat(admin.post("/api/admin/queue/dead/retry").ok().number("retried")).isEqualTo(1);
    bank.awaitIdle();

    assertThat(bank.balance("7")).isEqualTo("2");
    assertThat(admin.get("/api/admin/operations/poison1").text("state")).isEqualTo("cancelled");
    admin.post("/api/admin/queue/dead/poison0/retry").fails(404, "OPERATION_NOT_FOUND");
    admin.delete("/api/admin/queue/dead/poison0").fails(404, "OPERATION_NOT_FOUND");
  }

  @OnBothBackends
  void whatTheQueueGaveUpOnIsSentAgainAndWhatItCannotReadIsKept(TestBank bank) {
    Player alice = bank.playerWith(10);
    bank.faults().dropMessages(message -> true);
    alice.async().post("/api/transfer", "toId", "7", "amount", 1, "txId", "t").expect(202);
    bank.faults().clear();

    if (bank.isAws()) {
      try (SqsClient sqs = new AwsClients(bank.environment(), List.of()).sqs()) {
        String url = bank.environment().required(QueueSpec.DEAD_LETTERS.variable());
        for (String body : List.of(MessageBody.of(new TxId("t")), "junk")) {
          sqs.sendMessage(
              r ->
                  r.queueUrl(url)
                      .messageBody(body)
                      .messageGroupId("g")
                      .messageDeduplicationId("d" + body.length()));
        }
      }
      bank.tick();
    } else {
      bank.ledger().pipeline().deadLetters().undelivered(new TxId("t"));
      bank.ledger().pipeline().deadLetters().unreadable("m1", "junk");
    }

    assertThat(alice.awaitResult("t").text("state")).isEqualTo("done");
    Reply dead = bank.admin().get("/api/admin/queue/dead").ok();
    assertThat(dead.each("deadLetters", "cause")).containsExactly("Unreadable message: junk");
    bank.admin().delete("/api/admin/queue/dead/" + dead.text("deadLetters/0/txId")).ok();
    assertThat(bank.admin().get("/api/admin/queue").number("counts/dead")).isZero();
  }

  @OnBothBackends
  void theRateLimitSpreadsSettlementOut(TestBank bank) {
    Player alice = bank.playerWith(30);
    bank.admin().put("/api/admin/queue/limits", "ratePerSecond", 10).ok();

    Races.atOnce(
        25, i -> alice.async().post("/api/transfer", "toId", "7", "amount", 1).expect(202));

    bank.awaitIdle();

    // A burst of ten, then ten a second. A slow machine only makes it longer.
    List<Operation> done = bank.ledger().pipeline().admin().list(State.DONE, new Page(1, 25));
    long startMs = done.stream().mapToLong(op -> op.order().createdAtMs()).min().orElseThrow();
    assertThat(done.get(0).status().atMs() - startMs).isGreaterThan(1_400);
    assertThat(bank.balance("7")).isEqualTo("25");
  }

  @OnBothBackends
  void theConcurrencyLimitCapsTheMessageGroups(TestBank bank) {
    List<Player> payers = Races.atOnce(8, i -> bank.playerWith(1));
    bank.admin().put("/api/admin/queue/limits", "concurrency", 2).ok();
    List<String> groups = watchGroups(bank);

    payers.forEach(payer -> payer.post("/api/transfer", "toId", "7", "amount", 1).ok());

    assertThat(Set.copyOf(groups)).hasSizeBetween(1, 2);
    assertThat(
            bank.admin()
                .put("/api/admin/queue/limits", "concurrency", -1)
                .fails(400, "INVALID_FIELD")
                .text("message"))
        .startsWith("concurrency");
  }

  @OnBothBackends
  void paymentsToAHotAccountShareItsGroup(TestBank bank) {
    bank.clock().setTo("2030-01-01T00:00:00Z");
    List<Player> payers = Races.atOnce(4, i -> bank.playerWith(100));
    List<String> groups = watchGroups(bank);

    for (int i = 0; i < 24; i++) {
      payers.get(i % 4).post("/api/transfer", "toId", "7", "amount", 1).ok();
    }

    assertThat(Set.copyOf(groups.subList(0, 4))).hasSize(4);
    assertThat(Set.copyOf(groups.subList(20, 24))).hasSize(1);
  }

  @OnBothBackends
  void adminRoutesNeedTheTokenAndChangesAreLogged(TestBank bank) {
    Player alice = bank.player();
    for (Client stranger :
        List.of(bank.anonymous(), alice, bank.anonymous().bearer(TestBank.ADMIN_TOKEN + "x"))) {
      stranger
          .post("/API//Admin/mint/", "toId", alice.id(), "amount", 1)
          .fails(403, "UNAUTHORIZED");
      stranger.get("/api/admin/audit").fails(403, "UNAUTHORIZED");
    }

    Reply minted =
        bank.admin().post("/api/admin/mint", "toId", alice.id(), "amount", 2, "txId", "m").ok();
    bank.clock().advance(Duration.ofSeconds(1));
    bank.admin().post("/api/admin/queue/pause").ok();

    assertThat(minted.text("txId")).isEqualTo("m");
    Reply log = bank.admin().get("/api/admin/log").ok();
    assertThat(log.each("actions", "action"))
        .containsExactly("POST /api/admin/queue/pause", "POST /api/admin/mint");
    assertThat(log.text("actions/1/txId")).isEqualTo("m");
    assertThat(bank.admin().get("/api/admin/accounts/" + alice.id()).ok().text("coins"))
        .isEqualTo("2.00000000");
    assertThat(bank.admin().get("/api/admin/health").ok().text("ok")).isEqualTo("true");
  }

  private static List<String> watchGroups(TestBank bank) {
    List<String> groups = new CopyOnWriteArrayList<>();
    bank.faults()
        .dropMessages(
            message -> {
              groups.add(message.group());
              return false;
            });
    return groups;
  }
}
