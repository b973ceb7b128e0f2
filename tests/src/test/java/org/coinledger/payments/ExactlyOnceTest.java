package org.coinledger.payments;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import org.coinledger.testing.Client;
import org.coinledger.testing.OnBothBackends;
import org.coinledger.testing.Player;
import org.coinledger.testing.Races;
import org.coinledger.testing.Reply;
import org.coinledger.testing.TestBank;

class ExactlyOnceTest {
  @OnBothBackends
  void aReplayGetsTheFirstAnswerAndPaysNothing(TestBank bank) {
    Player alice = bank.playerWith(10);
    Player bob = bank.player();
    Object[] payment = {"cardCode", alice.card(), "toId", bob.id(), "amount", 3, "txId", "order-1"};

    Reply first = bank.anonymous().post("/api/transfer/card", payment).ok();
    Reply again = bank.anonymous().post("/api/transfer/card", payment).ok();

    assertThat(first.isReplay()).isFalse();
    assertThat(again.isReplay()).isTrue();
    assertThat(again.body()).isEqualTo(first.body());
    assertThat(bob.balance()).isEqualTo("3");
    assertThat(bank.anonymous().get("/api/tx/order-1").ok().number("tx/amountSats"))
        .isEqualTo(300_000_000);
  }

  @OnBothBackends
  void ofFiftyConcurrentTransfersOfTheWholeBalanceOneSettles(TestBank bank) {
    Player alice = bank.playerWith(100);
    Player bob = bank.player();

    List<Reply> replies = Races.atOnce(50, i -> alice.pay(bob, 100));

    assertThat(replies).filteredOn(reply -> reply.status() == 200).hasSize(1);
    replies.stream()
        .filter(reply -> reply.status() != 200)
        .forEach(reply -> reply.fails(400, "INSUFFICIENT_FUNDS"));
    assertThat(bob.balance()).isEqualTo("100");
  }

  @OnBothBackends
  void twentyConcurrentRequestsUnderOneIdPayOnceAndOneIsTheFirst(TestBank bank) {
    Player alice = bank.playerWith(100);
    Player bob = bank.player();

    List<Reply> replies = Races.atOnce(20, i -> alice.pay(bob, 1, "txId", "same").ok());

    assertThat(replies).filteredOn(reply -> !reply.isReplay()).hasSize(1);
    assertThat(bob.balance()).isEqualTo("1");
  }

  @OnBothBackends
  void anIdWithOtherArgumentsConflictsInEveryState(TestBank bank) {
    Player alice = bank.playerWith(10);
    Player bob = bank.playerWith(10);
    Runnable othersConflict =
        () -> {
          bank.logInAgain(alice).pay(bob, 2, "txId", "t").fails(409, "TXID_CONFLICT");
          Reply stranger =
              bank.logInAgain(bob).pay(alice, 1, "txId", "t").fails(409, "TXID_CONFLICT");
          assertThat(stranger.body()).doesNotContain(alice.id(), "1.0");
        };
    bank.admin().post("/api/admin/queue/pause").ok();
    alice.async().post("/api/transfer", "toId", bob.id(), "amount", 1, "txId", "t").expect(202);
    othersConflict.run();

    bank.admin().post("/api/admin/queue/resume").ok();
    alice.awaitResult("t");
    othersConflict.run();
    bank.advanceAndTick(Duration.ofMinutes(6));
    othersConflict.run();
    bank.advanceAndTick(Duration.ofDays(400));
    othersConflict.run();

    assertThat(bank.logInAgain(alice).pay(bob, 1, "txId", "t").ok().isReplay()).isTrue();
    assertThat(bank.balance(bob.id())).isEqualTo("11");
  }

  @OnBothBackends
  void aRefusalIsReplayedUntilItExpiresAndThenItsIdIsFree(TestBank bank) {
    Player alice = bank.player();
    Player bob = bank.player();
    alice.pay(bob, 1, "txId", "t", "resultTTL", 120_000).fails(400, "INSUFFICIENT_FUNDS");
    bank.mint(alice.id(), 5);

    assertThat(alice.pay(bob, 1, "txId", "t").fails(400, "INSUFFICIENT_FUNDS").isReplay()).isTrue();
    bank.clock().advance(Duration.ofMinutes(3));

    alice.get("/api/operations/t").fails(404, "OPERATION_NOT_FOUND");
    assertThat(alice.pay(bob, 1, "txId", "t").ok().isReplay()).isFalse();
    assertThat(bob.balance()).isEqualTo("1");
  }

  @OnBothBackends
  void anIdempotencyKeyIsPrivateToItsAccount(TestBank bank) {
    Player alice = bank.playerWith(10);
    Player bob = bank.playerWith(10);
    Function<Player, Client> keyed = player -> player.with("Idempotency-Key", "my key / 1");

    Reply first = keyed.apply(alice).post("/api/transfer", "toId", "7", "amount", 1).ok();
    Reply other = keyed.apply(bob).post("/api/transfer", "toId", "7", "amount", 1).ok();
    Reply again = keyed.apply(alice).post("/api/transfer", "toId", "7", "amount", 1).ok();

    assertThat(again.txId()).isEqualTo(first.txId()).isNotEqualTo(other.txId());
    assertThat(bank.balance("7")).isEqualTo("2");
    keyed
        .apply(alice)
        .post("/api/transfer", "toId", "7", "amount", 1, "txId", "x")
        .fails(400, "INVALID_TX_ID");
    bob.pay(alice, 1, "txId", first.txId()).fails(400, "INVALID_TX_ID");
  }

  @OnBothBackends
  void twentyClaimsARestartAndOneMorePayOutOnce(TestBank bank) {
    Player alice = bank.player();

    List<Reply> replies = Races.atOnce(20, i -> alice.post("/api/claim"));
    bank.restart("COIN_CACHE_URL=");

    assertThat(replies).filteredOn(reply -> reply.status() == 200).hasSize(1);
    alice.post("/api/claim").fails(429, "COOLDOWN_ACTIVE");
    assertThat(alice.balance()).isEqualTo("0.001");
  }
}
