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
