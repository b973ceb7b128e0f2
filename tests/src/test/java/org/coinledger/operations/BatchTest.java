package org.coinledger.operations;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.awaitility.Awaitility;
import org.coinledger.testing.Client;
import org.coinledger.testing.OnBothBackends;
import org.coinledger.testing.Player;
import org.coinledger.testing.Races;
import org.coinledger.testing.Reply;
import org.coinledger.testing.SlowOnAws;
import org.coinledger.testing.TestBank;

class BatchTest {
  @OnBothBackends
  void anAtomicBatchPaysAllOrNothingAndOnlyOnce(TestBank bank) {
    Player alice = bank.playerWith(19);
    alice
        .post("/api/transfers", "transfers", transfers(20), "atomic", true, "txId", "short")
        .fails(400, "INSUFFICIENT_FUNDS");
    assertThat(alice.balance()).isEqualTo("19");
    assertThat(bank.audit().accounts()).isEqualTo(1);
    bank.mint(alice.id(), 1);

    Reply paid =
        alice
            .post("/api/transfers", "transfers", transfers(20), "atomic", true, "txId", "pay")
            .ok();
    Reply again =
        alice
            .post("/api/transfers", "transfers", transfers(20), "atomic", true, "txId", "pay")
            .ok();

    assertThat(paid.body()).isEqualTo("{\"success\":true}");
    assertThat(again.isReplay()).isTrue();
    assertThat(List.of(alice.balance(), bank.balance("100"), bank.balance("119")))
        .containsExactly("0", "1", "1");
    List<String> children = alice.get("/api/operations/pay").each("children", "txId");
    assertThat(alice.get("/api/transactions").each("transactions", "id"))
        .containsExactlyInAnyOrderElementsOf(children)
        .hasSize(20);
    assertThat(bank.anonymous().get("/api/tx/" + children.get(3)).ok().text("tx/to"))
        .isEqualTo("103");
    alice
        .post("/api/transfers", "transfers", transfers(19), "atomic", true, "txId", "pay")
        .fails(409, "TXID_CONFLICT");
  }

  @OnBothBackends
  void atomicBatchesThatDoNotFitOneTransactionTogetherAllSettle(TestBank bank) {
    Player alice = bank.playerWith(200);
    bank.admin().post("/api/admin/queue/pause").ok();
    Races.atOnce(
        10,
        i ->
            alice
                .async()
                .post("/api/transfers", "transfers", transfers(20), "atomic", true)
                .expect(202));

    bank.admin().post("/api/admin/queue/resume").ok();
    bank.awaitIdle();

    assertThat(List.of(alice.balance(), bank.balance("119"))).containsExactly("0", "10");
  }

  @OnBothBackends
  @SlowOnAws
  void aBulkBatchOfAThousandReportsItsProgressAndEachResult(TestBank bank) {
    Player alice = bank.playerWith(990);
    List<Object> transfers =
        IntStream.range(0, 1_000)
            .<Object>mapToObj(i -> Client.json("toId", "7", "amount", 1))
            .toList();

    alice.post("/api/transfers", "transfers", transfers, "txId", "wages").expect(202);
    Awaitility.await()
        .pollInterval(Duration.ofMillis(500))
        .atMost(Duration.ofSeconds(150))
        .until(
            () -> {
              bank.tick();
              return alice.get("/api/operations?state=queued").each("operations", "txId").isEmpty();
            });
    Reply batch = alice.awaitResult("wages");

    assertThat(batch.text("state") + " " + batch.text("priority")).isEqualTo("done bulk");
    assertThat(batch.json().get("progress").toString())
        .isEqualTo("{\"total\":1000,\"done\":990,\"refused\":10,\"cancelled\":0,\"pending\":0}");
    assertThat(batch.each("children", "result/code").subList(989, 991))
        .containsExactly("", "INSUFFICIENT_FUNDS");
    assertThat(
            alice
                .post("/api/transfers", "transfers", transfers, "txId", "wages")
                .expect(202)
                .isReplay())
        .isTrue();
    assertThat(bank.balance("7")).isEqualTo("990");
  }

  @OnBothBackends
  void membersRetryAndAreCancelledOneByOne(TestBank bank) {
    Player alice = bank.playerWith(1);
    alice
        .post(
            "/api/transfers",
            "transfers",
            transfers(3),
            "txId",
            "b",
            "attempts",
            2,
            "backoff",
            Client.json("delay", 600_000))
        .expect(202);
    Awaitility.await()
        .atMost(Duration.ofSeconds(60))
        .until(
            () ->
                alice
                    .get("/api/operations/b")
                    .each("children", "state")
                    .equals(List.of("done", "delayed", "delayed")));

    alice.delete("/api/operations/b").fails(409, "TOO_LATE");
    alice.delete("/api/operations/b~~001").ok();
    bank.mint(alice.id(), 5);
    bank.advanceAndTick(Duration.ofHours(1));

    assertThat(alice.awaitResult("b").each("children", "state"))
        .containsExactly("done", "cancelled", "done");
    assertThat(alice.balance()).isEqualTo("4");
  }

  @OnBothBackends
  void aBadBatchIsRefusedWholeAndNamesTheEntry(TestBank bank) {
    Player alice = bank.playerWith(10);
    Object good = Client.json("toId", "7", "amount", 1);

    alice
        .post("/api/transfers", "transfers", transfers(21), "atomic", true)
        .fails(400, "INVALID_FIELD");
    alice.post("/api/transfers", "transfers", transfers(1_001)).fails(400, "INVALID_FIELD");
    alice.post("/api/transfers", "transfers", List.of()).fails(400, "INVALID_FIELD");
    alice
        .post("/api/transfers", "transfers", List.of(good), "atomic", "yes")
        .fails(400, "INVALID_FIELD");
    alice
        .post(
            "/api/transfers",
            "transfers",
            List.of(good, Client.json("toId", alice.id(), "amount", 1)))
        .fails(400, "SELF_TRANSFER");
    Reply bad =
        alice.post(
            "/api/transfers", "transfers", List.of(good, Client.json("toId", "7", "amount", -1)));

    assertThat(bad.fails(400, "INVALID_AMOUNT").text("message")).startsWith("transfers[1].amount");
    assertThat(alice.get("/api/operations").each("operations", "txId")).isEmpty();
  }

  @OnBothBackends
  @SlowOnAws
  void aBulkBacklogDoesNotHoldUpAnInteractivePayment(TestBank bank) {
    Player alice = bank.playerWith(1_000);
    bank.admin().put("/api/admin/queue/limits", "ratePerSecond", 20).ok();
    alice.post("/api/transfers", "transfers", transfers(1_000), "txId", "wages").expect(202);
    Awaitility.await().atMost(Duration.ofSeconds(60)).until(() -> !bank.balance("100").equals("0"));

    alice.post("/api/transfer", "toId", "7", "amount", 1).ok();

    assertThat(bank.balance("1099")).isEqualTo("0");
    bank.admin().post("/api/admin/queue/pause").ok();
  }

  private static List<Object> transfers(int count) {
    return IntStream.range(0, count)
        .<Object>mapToObj(i -> Client.json("toId", Integer.toString(100 + i), "amount", 1))
        .toList();
  }
}
