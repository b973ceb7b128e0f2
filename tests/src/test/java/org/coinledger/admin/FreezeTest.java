package org.coinledger.admin;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.coinledger.testing.Client;
import org.coinledger.testing.Faults;
import org.coinledger.testing.OnBothBackends;
import org.coinledger.testing.Player;
import org.coinledger.testing.TestBank;

class FreezeTest {
  @OnBothBackends
  void aFreezeHoldsAgainstEveryWayOutEvenThoseAlreadyQueued(TestBank bank) {
    Player cheat = bank.playerWith(100);
    Player friend = bank.playerWith(5);
    String received = friend.pay(cheat, 1).txId();
    String hold = cheat.post("/api/holds", "toId", friend.id(), "amount", 1).text("holdId");
    String backup = cheat.post("/api/backup/reset").text("backups/0");
    List<ObjectNode> entries = List.of(Client.json("toId", friend.id(), "amount", 1));
    cheat.pay(friend, 1, "delay", 60_000).expect(202);
    cheat.put("/api/schedules/drip", "toId", friend.id(), "amount", 1, "every", 60_000).ok();
    bank.admin().post("/api/admin/queue/pause").ok();
    bank.restart();
    cheat.post("/api/transfers", "transfers", entries).expect(202);
    friend.async().post("/api/backup/restore", "backupId", backup).expect(202);

    bank.admin()
        .post("/api/admin/accounts/" + cheat.id() + "/freeze", "reason", "duped items")
        .ok();
    bank.admin().post("/api/admin/queue/resume").ok();
    bank.settleAfter(Duration.ofSeconds(61));

    assertThat(
            List.of(
                cheat.pay(friend, 1),
                cheat.limitedCard().post("/api/transfer", "toId", friend.id(), "amount", 1),
                cheat.post(
                    "/api/card/pay",
                    "fromCard",
                    cheat.card(),
                    "toCard",
                    friend.card(),
                    "amount",
                    1),
                cheat.post("/api/transfers", "atomic", true, "transfers", entries),
                cheat.post("/api/bill/pay", "billId", friend.bill(1)),
                cheat.post("/api/tx/" + received + "/refund"),
                cheat.post("/api/holds", "toId", friend.id(), "amount", 1),
                friend.post("/api/holds/" + hold + "/capture"),
                friend.post("/api/backup/restore", "backupId", backup)))
        .allSatisfy(reply -> reply.fails(403, "ACCOUNT_FROZEN"));
    assertThat(cheat.balance()).isEqualTo("100");
    assertThat(cheat.get("/api/me").text("frozenReason")).isEqualTo("duped items");

    friend.pay(cheat, 1).ok();
    bank.admin().post("/api/admin/tx/" + received + "/reverse").ok();
    bank.admin().post("/api/admin/burn", "fromId", cheat.id(), "amount", 50).ok();
    bank.admin().post("/api/admin/accounts/" + cheat.id() + "/unfreeze").ok();
    cheat.pay(friend, 50).ok();
  }

  @OnBothBackends
  void aFreezeThatLandsWhileAPaymentSettlesStopsIt(TestBank bank) {
    Player cheat = bank.playerWith(1);
    AtomicBoolean once = new AtomicBoolean();
    bank.faults()
        .beforeCommit(
            writes -> {
              if (Faults.puts(writes, "op", "\"done\"") && !once.getAndSet(true)) {
                bank.admin().post("/api/admin/accounts/" + cheat.id() + "/freeze").ok();
              }
            });

    cheat.post("/api/transfer", "toId", "7", "amount", 1).fails(403, "ACCOUNT_FROZEN");
  }
}
