package org.coinledger.shops;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.coinledger.testing.Client;
import org.coinledger.testing.OnBothBackends;
import org.coinledger.testing.Player;
import org.coinledger.testing.Reply;
import org.coinledger.testing.TestBank;

/** Memos, paying by name, and finding payments again. */
class MemosTest {
  @OnBothBackends
  void bothPartiesSeeAMemoOnEveryKindOfPayment(TestBank bank) {
    Player ann = bank.playerWith(10);
    Player ben = bank.player();
    String longest = "🪙".repeat(140);

    ann.pay(ben, 1, "memo", longest, "txId", "t").ok();
    ann.post(
            "/api/card/pay",
            "fromCard",
            ann.card(),
            "toCard",
            ben.card(),
            "amount",
            1,
            "memo",
            "cards")
        .ok();
    ann.post(
            "/api/transfers",
            "memo",
            "wages",
            "transfers",
            List.of(
                Client.json("toId", ben.id(), "amount", 1),
                Client.json("toName", ben.name(), "amount", 1, "memo", "bonus")))
        .expect(202);
    ann.put(
            "/api/schedules/rent",
            "toName",
            ben.name(),
            "amount",
            1,
            "every",
            60_000,
            "immediately",
            true,
            "memo",
            "rent")
        .ok();
    bank.awaitIdle();

    assertThat(ben.get("/api/transactions").each("transactions", "memo"))
        .containsExactlyInAnyOrder(longest, "cards", "wages", "bonus", "rent");
    assertThat(ben.get("/api/notifications").each("notifications", "memo")).contains("rent");
    assertThat(ann.get("/api/transactions").each("transactions", "memo")).contains(longest);
    ann.pay(ben, 1, "memo", "another", "txId", "t").fails(409, "TXID_CONFLICT");
    for (Object bad : List.of(longest + "x", "two\nlines", "\u202egnp.exe", true)) {
      ann.pay(ben, 1, "memo", bad).fails(400, "INVALID_FIELD");
    }
    ann.post(
            "/api/transfers",
            "memo",
            longest,
            "transfers",
            Collections.nCopies(300, Client.json("toId", "7", "amount", 1)))
        .fails(400, "INVALID_FIELD");
  }

  @OnBothBackends
  void anUnknownNameOpensNoAccount(TestBank bank) {
    Player ann = bank.playerWith(10);
    Player digits = bank.register("12345");

    ann.post("/api/transfer", "toName", "nobody", "amount", 1).fails(404, "ACCOUNT_NOT_FOUND");
    ann.post("/api/transfer", "toName", "12345", "toId", "12345", "amount", 1)
        .fails(400, "INVALID_FIELD");
    ann.post("/api/transfer", "toName", " 12345 ", "amount", 1).ok();

    assertThat(digits.balance()).isEqualTo("1");
    assertThat(bank.audit().accounts()).isEqualTo(2);
  }

  @OnBothBackends
  void historyIsSearchedByPartyAndTimeAndPagedByCursor(TestBank bank) {
    bank.clock().setTo("2030-01-01T12:00:00Z");
    Player ann = bank.playerWith(1_000);
    for (int hour = 0; hour < 6; hour++) {
      ann.post(
              "/api/transfers",
              "atomic",
              true,
              "transfers",
              IntStream.range(0, 20)
                  .mapToObj(i -> Client.json("toId", i % 4 == 0 ? "7" : "8", "amount", 1))
                  .toList())
          .ok();
      bank.clock().advance(Duration.ofHours(3));
    }

    Reply first = ann.get("/api/transactions?with=7");
    Reply second = ann.get("/api/transactions?with=7&cursor=" + first.text("nextCursor"));

    assertThat(first.each("transactions", "to_id")).hasSize(20).containsOnly("7");
    assertThat(second.each("transactions", "id"))
        .hasSize(10)
        .doesNotContainAnyElementsOf(first.each("transactions", "id"));
    assertThat(second.text("nextCursor")).isEqualTo("null");
    assertThat(ann.get("/api/transactions?with=7&page=2").each("transactions", "id"))
        .isEqualTo(second.each("transactions", "id"));
    assertThat(
            ann.get(
                    "/api/transactions?with=7&since=2030-01-01T16:00:00+01:00&until=2030-01-01T18:00:00Z")
                .each("transactions", "id"))
        .hasSize(10);
    assertThat(ann.get("/api/statement.csv?until=2030-01-01").body().lines()).hasSize(1 + 1 + 80);
    assertThat(
            ann.get("/api/transactions?since=1893499200")
                .fails(400, "INVALID_FIELD")
                .text("message"))
        .contains("seconds");
  }

  @OnBothBackends
  void aStatementHoldsNoFormula(TestBank bank) {
    bank.clock().setTo("2030-01-01T12:00:00Z");
    Player ann = bank.playerWith(10);
    ann.post(
            "/api/transfer",
            "toId",
            "7",
            "amount",
            1,
            "txId",
            "-t",
            "memo",
            "=1+1, \"pão\";@SUM(A1)")
        .ok();

    assertThat(ann.get("/api/statement.csv?with=7").ok().body())
        .isEqualTo(
            "\ufeffdate,id,kind,from_id,to_id,amount,memo,billId,refundOf,holdId,reference,reason\r\n"
                + "2030-01-01T12:00:00.000Z,'-t,transfer,"
                + ann.id()
                + ",7,1.00000000,\"'=1+1, \"\"pão\"\";'@SUM(A1)\",,,,,\r\n");
  }
}
