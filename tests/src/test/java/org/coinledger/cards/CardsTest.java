package org.coinledger.cards;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.function.BiFunction;
import org.coinledger.testing.Client;
import org.coinledger.testing.OnBothBackends;
import org.coinledger.testing.Player;
import org.coinledger.testing.Reply;
import org.coinledger.testing.TestBank;

class CardsTest {
  @OnBothBackends
  void cardInfoDescribesOneAccountAndCountsOnlyItsTransactions(TestBank bank) {
    Player alice = bank.playerWith("1.5");
    bank.playerWith(1).post("/api/claim").ok();

    assertThat(bank.anonymous().post("/api/card/info", "cardCode", alice.card()).ok().body())
        .isEqualTo(
            """
            {"success":true,"userId":"%s","coins":"1.50000000","sats":150000000,\
            "totalTransactions":1,"lastClaimTs":0,"cooldownRemainingMs":0,"cooldownMs":3600000}\
            """
                .formatted(alice.id()));
    assertThat(alice.get("/api/card/info").ok().text("cardCode")).isEqualTo(alice.card());
    assertThat(alice.post("/api/card/info").expect(400).text("error"))
        .isEqualTo("Missing cardCode");
  }

  @OnBothBackends
  void aResetEndsTheOldCodeAndWhatItHadOrdered(TestBank bank) {
    Player alice = bank.playerWith(5);
    String old = alice.card();
    Reply ordered =
        alice.post(
            "/api/transfer/card", "cardCode", old, "toId", "7", "amount", 5, "delay", 600_000);

    String fresh = alice.post("/api/card/reset").ok().text("newCode");
    bank.advanceAndTick(Duration.ofMinutes(11));

    assertThat(alice.card()).isEqualTo(fresh).isNotEqualTo(old);
    assertThat(alice.post("/api/card/info", "cardCode", old).expect(404).text("error"))
        .isEqualTo("Card not found");
    assertThat(alice.awaitResult(ordered.txId()).text("result/code")).isEqualTo("CARD_REVOKED");
    assertThat(alice.post("/api/card/info", "cardCode", fresh).text("coins"))
        .isEqualTo("5.00000000");
  }

  @OnBothBackends
  void aCardPaymentThatMovesNothingIsNeverReportedAsASuccess(TestBank bank) {
    String alice = bank.playerWith(1).card();
    String bob = bank.player().card();
    Client anyone = bank.anonymous();

    for (String path : List.of("/api/card/pay", "/api/transfer_between_cards")) {
      BiFunction<String, String, Reply> payTwo =
          (from, to) -> anyone.post(path, "fromCard", from, "toCard", to, "amount", 2);
      payTwo.apply(alice, bob).fails(402, "INSUFFICIENT_FUNDS");
      payTwo.apply("unknown", bob).fails(404, "FROM_CARD_NOT_FOUND");
      payTwo.apply(alice, "unknown").fails(404, "TO_CARD_NOT_FOUND");
      payTwo.apply(alice, alice).fails(400, "SELF_TRANSFER");
      payTwo.apply(alice, null).fails(400, "MISSING_FIELD");
    }
    assertThat(anyone.post("/api/card/info", "cardCode", bob).number("sats")).isZero();
  }
}
