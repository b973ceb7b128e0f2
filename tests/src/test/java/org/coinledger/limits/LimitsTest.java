package org.coinledger.limits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.coinledger.testing.Player.PASSWORD;

import java.time.Duration;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.coinledger.testing.Client;
import org.coinledger.testing.OnBothBackends;
import org.coinledger.testing.Player;
import org.coinledger.testing.Races;
import org.coinledger.testing.Reply;
import org.coinledger.testing.TestBank;

/** The tests' own connection plays a proxy, and names each client in X-Forwarded-For. */
class LimitsTest {
  private static final String PROXIED = "COIN_TRUSTED_PROXIES=127.0.0.1";
  private static final String ONE_REGISTRATION = "COIN_REGISTRATIONS_PER_IP=1";
  private static final String ANN = "192.0.2.1";
  private static final String BEN = "192.0.2.2";

  private int names;

  @OnBothBackends({PROXIED, "RATE_LIMIT_PER_IP=1", "RATE_LIMIT_BURST=3"})
  void anAddressGetsItsBurstOnEveryRouteAndIsToldWhenToReturn(TestBank bank) {
    List<String> paths =
        List.of(
            "/api/login",
            "/api/register",
            "/api/card/info",
            "/api/card/claim",
            "/api/transfer/card");

    for (String path : paths) {
      Client client = from(bank, "198.51.100." + paths.indexOf(path));
      assertLimitedToBurstOfThree(i -> client.post(path, "cardCode", "f".repeat(32)));
    }

    assertThat(Races.atOnce(30, i -> bank.anonymous().get("/health").status()))
        .as("loopback is trusted")
        .containsOnly(200);
  }

  @OnBothBackends({PROXIED, "COIN_RATE_LIMIT_PER_ACCOUNT=1", "COIN_RATE_LIMIT_ACCOUNT_BURST=3"})
  void anAccountHasOneBucketAcrossAddressesSessionsAndCards(TestBank bank) {
    Player alice = bank.player();
    String card = alice.card();

    assertLimitedToBurstOfThree(
        i -> {
          Client client = from(bank, "198.51.100." + i).bearer(alice.session());
          return client.post(i % 2 == 0 ? "/api/card" : "/api/card/info", "cardCode", card);
        });

    from(bank, ANN).bearer(bank.player().session()).post("/api/card").ok();
  }

  @OnBothBackends({PROXIED, "COIN_LOGIN_MAX_FAILURES=5"})
  void anOperatorsLimitOnFailedLoginsHoldsForTheWholeAddress(TestBank bank) {
    bank.clock().setTo("2030-01-01T00:00:00Z");
    Client ann = from(bank, ANN);
    ann.post("/api/register", "username", "ann", "password", PASSWORD).ok();
    IntStream.range(0, 4).forEach(i -> logIn(ann, "ann", "typo").fails(200, "WRONG_CREDENTIALS"));
    logIn(ann, "ann", PASSWORD).text("sessionId");

    IntStream.range(0, 4).forEach(i -> logIn(ann, "ben", "guess").fails(200, "WRONG_CREDENTIALS"));
    logIn(ann, "ann", PASSWORD).text("sessionId");
    logIn(ann, "ben", "guess").fails(200, "WRONG_CREDENTIALS");
    bank.restart("COIN_CACHE_URL=");

    Reply locked = logIn(ann, "ann", PASSWORD).fails(429, "LOGIN_LOCKED");
    assertThat(locked.text("error")).isEqualTo("IP blocked. Try again in 300 seconds.");
    assertThat(locked.header("Retry-After")).isEqualTo("300");
    logIn(from(bank, BEN), "ann", PASSWORD).text("sessionId");
    bank.clock().advance(Duration.ofMinutes(5));
    logIn(ann, "ann", "typo").fails(200, "WRONG_CREDENTIALS");
    logIn(ann, "ann", PASSWORD).text("sessionId");
  }

  @OnBothBackends
  void behindATrustedAddressOnlyTheGuessedNameIsLockedAndGuessesAtOnceGainNothing(TestBank bank) {
    Player alice = bank.player();
    Player bob = bank.player();

    List<Reply> guesses = Races.atOnce(10, i -> logIn(bank.anonymous(), alice.name(), "guess" + i));

    assertThat(guesses).filteredOn(r -> r.text("code").equals("WRONG_CREDENTIALS")).hasSize(5);
    logIn(bank.anonymous(), alice.name(), PASSWORD).fails(429, "LOGIN_LOCKED");
    assertThat(bank.logInAgain(bob).balance()).isEqualTo("0");
  }

  @OnBothBackends({PROXIED, ONE_REGISTRATION})
  void anAddressRegistersAsOftenAsIsSetAndARefusalDoesNotCount(TestBank bank) {
    bank.clock().setTo("2030-01-01T00:00:00Z");
    Client ann = from(bank, ANN);
    ann.post("/api/register", "username", bank.player().name(), "password", PASSWORD).expect(409);

    List<Reply> replies =
        Races.atOnce(6, i -> ann.post("/api/register", "username", "a" + i, "password", PASSWORD));

    assertThat(replies).map(Reply::status).containsOnly(200, 429).containsOnlyOnce(200);
    Reply refused = register(ann).fails(429, "REGISTRATION_LIMIT");
    assertThat(refused.text("error")).isEqualTo("Block: only one account per IP every 24 hours.");
    assertThat(refused.header("Retry-After")).isEqualTo("86400");
    bank.clock().advance(Duration.ofDays(1));
    register(ann).ok();
  }

  @OnBothBackends({
    "COIN_TRUSTED_PROXIES=127.0.0.1,10.0.0.0/8",
    "COIN_TRUSTED_IPS=203.0.113.0/24",
    ONE_REGISTRATION
  })
  void theClientIsTheLastAddressBeforeTheProxiesAndIpv6CountsByItsNetwork(TestBank bank) {
    register(from(bank, ANN)).ok();
    register(from(bank, "2001:db8:0:1::1")).ok();

    for (String same :
        List.of(
            ANN + ":4711",
            "::ffff:" + ANN,
            ANN + ", 10.1.2.3",
            "203.0.113.9, " + ANN,
            "2001:DB8:0:1:ffff::2",
            "[2001:db8:0:1::3]:443")) {
      register(from(bank, same)).fails(429, "REGISTRATION_LIMIT");
    }
    for (String other : List.of(BEN, "2001:db8:0:2::1", "203.0.113.9", "203.0.113.9")) {
      register(from(bank, other)).ok();
    }
  }

  @OnBothBackends(ONE_REGISTRATION)
  void aForwardedRequestLosesTheTrustOfLoopbackAndCannotChooseItsAddress(TestBank bank) {
    register(from(bank, ANN)).ok();

    register(from(bank, BEN)).fails(429, "REGISTRATION_LIMIT");
    register(bank.anonymous().with("CF-Connecting-IP", BEN)).fails(429, "REGISTRATION_LIMIT");
    register(bank.anonymous()).ok();
    bank.restart("COIN_TRUSTED_IPS=none");
    register(bank.anonymous()).fails(429, "REGISTRATION_LIMIT");
  }

  /** The bucket gains a token a second, so a slow machine may be granted more than the burst. */
  private static void assertLimitedToBurstOfThree(IntFunction<Reply> request) {
    long startNs = System.nanoTime();
    List<Reply> replies = Races.atOnce(30, request);
    long refills = Duration.ofNanos(System.nanoTime() - startNs).toSeconds() + 1;

    List<Reply> limited = replies.stream().filter(reply -> reply.status() == 429).toList();
    assertThat(30L - limited.size()).isBetween(3L, 3 + refills);
    for (Reply reply : limited) {
      assertThat(reply.fails(429, "RATE_LIMIT_EXCEEDED").header("Retry-After")).isEqualTo("1");
    }
  }

  private static Client from(TestBank bank, String chain) {
    return bank.anonymous().with("X-Forwarded-For", chain);
  }

  private Reply register(Client client) {
    return client.post("/api/register", "username", "name" + names++, "password", PASSWORD);
  }

  private static Reply logIn(Client client, String name, String password) {
    return client.post("/api/login", "username", name, "password", password);
  }
}
