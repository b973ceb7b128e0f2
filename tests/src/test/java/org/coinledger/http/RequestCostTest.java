package org.coinledger.http;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.coinledger.accounts.AccountId;
import org.coinledger.bank.Bank;
import org.coinledger.operations.Operation;
import org.coinledger.queue.Control;
import org.coinledger.store.Key;
import org.coinledger.testing.Client;
import org.coinledger.testing.OnBothBackends;
import org.coinledger.testing.Player;
import org.coinledger.testing.Reply;
import org.coinledger.testing.TestBank;
import org.coinledger.transfers.Batch;

class RequestCostTest {
  @OnBothBackends
  void noRequestScansOrReadsMoreAsTheBankGrows(TestBank bank) {
    bank.clock().setTo("2030-01-01T00:00:00Z");
    Player alice = bank.playerWith(1_000);
    String card = bank.playerWith(100).card();
    Map<String, Supplier<Reply>> requests =
        Map.of(
            "rank", () -> alice.get("/api/rank"),
            "total", () -> alice.get("/api/totalusers"),
            "history", () -> alice.get("/api/transactions"),
            "bills", () -> alice.post("/api/bill/list"),
            "card", () -> alice.post("/api/card/info", "cardCode", card),
            "pay",
                () -> alice.post("/api/transfer/card", "cardCode", card, "toId", "1", "amount", 1));

    grow(bank, alice, 1, 40);
    Map<String, Integer> small = reads(bank, requests);
    grow(bank, alice, 41, 120);

    assertThat(reads(bank, requests)).isEqualTo(small).doesNotContainValue(0);
  }

  @OnBothBackends
  void readsAndLoginsDoNotWaitInTheQueue(TestBank bank) {
    Player alice = bank.playerWith(1);
    bank.admin().post("/api/admin/queue/pause").ok();
    bank.restart();

    assertThat(bank.logInAgain(alice).balance()).isEqualTo("1");
    assertThat(alice.post("/api/card/info", "cardCode", alice.card()).number("sats")).isPositive();
    assertThat(alice.get("/api/transactions").each("transactions", "id")).hasSize(1);
  }

  @OnBothBackends
  void aRefusalLivesInTheStoreAndLeavesItAfterADay(TestBank bank) {
    bank.clock().setTo("2030-01-01T00:00:00Z");
    bank.player().post("/api/transfer", "toId", "7", "amount", 1, "txId", "t").expect(400);

    Key key = Operation.KIND.ref("t").key();
    assertThat(bank.ledger().ports().store().get(List.of(key)).get(key).ttlEpochSeconds())
        .isEqualTo(Instant.parse("2030-01-02T00:00:00Z").getEpochSecond());
  }

  /** The player pays new accounts, which all get a card, and some of which it bills. */
  private static void grow(TestBank bank, Player player, int first, int last) {
    Bank ledger = bank.ledger();
    for (int from = first; from <= last; from += Batch.MAX_ATOMIC) {
      List<AccountId> ids =
          IntStream.range(from, from + Batch.MAX_ATOMIC)
              .mapToObj(i -> new AccountId("" + i))
              .toList();
      List<ObjectNode> transfers =
          ids.stream().map(id -> Client.json("toId", id, "amount", 1)).toList();
      player.post("/api/transfers", "atomic", true, "transfers", transfers).ok();
      ledger.database().update(tx -> ids.forEach(id -> ledger.cards().replaceMain(tx, id)));
      for (AccountId id : ids.subList(0, 5)) {
        player.post("/api/bill/create", "fromId", id, "toId", player.id(), "amount", 1).ok();
      }
    }
    bank.advanceAndTick(Duration.ofMinutes(5));
  }

  /** Counts distinct items, since waiting for a result reads one item any number of times. */
  private static Map<String, Integer> reads(TestBank bank, Map<String, Supplier<Reply>> requests) {
    Map<String, Integer> counts = new TreeMap<>();
    new TreeMap<>(requests)
        .forEach(
            (name, request) -> {
              Set<Object> read = ConcurrentHashMap.newKeySet();
              bank.faults().onRead(read::add);
              request.get().ok();
              bank.faults().clear();
              assertThat(read).as("scans by " + name).noneMatch(Set.class::isInstance);
              read.remove(Control.REF.key()); // It is cached for a second.
              counts.put(name, read.size());
            });
    return counts;
  }
}
