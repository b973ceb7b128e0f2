package org.coinledger.payments;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.coinledger.testing.OnBothBackends;
import org.coinledger.testing.Player;
import org.coinledger.testing.Reply;
import org.coinledger.testing.TestBank;

class DurabilityTest {
  @OnBothBackends
  void whatWasSettledOrAcceptedOutlivesTheProcess(TestBank bank) {
    Player alice = bank.playerWith(5);
    Player bob = bank.player();
    String settled = alice.pay(bob, 1).ok().txId();
    bank.faults().dropMessages(message -> true);
    Reply accepted = alice.async().post("/api/transfer", "toId", bob.id(), "amount", 2).expect(202);

    bank.restart();
    bank.faults().clear();
    bank.advanceAndTick(Duration.ofMinutes(10));

    assertThat(alice.awaitResult(settled).text("state")).isEqualTo("done");
    assertThat(alice.awaitResult(accepted.txId()).text("state")).isEqualTo("done");
    assertThat(bob.balance()).isEqualTo("3");
  }
}
