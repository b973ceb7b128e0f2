package org.coinledger.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.coinledger.cli.Run.coin;

import org.coinledger.testing.OnBothBackends;
import org.coinledger.testing.Player;
import org.coinledger.testing.TestBank;

class MoneyCommandsTest {
  @OnBothBackends
  void mintBurnAndReverseTakeNamesAndActOncePerTxId(TestBank bank) {
    Player ada = bank.register("ada");
    Player bob = bank.register("bob");
    String adaNamed = "ada (" + ada.id() + ")";

    assertThat(coin(bank, "mint", "ADA", "10,5", "--txid", "prize").ok())
        .isEqualTo("Minted 10.5 coins for " + adaNamed + ".");
    assertThat(coin(bank, "mint", "ada", "10.5", "--txid", "prize").ok())
        .endsWith("Nothing more has moved.");
    coin(bank, "mint", "ada", "11", "--txid", "prize").fails(1, "txId");

    ada.pay(bob, 4, "txId", "oops").ok();
    assertThat(coin(bank, "reverse", "oops", "--amount", "1", "--reason", "Typo").ok())
        .isEqualTo("Took 1 coin from bob (" + bob.id() + ") back to " + adaNamed + ".");
    assertThat(coin(bank, "reverse", "oops", "--reason", "Typo").ok()).startsWith("Took 3 coins");
    coin(bank, "reverse", "oops", "--reason", "Typo").fails(1, "has been given back");

    assertThat(coin(bank, "burn", "ada", "0.5", "--reason", "Fine").ok())
        .isEqualTo("Burnt 0.5 coins of " + adaNamed + ".");
    assertThat(coin(bank, "reverse", "prize", "--amount", "2", "--reason", "Too much").ok())
        .endsWith("out of circulation.");
    assertThat(ada.balance()).isEqualTo("8");
    assertThat(bob.balance()).isEqualTo("0");
    assertThat(ada.get("/api/transactions").each("transactions", "reason"))
        .contains("Typo", "Fine", "Too much");
  }

  @OnBothBackends
  void whatCouldBeMisreadMovesNothing(TestBank bank) {
    Player namedLikeAnId = bank.register("4242");
    bank.register("ada");

    coin(bank, "mint", "4242", "1").fails(1, "Pass --new to open it.");
    coin(bank, "mint", "adda", "1", "--new").fails(1, "No account has the name adda.");
    coin(bank, "mint", "ada", "1,000").fails(1, "ambiguous");
    coin(bank, "mint", "ada", "0.123456789").fails(1, "at most 8 decimals");
    coin(bank, "mint", "ada", "-5").fails(1, "at least");
    coin(bank, "burn", "ada", "1").fails(2, "--reason");
    coin(bank, "burn", "ada", "1", "--reason", "Fine").fails(1, "coin: ");
    coin(bank, "reverse", "no/such?id", "--reason", "Typo").fails(1, "not found");
    assertThat(bank.audit().mintedSats()).isZero();

    coin(bank, "mint", "4242", "1", "--new").ok();
    assertThat(bank.balance("4242")).isEqualTo("1");
    assertThat(namedLikeAnId.balance()).isEqualTo("0");
  }

  @OnBothBackends
  void anUnknownOutcomeNamesTheTxIdThatSettlesIt(TestBank bank) {
    Player ada = bank.register("ada");
    bank.restart("QUEUE_WAIT_TIMEOUT_MS=200");
    bank.admin().post("/api/admin/queue/pause").ok();

    Run first = coin(bank, "mint", "ada", "5");
    first.fails(3, "may still go through");
    String txId = first.err().replaceFirst("(?s).*--txid (\\S+)\\. .*", "$1");
    bank.admin().post("/api/admin/queue/resume").ok();
    bank.awaitIdle();

    assertThat(coin(bank, "mint", "ada", "5", "--txid", txId).ok()).contains("done before");
    assertThat(bank.balance(ada.id())).isEqualTo("5");
  }
}
