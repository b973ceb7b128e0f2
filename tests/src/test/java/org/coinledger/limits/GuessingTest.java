package org.coinledger.limits;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.coinledger.accounts.AccountId;
import org.coinledger.accounts.Book;
import org.coinledger.cards.Card;
import org.coinledger.testing.CapturedLog;
import org.coinledger.testing.Client;
import org.coinledger.testing.OnBothBackends;
import org.coinledger.testing.Player;
import org.coinledger.testing.Races;
import org.coinledger.testing.Reply;
import org.coinledger.testing.SlowOnAws;
import org.coinledger.testing.TestBank;

/** Honest mistakes never add up to a lock, and guessing does. */
class GuessingTest {
  private static final String PROXIED = "COIN_TRUSTED_PROXIES=127.0.0.1";
  private static final String SERVER = "192.0.2.1";

  @OnBothBackends({PROXIED, "COIN_REGISTRATIONS_PER_IP=3"})
  void registrationsCountInASlidingDay(TestBank bank) {
    bank.clock().setTo("2030-01-01T00:00:00Z");
    for (int i = 0; i < 10; i++) {
      bank.clock().advance(Duration.ofHours(9));
      register(bank, "trickle" + i).ok();
    }

    assertThat(register(bank, "fourth").fails(429, "REGISTRATION_LIMIT").header("Retry-After"))
        .isEqualTo("21600");
    bank.clock().advance(Duration.ofHours(6));
    register(bank, "fourth").ok();
    register(bank, "fifth").expect(429);
  }

  @OnBothBackends(PROXIED)
  @SlowOnAws
  void fiveFailuresLockOneNameAndAHundredTheAddress(TestBank bank) {
    bank.clock().setTo("2030-01-01T00:00:00Z");
    Player ann = bank.player();
    Player ben = bank.player();

    IntStream.range(0, 5)
        .forEach(i -> logIn(bank, SERVER, ann.name(), "typo").fails(200, "WRONG_CREDENTIALS"));
    logIn(bank, SERVER, ann.name(), Player.PASSWORD).fails(429, "LOGIN_LOCKED");
    logIn(bank, "192.0.2.2", ann.name(), Player.PASSWORD).text("sessionId");
    IntStream.range(0, 94)
        .forEach(i -> logIn(bank, SERVER, "other" + i, "typo").fails(200, "WRONG_CREDENTIALS"));
    logIn(bank, SERVER, ben.name(), Player.PASSWORD).text("sessionId");
    logIn(bank, SERVER, "last", "typo").fails(200, "WRONG_CREDENTIALS");

    logIn(bank, SERVER, ben.name(), Player.PASSWORD).fails(429, "LOGIN_LOCKED");
    bank.clock().advance(Duration.ofMinutes(5));
    logIn(bank, SERVER, ann.name(), Player.PASSWORD).text("sessionId");
  }

  @OnBothBackends(PROXIED)
  void aTypoEveryFewMinutesNeverLocksAName(TestBank bank) {
    bank.clock().setTo("2030-01-01T00:00:00Z");
    for (int i = 0; i < 12; i++) {
      logIn(bank, SERVER, "ann", "typo").fails(200, "WRONG_CREDENTIALS");
      bank.clock().advance(Duration.ofMinutes(2));
    }
  }

  @OnBothBackends(PROXIED)
  void guessesFromManyAddressesAreSlowedAndTheOwnerStillGetsIn(TestBank bank) {
    bank.clock().setTo("2030-01-01T00:00:00Z");
    register(bank, "ann").ok();
    IntStream.range(0, 20).forEach(i -> logIn(bank, "198.51.100." + i, "ann", "guess").expect(200));

    List<Reply> flood = Races.atOnce(8, i -> logIn(bank, "203.0.113." + i, "ann", "guess"));

    assertThat(flood).filteredOn(reply -> reply.status() == 200).hasSize(3);
    logIn(bank, SERVER, "ann", Player.PASSWORD).text("sessionId");
    bank.clock().advance(Duration.ofSeconds(2));
    logIn(bank, "192.0.2.99", "ann", Player.PASSWORD).text("sessionId");
  }

  @OnBothBackends({PROXIED, "COIN_CARD_MAX_GUESSES=3"})
  void onlyNewWrongShortCodesCountAndAKnownOneWorksThroughTheLock(TestBank bank) {
    bank.clock().setTo("2030-01-01T00:00:00Z");
    importCard(bank, "aaaaaaaaaaaa");
    importCard(bank, "bbbbbbbbbbbb");
    importCard(bank, "cccccccccccc").post("/api/card/reset").ok();

    IntStream.range(0, 5).forEach(i -> info(bank, SERVER, "one stale code").expect(404));
    info(bank, SERVER, "cccccccccccc").expect(404);
    info(bank, SERVER, "000000000001").expect(404);
    info(bank, SERVER, "aaaaaaaaaaaa").ok();
    info(bank, SERVER, "000000000002").expect(404);

    assertThat(info(bank, SERVER, "bbbbbbbbbbbb").fails(429, "CARD_LOCKED").header("Retry-After"))
        .isEqualTo("600");
    info(bank, SERVER, "000000000003").fails(429, "CARD_LOCKED");
    info(bank, SERVER, "AAAAAAAAAAAA").ok();
    info(bank, SERVER, "one stale code").expect(404);
    info(bank, SERVER, bank.player().card()).ok();
    info(bank, "192.0.2.2", "bbbbbbbbbbbb").ok();
    bank.clock().advance(Duration.ofMinutes(10));
    info(bank, SERVER, "bbbbbbbbbbbb").ok();
  }

  @OnBothBackends("COIN_REGISTRATIONS_PER_IP=1")
  void aLimitThatBitesIsLoggedOnceAnHourWithItsSetting(TestBank bank) {
    try (CapturedLog log = new CapturedLog()) {
      IntStream.range(0, 4).forEach(i -> register(bank, "a" + i));
      bank.clock().advance(Duration.ofHours(1));
      register(bank, "b").expect(429);

      assertThat(log.text().lines().map(CapturedLog::parse).filter(line -> line.has("setting")))
          .allMatch(line -> line.get("address").asText().equals("127.0.0.1"))
          .map(line -> line.get("setting").asText())
          .containsExactly(
              "COIN_TRUSTED_PROXIES",
              "COIN_REGISTRATIONS_PER_IP",
              "COIN_TRUSTED_PROXIES",
              "COIN_REGISTRATIONS_PER_IP");
    }
  }

  @OnBothBackends(PROXIED)
  void aPaymentWithAShortCodeTakesOneTokenAndALimitedCardNoneOfItsOwners(TestBank bank) {
    importCard(bank, "aaaaaaaaaaaa");
    Player payer = bank.playerWith(2);
    String main = payer.card();
    String limited =
        payer.post("/api/cards", "label", "shop", "scopes", List.of("receive")).text("cardCode");
    List<String> buckets = Collections.synchronizedList(new ArrayList<>());
    bank.faults().limitBy((bucket, rate) -> buckets.add(bucket) ? 0 : 1);

    from(bank, SERVER)
        .post("/api/card/pay", "fromCard", main, "toCard", "aaaaaaaaaaaa", "amount", 1)
        .ok();
    info(bank, SERVER, limited).fails(403, "CARD_SCOPE");
    from(bank, SERVER).with("X-Card-Code", limited).post("/api/claim").fails(403, "CARD_SCOPE");

    assertThat(buckets)
        .containsOnlyOnce("account/" + payer.id())
        .anyMatch(name -> name.startsWith("card/"));
  }

  private static Player importCard(TestBank bank, String code) {
    Player player = bank.player();
    AccountId owner = new AccountId(player.id());
    Card card = Card.issue(bank.ledger().vault(), code, owner, 0, null);
    bank.ledger()
        .database()
        .update(
            tx -> {
              tx.put(card);
              tx.put(Book.open(tx, owner).withMainCard(card.id()));
            });
    return player;
  }

  private static Client from(TestBank bank, String address) {
    return bank.anonymous().with("X-Forwarded-For", address);
  }

  private static Reply register(TestBank bank, String name) {
    return from(bank, SERVER).post("/api/register", "username", name, "password", Player.PASSWORD);
  }

  private static Reply logIn(TestBank bank, String address, String name, String password) {
    return from(bank, address).post("/api/login", "username", name, "password", password);
  }

  private static Reply info(TestBank bank, String address, String code) {
    return from(bank, address).post("/api/card/info", "cardCode", code);
  }
}
