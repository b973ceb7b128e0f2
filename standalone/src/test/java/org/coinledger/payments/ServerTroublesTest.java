package org.coinledger.payments;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import org.coinledger.accounts.Account;
import org.coinledger.store.Item;
import org.coinledger.store.Key;
import org.coinledger.store.Store;
import org.coinledger.store.Write;
import org.coinledger.testing.CapturedLog;
import org.coinledger.testing.OnBothBackends;
import org.coinledger.testing.Player;
import org.coinledger.testing.Reply;
import org.coinledger.testing.TestBank;

/** A damaged item and a wrong clock do no more harm than they must. */
class ServerTroublesTest {
  @OnBothBackends
  void anUnreadableAccountFailsAloneAndIsNamed(TestBank bank) {
    Player broken = bank.playerWith(5);
    Player other = bank.playerWith(5);
    Key key = Account.KIND.ref(broken.id()).key();
    for (String damage : List.of("{\"id\":", "{}", "null")) {
      String whole = rewrite(bank, key, damage);
      bank.restart();
      try (CapturedLog log = new CapturedLog()) {
        other.get("/api/me").ok();
        other.get("/api/rank").ok();
        other.post("/api/transfer", "toId", "7", "amount", 1).ok();
        bank.advanceAndTick(Duration.ofMinutes(2));
        broken.get("/api/me").fails(500, "INTERNAL_ERROR");

        assertThat(log.lines("A stored item is unreadable"))
            .isNotEmpty()
            .allMatch(line -> line.get("item").asText().equals(key.toString()));
      }
      for (String check : List.of("health", "audit")) {
        Reply reply = bank.admin().get("/api/admin/" + check).ok();
        assertThat(List.of(reply.text("ok"), reply.text("unreadable/0")))
            .containsExactly("false", key.toString());
      }
      rewrite(bank, key, whole);
      assertThat(bank.admin().get("/api/admin/health").text("ok")).isEqualTo("true");
    }
  }

  @OnBothBackends
  void aDateFromAClockThatWasAheadDoesNotSpreadNorStopTheStatistics(TestBank bank) {
    bank.clock().setTo("2030-01-01T00:00:00Z");
    Player ann = bank.playerWith(10);
    Player ben = bank.player();
    bank.clock().setTo("2030-01-01T06:00:00Z");
    ann.pay(ben, 1).ok();
    bank.advanceAndTick(Duration.ofMinutes(2));

    bank.clock().setTo("2030-01-01T00:01:00Z");
    String later = ben.post("/api/transfer", "toId", "7", "amount", 1).ok().txId();
    bank.advanceAndTick(Duration.ofMinutes(2));

    assertThat(ben.get("/api/tx/" + later).text("tx/date")).isEqualTo("2030-01-01T00:01:00.000Z");
    bank.advanceAndTick(Duration.ofHours(7));
    assertThat(ben.get("/api/stats").number("totalTransactions")).isEqualTo(3);
  }

  @OnBothBackends
  void aScheduleGoesOnAfterAClockThatWasAheadAndPaysNoInstantTwice(TestBank bank) {
    bank.clock().setTo("2030-01-01T00:00:00Z");
    Player ann = bank.playerWith(100);
    ann.put("/api/schedules/quick", "toId", "7", "amount", 1, "every", 2_000).ok();
    ann.put("/api/schedules/hourly", "toId", "8", "amount", 1, "pattern", "30 * * * *").ok();
    runAt(bank, "06:00:00");
    runAt(bank, "06:00:02");
    assertThat(List.of(bank.balance("7"), bank.balance("8"))).containsExactly("2", "1");

    runAt(bank, "00:00:10");
    runAt(bank, "00:00:12");
    assertThat(bank.balance("7")).isEqualTo("3");
    runAt(bank, "00:30:00");
    assertThat(bank.balance("8")).as("00:30 was paid early").isEqualTo("1");
    runAt(bank, "01:30:00");
    assertThat(bank.balance("8")).isEqualTo("2");

    runAt(bank, "06:00:00");
    String before = bank.balance("7");
    runAt(bank, "06:00:02");
    assertThat(bank.balance("7")).as("06:00:02 was paid early").isEqualTo(before);
  }

  @OnBothBackends
  void aClockThatIsBehindMakesNoRunAgain(TestBank bank) {
    bank.clock().setTo("2030-01-01T06:00:00Z");
    bank.playerWith(100)
        .put("/api/schedules/hourly", "toId", "8", "amount", 1, "pattern", "30 * * * *")
        .ok();
    runAt(bank, "09:00:00");

    runAt(bank, "01:00:00");
    runAt(bank, "01:30:00");

    assertThat(bank.balance("8")).isEqualTo("1");
  }

  private static void runAt(TestBank bank, String time) {
    bank.clock().setTo("2030-01-01T" + time + "Z");
    bank.settleAfter(Duration.ZERO);
  }

  /** Returns the body that was there. */
  private static String rewrite(TestBank bank, Key key, String body) {
    Store store = bank.ledger().ports().store();
    Item item = store.get(List.of(key)).get(key);
    store.commit(
        List.of(
            new Write.Put(
                new Item(key, item.version() + 1, body, 0, item.indexKeys()), item.version())));
    return item.body();
  }
}
