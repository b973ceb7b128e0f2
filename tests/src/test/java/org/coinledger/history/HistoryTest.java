package org.coinledger.history;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.coinledger.testing.OnBothBackends;
import org.coinledger.testing.Player;
import org.coinledger.testing.Reply;
import org.coinledger.testing.TestBank;

class HistoryTest {
  @OnBothBackends
  void aRowIsPublicByItsIdAndIsKeptForGood(TestBank bank) {
    bank.clock().setTo("2030-01-01T00:00:00Z");
    Player alice = bank.playerWith(1);
    alice.post("/api/transfer", "toId", "7", "amount", 0.001, "txId", "Order:1").ok();

    bank.advanceAndTick(Duration.ofDays(400));

    assertThat(bank.anonymous().get("/api/tx/Order%3A1").ok().body())
        .isEqualTo(
            """
            {"success":true,"tx":{"id":"Order:1","date":"2030-01-01T00:00:00.000Z","from":"%s",\
            "to":"7","amountSats":100000,"amountCoins":"0.00100000"}}\
            """
                .formatted(alice.id()));
    assertThat(
            bank.logInAgain(alice).get("/api/transactions").json().at("/transactions/0").toString())
        .isEqualTo(
            """
            {"id":"Order:1","date":"2030-01-01T00:00:00.000Z","from_id":"%s","to_id":"7",\
            "amount":"0.00100000"}\
            """
                .formatted(alice.id()));
  }

  @OnBothBackends
  void anIdUnderWhichNoMoneyMovedIsAnUnknownTransaction(TestBank bank) {
    Player alice = bank.player();
    alice.post("/api/transfer", "toId", "7", "amount", 1, "txId", "refused").expect(400);
    alice.post("/api/claim", "txId", "delayed", "delay", 600_000).expect(202);

    for (String id : List.of("unknown", "refused", "delayed", "x".repeat(3_000))) {
      Reply reply = bank.anonymous().get("/api/tx/" + id).fails(404, "INVALID_TRANSACTION");
      assertThat(List.of(reply.text("errorCode"), reply.text("error"), reply.text("message")))
          .containsExactly("INVALID_TRANSACTION", "INVALID_TRANSACTION", "Transaction not found");
    }
  }

  @OnBothBackends
  void pagesHoldTwentyRowsOfBothDirectionsNewestFirst(TestBank bank) {
    bank.clock().setTo("2030-01-01T00:00:00Z");
    Player alice = bank.player();
    Player bob = bank.playerWith(1);
    List<String> ids = new ArrayList<>();
    for (int i = 0; i < 11; i++) {
      ids.add(0, bob.pay(alice, 1).ok().txId());
      ids.add(0, alice.pay(bob, 1).ok().txId());
    }
    Function<String, List<String>> page =
        query -> alice.get("/api/transactions?" + query).ok().each("transactions", "id");

    for (String first :
        List.of("", "page=1", "page=0", "page=-3", "page=x", "userId=" + alice.id())) {
      assertThat(page.apply(first)).isEqualTo(ids.subList(0, 20));
    }
    assertThat(page.apply("page=2")).isEqualTo(ids.subList(20, 22));
    assertThat(page.apply("page=1000")).isEmpty();
    assertThat(page.apply("before=" + ids.get(4))).isEqualTo(ids.subList(5, 22));
    alice.get("/api/transactions?page=1001").fails(400, "INVALID_FIELD");
    alice.get("/api/transactions?page=99999999999").fails(400, "INVALID_FIELD");
    alice.get("/api/transactions?userId=" + bob.id()).fails(403, "FORBIDDEN");
    bank.anonymous().get("/api/transactions?userId=" + bob.id()).fails(403, "UNAUTHORIZED");
  }
}
