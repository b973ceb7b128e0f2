package org.coinledger.logins;

import static org.assertj.core.api.Assertions.assertThat;
import static org.coinledger.testing.Player.PASSWORD;

import java.security.SecureRandom;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import org.coinledger.secrets.Digests;
import org.coinledger.store.Item;
import org.coinledger.testing.OnBothBackends;
import org.coinledger.testing.Player;
import org.coinledger.testing.Races;
import org.coinledger.testing.Reply;
import org.coinledger.testing.TestBank;

class AccountsTest {
  @OnBothBackends
  void registeringGivesAnIdASessionAndACard(TestBank bank) {
    Player alice = bank.register("alice");

    assertThat(alice.id()).matches("[1-9][0-9]{17}");
    assertThat(alice.session()).matches("[0-9a-f]{64}");
    assertThat(alice.card()).matches("[0-9a-f]{32}");
    assertThat(alice.get("/api/user/anything/balance").ok().body())
        .isEqualTo("{\"coins\":0.00000000}");
    bank.anonymous()
        .with("Authorization", "bEARER " + alice.session())
        .get("/api/claim/status")
        .ok();
  }

  @OnBothBackends
  void aLoginTellsTheBalanceAndAWrongOneStillAnswers200(TestBank bank) {
    Player alice = bank.playerWith("0.00000012");

    Reply login = logIn(bank, alice.name().toUpperCase(Locale.ROOT), PASSWORD).ok();
    Reply wrongPassword = logIn(bank, alice.name(), "wrong").fails(200, "WRONG_CREDENTIALS");
    Reply missing = logIn(bank, alice.name(), "").fails(400, "MISSING_FIELD");

    assertThat(login.text("userId")).isEqualTo(alice.id());
    assertThat(login.body()).contains("\"saldo\":0.00000012,");
    assertThat(logIn(bank, "nobody", PASSWORD).body()).isEqualTo(wrongPassword.body());
    assertThat(List.of(wrongPassword.body(), missing.body()))
        .allMatch(body -> body.contains("\"sessionCreated\":false,\"passwordCorrect\":false"));
  }

  @OnBothBackends
  void aNameIsTakenInEverySpellingThatLooksTheSame(TestBank bank) {
    bank.register("Zo\u00eb");

    for (String twin :
        List.of("ZO\u00cb", "Zoe\u0308", "\uff3ao\u00eb", " zo\u00eb ", "Z\u200bo\u00eb")) {
      assertThat(register(bank, twin, PASSWORD).fails(409, "USERNAME_TAKEN").text("error"))
          .isEqualTo("Username already taken");
    }
    assertThat(Races.atOnce(8, i -> register(bank, "raced", PASSWORD).status()))
        .containsOnly(200, 409)
        .containsOnlyOnce(200);
  }

  @OnBothBackends
  void namesHave1To64CharactersAndPasswords4To128(TestBank bank) {
    register(bank, "x", "1234").ok();
    register(bank, "\ud83d\ude00".repeat(64), "\u00e9".repeat(128)).ok();
    logIn(bank, "\ud83d\ude00".repeat(64), "\u00e9".repeat(128)).text("sessionId");

    for (String name : List.of("x".repeat(65), " ", "\u00a0\u200b", "a\nb", "a\0")) {
      register(bank, name, PASSWORD).fails(400, "INVALID_USERNAME");
    }
    register(bank, "y", "123").fails(400, "INVALID_PASSWORD");
    register(bank, "y", "x".repeat(129)).fails(400, "INVALID_PASSWORD");
    for (Object nothing : Arrays.asList(null, "", 0, false)) {
      assertThat(register(bank, "y", nothing).fails(400, "MISSING_FIELD").text("error"))
          .isEqualTo("Username and password required.");
    }
  }

  @OnBothBackends
  void sessionsRunSideBySideUntilLogoutOrFor24Hours(TestBank bank) {
    Player first = bank.player();
    Player second = bank.logInAgain(first);

    second.post("/api/logout").ok();
    bank.clock().advance(Duration.ofHours(23));

    assertEnded(second);
    assertThat(first.balance()).isEqualTo("0");
    bank.clock().advance(Duration.ofHours(1));
    assertEnded(first);
  }

  @OnBothBackends
  void changingOnlyThePasswordKeepsTheNameAndEndsEverySession(TestBank bank) {
    Player alice = bank.player();
    Player elsewhere = bank.logInAgain(alice);

    assertThat(alice.post("/api/account/change").expect(400).text("error"))
        .isEqualTo("Missing password");
    alice.post("/api/account/change", "password", "new secret").ok();

    assertEnded(alice);
    assertEnded(elsewhere);
    logIn(bank, alice.name(), PASSWORD).fails(200, "WRONG_CREDENTIALS");
    assertThat(logIn(bank, alice.name(), "new secret").text("userId")).isEqualTo(alice.id());
  }

  @OnBothBackends
  void anUpdateByHashRenamesTheAccountAndKeepsOnlyItsOwnSession(TestBank bank) {
    Player alice = bank.player();
    Player elsewhere = bank.logInAgain(alice);
    String hash = Digests.sha256Hex("new secret").toUpperCase(Locale.ROOT);

    alice.post("/api/account/update", "username", "alicia", "passwordHash", hash).ok();

    assertThat(alice.balance()).isEqualTo("0");
    assertEnded(elsewhere);
    assertThat(logIn(bank, "alicia", "new secret").text("userId")).isEqualTo(alice.id());
    register(bank, alice.name(), PASSWORD).ok();
  }

  @OnBothBackends
  void aTakenNameOrAFalseHashChangesNothing(TestBank bank) {
    Player alice = bank.player();
    bank.register("bob");
    String hash = Digests.sha256Hex("new secret");

    alice
        .post("/api/account/change", "username", "BOB", "password", "new secret")
        .fails(409, "USERNAME_TAKEN");
    alice
        .post("/api/account/update", "username", "bob", "passwordHash", hash)
        .fails(409, "USERNAME_TAKEN");
    alice
        .post("/api/account/update", "username", "free", "passwordHash", "any text")
        .fails(400, "INVALID_PASSWORD");

    assertThat(alice.post("/api/account/update", "username", "free").expect(400).text("error"))
        .isEqualTo("Missing parameters");
    assertThat(bank.logInAgain(alice).card()).isEqualTo(alice.card());
  }

  @OnBothBackends
  void unregisteringFreesTheNameAndLeavesTheMoneyToTheCard(TestBank bank) {
    Player alice = bank.playerWith(5);
    String card = alice.card();

    alice.post("/api/account/unregister").ok();

    assertEnded(alice);
    logIn(bank, alice.name(), PASSWORD).fails(200, "WRONG_CREDENTIALS");
    assertThat(bank.register(alice.name()).id()).isNotEqualTo(alice.id());
    bank.anonymous().post("/api/transfer/card", "cardCode", card, "toId", "7", "amount", 5).ok();
  }

  @OnBothBackends
  void theStoreHoldsNoSecretThatCouldBeUsed(TestBank bank) {
    Player alice = bank.playerWith(5);
    Player bob = bank.player();
    String card = alice.card();
    alice.post("/api/backup/create").ok();
    String backup = alice.get("/api/backup/list").text("backups/0");
    bank.anonymous().post("/api/transfer/card", "cardCode", card, "toId", "7", "amount", 1).ok();
    bob.post("/api/backup/restore", "backupId", backup).ok();

    List<Item> items = new CopyOnWriteArrayList<>();
    bank.ledger().ports().store().scan(Set.of(), items::add);

    assertThat(items.toString())
        .contains(alice.id())
        .doesNotContain(PASSWORD, Digests.sha256Hex(PASSWORD), alice.session(), card, backup)
        .doesNotContain(alice.get("/api/backup/list").text("backups/0"));
    assertThat(passwordHash(bank, alice))
        .startsWith("$argon2id$")
        .isNotEqualTo(passwordHash(bank, bob));
    assertThat(bank.ledger().ports().random()).isInstanceOf(SecureRandom.class);
  }

  private static String passwordHash(TestBank bank, Player player) {
    return bank.ledger().database().find(Login.KIND.ref(player.id())).orElseThrow().passwordHash();
  }

  private static void assertEnded(Player session) {
    assertThat(session.get("/api/claim/status").fails(403, "UNAUTHORIZED").text("error"))
        .isEqualTo("operation failed");
  }

  private static Reply register(TestBank bank, String name, Object password) {
    return bank.anonymous().post("/api/register", "username", name, "password", password);
  }

  private static Reply logIn(TestBank bank, String name, String password) {
    return bank.anonymous().post("/api/login", "username", name, "password", password);
  }
}
