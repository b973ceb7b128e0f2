package org.coinledger.payments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.coinledger.accounts.Account;
import org.coinledger.accounts.AccountId;
import org.coinledger.money.Amount;
import org.coinledger.store.ConflictException;
import org.coinledger.store.Key;
import org.coinledger.store.StoreUnavailableException;
import org.coinledger.store.Write;
import org.coinledger.testing.Faults;
import org.coinledger.testing.OnBothBackends;
import org.coinledger.testing.Player;
import org.coinledger.testing.Races;
import org.coinledger.testing.Reply;
import org.coinledger.testing.TestBank;

class StoreFaultsTest {
  private static final String SETTLED = "\"state\":\"done\"";

  @OnBothBackends
  void whenTheLedgerRowCannotBeWrittenNoBalanceMoves(TestBank bank) {
    Player alice = bank.playerWith(10);
    Player bob = bank.playerWith(1);
    // The store itself refuses the row's write, in the middle of the real commit.
    bank.faults()
        .beforeCommit(
            writes -> {
              if (Faults.puts(writes, "op", SETTLED)) {
                List<Write> spoilt = new ArrayList<>(writes);
                spoilt.removeIf(write -> write.key().kind().equals("op"));
                spoilt.add(new Write.Check(new Key("op", "t"), 12345));
                assertThatThrownBy(() -> bank.ledger().ports().store().commit(spoilt))
                    .isInstanceOf(ConflictException.class);
                throw new IllegalStateException("The row cannot be written");
              }
            });

    alice.async().post("/api/transfer", "toId", bob.id(), "amount", 3, "txId", "t").expect(202);

    assertThat(alice.awaitResult("t").text("state")).isEqualTo("dead");
    assertThat(List.of(alice.balance(), bob.balance())).containsExactly("10", "1");
    bank.anonymous().get("/api/tx/t").fails(404, "INVALID_TRANSACTION");
  }

  @OnBothBackends
  void aHundredPayersPayOneShopThroughConflictsAndThrottling(TestBank bank) {
    List<Player> payers =
        Races.atOnce(10, i -> Stream.generate(() -> bank.playerWith(1)).limit(10).toList()).stream()
            .flatMap(List::stream)
            .toList();
    Player shop = bank.player();
    AtomicInteger commits = new AtomicInteger();
    bank.faults()
        .beforeCommit(
            writes -> {
              switch (writes.size() > 1 ? commits.incrementAndGet() % 4 : 0) {
                case 1 -> throw new ConflictException("injected");
                case 2 -> throw new StoreUnavailableException("throttled", null);
                default -> {}
              }
            });

    Races.atOnce(
        100,
        i ->
            payers
                .get(i)
                .async()
                .post("/api/transfer", "toId", shop.id(), "amount", 1)
                .expect(202));
    bank.awaitIdle();

    assertThat(commits.get()).isGreaterThan(2);
    assertThat(shop.balance()).isEqualTo("100");
    assertThat(bank.admin().get("/api/admin/queue").ok().number("counts/refused")).isZero();
  }

  @OnBothBackends
  void aCommitWhoseReplyIsLostIsFoundDoneByItsRetry(TestBank bank) {
    Player alice = bank.playerWith(10);
    bank.faults()
        .afterCommit(
            writes -> {
              if (Faults.puts(writes, "op", "")) {
                throw new StoreUnavailableException("The reply was lost", null);
              }
            });

    Reply keyless = alice.post("/api/transfer", "toId", "7", "amount", 1).ok();
    Reply keyed = alice.post("/api/transfer", "toId", "7", "amount", 1, "txId", "t").ok();

    assertThat(List.of(keyless.isReplay(), keyed.isReplay())).containsOnly(false);
    assertThat(bank.balance("7")).isEqualTo("2");
  }

  @OnBothBackends
  void aStoreThatIsDownIsReportedWithTheIdToLookUp(TestBank bank) {
    Player alice = bank.playerWith(10);
    bank.faults()
        .beforeCommit(
            writes -> {
              throw new StoreUnavailableException("down", null);
            });

    Reply reply = alice.post("/api/transfer", "toId", "7", "amount", 1).fails(503, "UNAVAILABLE");
    bank.faults().clear();

    alice.get("/api/operations/" + reply.text("txId")).fails(404, "OPERATION_NOT_FOUND");
    assertThat(alice.balance()).isEqualTo("10");
  }

  @OnBothBackends
  void everyStoredTtlIsInEpochSecondsAndNoLedgerRowHasOne(TestBank bank) {
    Player alice = bank.playerWith(1);
    alice.post("/api/transfer", "toId", "7", "amount", 1, "txId", "paid").ok();
    alice.post("/api/transfer", "toId", "7", "amount", 1, "txId", "refused").expect(400);
    bank.anonymous().post("/api/login", "username", alice.name(), "password", "wrong");
    Map<String, Long> ttls = new HashMap<>();

    bank.ledger()
        .ports()
        .store()
        .scan(Set.of(), item -> ttls.put(item.key().toString(), item.ttlEpochSeconds()));

    long now = bank.clock().nowMs() / 1000;
    assertThat(ttls.get("op/paid")).isZero();
    assertThat(ttls.get("op/refused")).isBetween(now + 86_000, now + 86_402);
    assertThat(ttls.values())
        .filteredOn(ttl -> ttl != 0)
        .hasSizeGreaterThan(2)
        .allMatch(ttl -> ttl > now - 600 && ttl < now + 400 * 86_400);
  }

  @OnBothBackends
  void theAuditNoticesACoinFromNowhere(TestBank bank) {
    Player alice = bank.playerWith(1);
    Account honest = bank.ledger().account(new AccountId(alice.id()));
    Account forged =
        new Account(
            honest.id(),
            honest.balance().plus(new Amount(1)),
            honest.activity(),
            0,
            honest.createdAtMs(),
            null,
            false);

    bank.ledger().database().update(tx -> tx.put(forged));
    Reply audit = bank.admin().get("/api/admin/audit").ok();
    bank.ledger().database().update(tx -> tx.put(honest));

    assertThat(audit.body())
        .isEqualTo(
            "{\"ok\":false,\"accounts\":1,\"totalSats\":100000001,\"mintedSats\":100000000,"
                + "\"burnedSats\":0,\"heldSats\":0}");
  }

  @OnBothBackends
  void aBalanceCannotOverflow(TestBank bank) {
    Player rich = bank.playerWith("92233720368.54775807");
    Player other = bank.playerWith(1);

    other.pay(rich, "0.00000001").fails(400, "BALANCE_LIMIT");
    bank.admin()
        .post("/api/admin/mint", "toId", rich.id(), "amount", 1)
        .fails(400, "BALANCE_LIMIT");

    assertThat(other.balance()).isEqualTo("1");
    assertThat(bank.admin().get("/api/admin/audit").text("totalSats"))
        .isEqualTo("9223372036954775807");
  }
}
