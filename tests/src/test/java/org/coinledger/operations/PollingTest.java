package org.coinledger.operations;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.coinledger.testing.Client;
import org.coinledger.testing.OnBothBackends;
import org.coinledger.testing.Player;
import org.coinledger.testing.Races;
import org.coinledger.testing.Reply;
import org.coinledger.testing.TestBank;
import org.coinledger.time.Millis;

class PollingTest {
  @OnBothBackends
  void anAsyncPaymentAnswers202AndALongPollBringsItsResult(TestBank bank) {
    Player alice = bank.playerWith(10);
    bank.admin().post("/api/admin/queue/pause").ok();

    Reply accepted = alice.async().post("/api/transfer", "toId", "7", "amount", 2).expect(202);
    String location = accepted.header("Location");
    assertThat(accepted.text("state")).isEqualTo("queued");
    assertThat(location).isEqualTo("/api/operations/" + accepted.text("txId"));
    assertThat(alice.get(location + "?wait=1").ok().text("state")).isEqualTo("queued");

    CompletableFuture<Reply> poll =
        CompletableFuture.supplyAsync(() -> alice.get(location + "?wait=25"));
    bank.admin().post("/api/admin/queue/resume").ok();
    Reply done = poll.join().ok();

    assertThat(done.text("state")).isEqualTo("done");
    assertThat(done.number("attempts")).isEqualTo(1);
    assertThat(done.text("result/amount")).isEqualTo("2.00000000");
    assertThat(Instant.parse(done.text("finishedAt"))).isAfterOrEqualTo(done.text("createdAt"));
  }

  @OnBothBackends
  void onlyTheOwnerSeesAnOperationBySessionOrByCard(TestBank bank) {
    Player alice = bank.playerWith(10);
    Player bob = bank.player();
    alice.pay(bob, 1, "txId", "t", "delay", 60_000).expect(202);

    bank.anonymous().with("X-Card-Code", alice.card()).get("/api/operations/t").ok();
    bob.get("/api/operations/t").fails(404, "OPERATION_NOT_FOUND");
    bob.delete("/api/operations/t").fails(404, "OPERATION_NOT_FOUND");
    bank.anonymous()
        .with("X-Card-Code", bob.card())
        .get("/api/operations/t")
        .fails(404, "OPERATION_NOT_FOUND");
    bank.anonymous()
        .with("X-Card-Code", "unknown")
        .get("/api/operations/t")
        .fails(403, "UNAUTHORIZED");
    assertThat(bob.get("/api/operations").ok().each("operations", "txId")).isEmpty();
  }

  @OnBothBackends
  void aLimitedCardSeesAndCancelsOnlyWhatItOrdered(TestBank bank) {
    Player alice = bank.playerWith(10);
    Client card =
        bank.anonymous()
            .with(
                "X-Card-Code",
                alice
                    .post("/api/cards", "label", "shop", "scopes", List.of("pay"))
                    .text("cardCode"));
    alice
        .post("/api/transfer", "toId", "7", "amount", 1, "txId", "mine", "delay", 60_000)
        .expect(202);
    card.post("/api/transfer", "toId", "7", "amount", 1, "txId", "its", "delay", 60_000)
        .expect(202);

    assertThat(card.get("/api/operations").each("operations", "txId")).containsExactly("its");
    card.delete("/api/operations/mine").fails(404, "OPERATION_NOT_FOUND");
    card.delete("/api/operations/its").ok();
  }

  @OnBothBackends
  void operationsAreListedByState(TestBank bank) {
    Player alice = bank.playerWith(10);
    Player bob = bank.player();
    alice.pay(bob, 1, "txId", "done").ok();
    alice.pay(bob, 99, "txId", "refused").expect(400);
    alice.pay(bob, 1, "txId", "delayed", "delay", 60_000).expect(202);
    alice.pay(bob, 1, "txId", "cancelled", "delay", 60_000).expect(202);
    alice.delete("/api/operations/cancelled").ok();
    bank.admin().post("/api/admin/queue/pause").ok();
    alice.async().post("/api/transfer", "toId", "7", "amount", 1, "txId", "queued").expect(202);

    for (String state : List.of("done", "refused", "delayed", "cancelled", "queued")) {
      assertThat(alice.get("/api/operations?state=" + state).ok().each("operations", "txId"))
          .containsExactly(state);
      assertThat(
              bank.admin()
                  .get("/api/admin/operations?state=" + state)
                  .ok()
                  .each("operations", "txId"))
          .contains(state);
    }
    assertThat(alice.get("/api/operations").each("operations", "txId")).hasSize(5);
    assertThat(
            bank.admin()
                .get("/api/admin/operations?account=" + alice.id())
                .each("operations", "txId"))
        .hasSize(5);
    assertThat(alice.get("/api/operations/refused").text("result/code"))
        .isEqualTo("INSUFFICIENT_FUNDS");
    assertThat(alice.get("/api/operations?state=lost").fails(400, "INVALID_FIELD").text("message"))
        .contains("state");
  }

  @OnBothBackends
  void theFirstRequestFixesTheResultsLifeAndTheLedgerRowOutlivesIt(TestBank bank) {
    Player alice = bank.playerWith(10);
    Player bob = bank.player();
    alice.pay(bob, 1, "txId", "t", "resultTTL", 600_000).ok();
    alice.pay(bob, 1, "txId", "t", "resultTTL", 86_400_000).ok();
    alice.get("/api/operations/t").ok();

    bank.clock().advance(Duration.ofMinutes(11));

    alice.get("/api/operations/t").fails(404, "OPERATION_NOT_FOUND");
    assertThat(alice.get("/api/operations?state=done").each("operations", "txId")).isEmpty();
    bank.anonymous().get("/api/tx/t").ok();
    assertThat(alice.pay(bob, 1, "txId", "t").ok().isReplay()).isTrue();
    assertThat(bob.balance()).isEqualTo("1");
  }

  @OnBothBackends
  void anOperationIsCancelledOrPaidAndNeverBoth(TestBank bank) {
    Player alice = bank.playerWith(100);

    List<Integer> statuses =
        Races.atOnce(
            30,
            i -> {
              alice
                  .async()
                  .post("/api/transfer", "toId", "7", "amount", 1, "txId", "t" + i)
                  .expect(202);
              return alice.delete("/api/operations/t" + i).status();
            });
    bank.awaitIdle();

    for (int i = 0; i < statuses.size(); i++) {
      assertThat(statuses.get(i) + " " + alice.get("/api/operations/t" + i).text("state"))
          .isIn("200 cancelled", "409 done");
    }
    assertThat(bank.balance("7")).isEqualTo(Integer.toString(Collections.frequency(statuses, 409)));
  }

  @OnBothBackends
  void aBadOptionIsNamedAndNothingIsQueued(TestBank bank) {
    Player alice = bank.playerWith(10);
    Player bob = bank.player();
    long year = Millis.YEAR;
    Object[][] bad = {
      {"resultTTL", 0},
      {"resultTTL", -1},
      {"resultTTL", 1.5},
      {"resultTTL", "soon"},
      {"resultTTL", true},
      {"delay", -1},
      {"delay", year + 1},
      {"delay", 1, "runAt", 1},
      {"runAt", "tomorrow"},
      {"runAt", "2030-01-01T00:00:00"},
      {"runAt", bank.clock().nowMs() + 2 * year},
      {"attempts", 0},
      {"attempts", 101},
      {"priority", "urgent"},
      {"backoff", 5},
      {"backoff", Client.json("type", "linear")},
      {"backoff", Client.json("delay", -1)}
    };

    for (Object[] option : bad) {
      assertThat(alice.pay(bob, 1, option).fails(400, "INVALID_FIELD").text("message"))
          .startsWith((String) option[0]);
    }

    assertThat(alice.get("/api/operations").each("operations", "txId")).isEmpty();
  }
}
