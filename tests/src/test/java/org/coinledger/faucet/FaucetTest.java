package org.coinledger.faucet;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import org.coinledger.testing.Client;
import org.coinledger.testing.OnBothBackends;
import org.coinledger.testing.Player;
import org.coinledger.testing.Races;
import org.coinledger.testing.Reply;
import org.coinledger.testing.TestBank;

class FaucetTest {
  @OnBothBackends
  void aNewAccountClaimsAtOnceAndThenWaitsAnHour(TestBank bank) {
    bank.clock().setTo("2030-01-01T00:00:00Z");
    long startMs = bank.clock().nowMs();
    Player alice = bank.player();
    assertThat(alice.get("/api/claim/status").ok().body())
        .isEqualTo("{\"cooldownRemainingMs\":0,\"lastClaimTimestamp\":0,\"cooldownMs\":3600000}");

    Reply claim = alice.post("/api/claim").ok();
    bank.clock().advance(Duration.ofMinutes(20));
    Reply early = alice.post("/api/claim").fails(429, "COOLDOWN_ACTIVE");

    assertThat(claim.body()).isEqualTo("{\"success\":true,\"claimed\":0.00100000}");
    assertThat(alice.get("/api/tx/" + claim.txId()).text("tx/from")).isEqualTo("000000000000");
    assertThat(early.text("error")).isEqualTo("Cooldown active");
    assertThat(early.number("nextClaimInMs")).isEqualTo(2_400_000);
    assertThat(early.number("cooldownMs")).isEqualTo(3_600_000);
    assertThat(early.number("lastClaimTs")).isEqualTo(startMs);
    assertThat(early.header("Retry-After")).isEqualTo("2400");
    bank.clock().advance(Duration.ofMinutes(40));
    alice.post("/api/claim").ok();
    assertThat(alice.balance()).isEqualTo("0.002");
  }

  @OnBothBackends({"AMOUNT=0.00000012", "WAIT=60000"})
  void loginCardInfoAndStatusAllTellTheRealCooldown(TestBank bank) {
    bank.clock().setTo("2030-01-01T00:00:00Z");
    Player alice = bank.player();
    Client anyone = bank.anonymous();

    assertThat(alice.post("/api/claim").ok().body()).contains("\"claimed\":0.00000012}");
    bank.clock().advance(Duration.ofSeconds(15));

    assertThat(
            List.of(
                anyone.post("/api/login", "username", alice.name(), "password", Player.PASSWORD),
                anyone.post("/api/card/info", "cardCode", alice.card()),
                alice.get("/api/claim/status")))
        .allMatch(reply -> reply.number("cooldownRemainingMs") == 45_000);
  }

  @OnBothBackends
  void ofFifteenClaimsAtOnceBySessionAndCardOnePaysOut(TestBank bank) {
    Player alice = bank.player();
    String card = alice.card();

    List<Reply> replies =
        Races.atOnce(
            15, i -> alice.post(i % 2 == 0 ? "/api/claim" : "/api/card/claim", "cardCode", card));

    assertThat(replies).map(Reply::status).containsOnly(200, 429).containsOnlyOnce(200);
    assertThat(alice.balance()).isEqualTo("0.001");
  }
}
