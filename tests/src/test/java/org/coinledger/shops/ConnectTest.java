package org.coinledger.shops;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.coinledger.testing.OnBothBackends;
import org.coinledger.testing.Player;
import org.coinledger.testing.Races;
import org.coinledger.testing.Reply;
import org.coinledger.testing.TestBank;

class ConnectTest {
  @OnBothBackends("COIN_TRUSTED_IPS=none")
  void anAppGetsACardOnTheTermsThatThePlayerGrants(TestBank bank) {
    Player ann = bank.playerWith(10);
    Reply asked = ask(bank);
    String typed = asked.text("userCode").toLowerCase(Locale.ROOT).replace("-", "");
    collect(bank, asked).fails(400, "AUTHORIZATION_PENDING");

    assertThat(ann.get("/api/connect/" + typed).text("dailyLimit")).isEqualTo("5.00000000");
    ann.post("/api/connect/approve", "userCode", typed, "dailyLimit", 6)
        .fails(400, "INVALID_FIELD");
    ann.post("/api/connect/approve", "userCode", typed, "scopes", List.of("history"))
        .fails(400, "INVALID_FIELD");
    Races.atOnce(3, i -> ann.post("/api/connect/approve", "userCode", typed, "dailyLimit", 2).ok());

    bank.player().post("/api/connect/approve", "userCode", typed).fails(404, "NOT_FOUND");
    bank.anonymous().post("/api/connect/token", "deviceCode", typed).fails(400, "EXPIRED_TOKEN");
    Reply card = collect(bank, asked).ok();
    assertThat(collect(bank, asked).body()).as("a lost reply loses no card").isEqualTo(card.body());
    assertThat(card.text("userId")).isEqualTo(ann.id());
    assertThat(ann.get("/api/cards").each("cards", "label")).containsExactly("Casino");
    ann.post("/api/transfer/card", "cardCode", card.text("cardCode"), "toId", "7", "amount", 3)
        .fails(403, "CARD_LIMIT");
  }

  @OnBothBackends
  void aRequestIsDeniedOrLapsesAndCodesCannotBeGuessed(TestBank bank) {
    Player ann = bank.player();
    Reply denied = ask(bank);
    Reply ignored = ask(bank);

    ann.post("/api/connect/deny", "userCode", denied.text("userCode")).ok();
    ann.post("/api/connect/approve", "userCode", denied.text("userCode")).fails(409, "TOO_LATE");
    collect(bank, denied).fails(400, "ACCESS_DENIED");
    IntStream.range(0, 20).forEach(i -> ann.get("/api/connect/guess" + i).expect(404));
    ann.get("/api/connect/" + ignored.text("userCode")).expect(429);

    bank.clock().advance(Duration.ofMinutes(10));
    collect(bank, ignored).fails(400, "EXPIRED_TOKEN");
  }

  private static Reply ask(TestBank bank) {
    return bank.anonymous()
        .post("/api/connect", "name", "Casino", "scopes", List.of("read", "pay"), "dailyLimit", 5)
        .ok();
  }

  private static Reply collect(TestBank bank, Reply asked) {
    return bank.anonymous().post("/api/connect/token", "deviceCode", asked.text("deviceCode"));
  }
}
