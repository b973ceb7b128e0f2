package org.coinledger.payments;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.coinledger.store.Write;
import org.coinledger.testing.OnBothBackends;
import org.coinledger.testing.Player;
import org.coinledger.testing.Reply;
import org.coinledger.testing.TestBank;

class MoneyRoutesTest {
  @OnBothBackends({"AMOUNT=1", "WAIT=0"})
  void onEveryRouteATxIdPaysOnceAndAReplayGetsTheFirstAnswer(TestBank bank) {
    Player payee = bank.player();
    List<MoneyRoute> routes = MoneyRoute.all(bank, bank.playerWith(100), payee);

    for (MoneyRoute route : routes) {
      String id = route.path().replace('/', '.');
      MoneyRoute keyed = route.with("txId", '"' + id + '"');
      assertThat(replayed(bank, keyed).txId()).isEqualTo(id);
      route.with("txId", "\"no spaces\"").send().fails(400, "INVALID_TX_ID");
      keyed.withHeader("Idempotency-Key", "both").send().fails(400, "INVALID_TX_ID");
    }

    assertThat(payee.balance()).isEqualTo("11");
    for (MoneyRoute other : routes.subList(4, routes.size())) {
      other.with("txId", "\".api.transfer\"").send().fails(409, "TXID_CONFLICT");
    }
  }

  @OnBothBackends({"AMOUNT=1", "WAIT=0"})
  void onEveryRouteAnIdempotencyKeyPaysOnce(TestBank bank) {
    Player payee = bank.player();

    for (MoneyRoute route : MoneyRoute.all(bank, bank.playerWith(100), payee)) {
      replayed(bank, route.withHeader("Idempotency-Key", "for " + route.path()));
      route.withHeader("Idempotency-Key", "k".repeat(256)).send().fails(400, "INVALID_TX_ID");
    }

    assertThat(payee.balance()).isEqualTo("11");
  }

  @OnBothBackends
  void twoQuickPaymentsBothSettleAndEachNamesItsRow(TestBank bank) {
    Player payee = bank.player();
    List<MoneyRoute> routes = MoneyRoute.transfers(bank, bank.playerWith(8), payee);

    List<Reply> replies =
        routes.stream().flatMap(route -> Stream.of(route.send().ok(), route.send().ok())).toList();

    assertThat(replies.get(0).body()).isEqualTo("{\"success\":true}");
    assertThat(replies.subList(2, 8)).allMatch(reply -> reply.text("txId").equals(reply.txId()));
    assertThat(payee.get("/api/transactions").each("transactions", "id"))
        .containsExactlyInAnyOrderElementsOf(replies.stream().map(Reply::txId).toList());
    assertThat(payee.balance()).isEqualTo("8");
  }

  @OnBothBackends
  void lowFundsAre400BySessionAnd402ByCard(TestBank bank) {
    for (MoneyRoute route : MoneyRoute.all(bank, bank.player(), bank.player()).subList(0, 7)) {
      boolean byCard = route.path().contains("card");

      Reply reply = route.send().fails(byCard ? 402 : 400, "INSUFFICIENT_FUNDS");

      assertThat(reply.text("error")).isEqualTo(byCard ? "INSUFFICIENT_FUNDS" : "operation failed");
    }
  }

  @OnBothBackends
  void payingYourselfIsRefusedAndNothingIsQueued(TestBank bank) {
    Player alice = bank.playerWith(5);
    List<MoneyRoute> routes = MoneyRoute.transfers(bank, alice, alice);

    assertNothingIsWritten(bank, () -> routes.forEach(r -> r.send().fails(400, "SELF_TRANSFER")));

    assertThat(alice.balance()).isEqualTo("5");
  }

  @OnBothBackends
  void aBadAmountIsRefusedOnEveryRouteAndNothingIsQueued(TestBank bank) {
    Player alice = bank.playerWith(5);
    List<MoneyRoute> routes = new ArrayList<>(MoneyRoute.transfers(bank, alice, bank.player()));
    routes.add(MoneyRoute.of("/api/admin/mint", bank.admin(), "toId", "7"));
    routes.add(MoneyRoute.of("/api/bill/create", alice, "toId", "7"));
    routes.add(MoneyRoute.of("/api/bill/create/card", alice, "toCard", alice.card()));
    MoneyRoute batch = MoneyRoute.of("/api/transfers", alice);
    String amounts =
        """
        -1 0 "NaN" "Infinity" true null [1] "" "0x10" 0.000000009 1e400 1e999999999 1e-999999999
        9223372036854775808 92233720368.54775808 "1,000"
        """;

    assertNothingIsWritten(
        bank,
        () -> {
          for (String amount : amounts.split("\\s")) {
            Stream.concat(
                    routes.stream().map(route -> route.with("amount", amount)),
                    Stream.of(batch.with("transfers", "[{\"toId\":7,\"amount\":" + amount + "}]")))
                .map(route -> route.send().fails(400, "INVALID_AMOUNT"))
                .forEach(reply -> assertThat(reply.text("message")).contains("amount"));
          }
        });

    assertThat(routes.get(0).with("amount", "\"1,000\"").send().body()).contains("ambiguous");
  }

  @OnBothBackends
  void amountsMoveExactlyTheirSatsOnEveryRoute(TestBank bank) {
    Player alice = bank.playerWith("92233720368.54775807");
    Map<String, Long> sats =
        Map.of(
            "0.29", 29_000_000L,
            "0.57", 57_000_000L,
            "3e-8", 3L,
            "\"1.1E-7\"", 11L,
            "\"0,5\"", 50_000_000L,
            "0.123456789", 12_345_678L,
            "9007199254.74099301", 900_719_925_474_099_301L);

    for (MoneyRoute route : MoneyRoute.transfers(bank, alice, bank.player()).subList(0, 3)) {
      sats.forEach(
          (amount, expected) -> {
            String id = route.with("amount", amount).send().ok().txId();
            assertThat(alice.get("/api/tx/" + id).number("tx/amountSats")).isEqualTo(expected);
          });
    }
  }

  @OnBothBackends
  void aRecipientIsItsDigitsWhetherSentAsTextOrAsANumber(TestBank bank) {
    Player alice = bank.playerWith(100);
    Player bob = bank.player();

    for (MoneyRoute route : MoneyRoute.transfers(bank, alice, bob).subList(0, 2)) {
      for (String id : List.of("1000003", "\"1000003\"", "\"007\"", bob.id())) {
        route.with("toId", id).send().ok();
      }
    }

    assertThat(Stream.of("1000003", "007", bob.id()).map(bank::balance))
        .containsExactly("4", "2", "2");
    assertThat(bank.audit().accounts()).isEqualTo(4);
  }

  @OnBothBackends
  void otherTextTheSystemIdAndARoundedNumberAreNoRecipients(TestBank bank) {
    Player alice = bank.playerWith(100);
    String ids =
        """
        "bob" "000000000000" "1.0" 1000003.5 -7 true null "\u0667" 9007199254740993
        "123456789012345678901234567890123"
        """;
    List<MoneyRoute> routes = MoneyRoute.transfers(bank, alice, alice).subList(0, 2);

    assertNothingIsWritten(
        bank,
        () -> {
          for (String id : ids.split("\\s")) {
            routes.forEach(route -> route.with("toId", id).send().fails(400, "INVALID_TARGET"));
          }
        });
  }

  private static Reply replayed(TestBank bank, MoneyRoute keyed) {
    Reply first = keyed.send().ok();
    bank.clock().advance(Duration.ofMinutes(10));
    Reply again = keyed.send().ok();

    assertThat(List.of(first.isReplay(), again.isReplay())).containsExactly(false, true);
    assertThat(again.body()).isEqualTo(first.body());
    assertThat(again.txId()).isEqualTo(first.txId());
    return first;
  }

  private static void assertNothingIsWritten(TestBank bank, Runnable requests) {
    List<Write> written = new CopyOnWriteArrayList<>();
    bank.faults().beforeCommit(written::addAll);
    requests.run();
    assertThat(written).isEmpty();
  }
}
