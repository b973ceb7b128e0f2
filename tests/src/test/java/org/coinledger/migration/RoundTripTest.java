package org.coinledger.migration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.coinledger.migration.Visits.cardInfo;
import static org.coinledger.migration.Visits.logIn;
import static org.coinledger.migration.Visits.tryLogin;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.coinledger.accounts.AccountId;
import org.coinledger.accounts.Book;
import org.coinledger.testing.Client;
import org.coinledger.testing.OnBothBackends;
import org.coinledger.testing.Player;
import org.coinledger.testing.Reply;
import org.coinledger.testing.TestBank;
import org.junit.jupiter.api.io.TempDir;

/** What format 2 adds travels in an export, and merges with what a bank has done meanwhile. */
class RoundTripTest {
  @TempDir Path folder;

  @OnBothBackends
  void holdsRefundsBurnsFreezesTokensAndMemosCarryOn(TestBank bank) {
    Player alice = bank.playerWith(20);
    Player shop = bank.player();
    Player cheat = bank.playerWith(5);
    alice.pay(shop, 6, "txId", "sale", "memo", "Sword ⚔").ok();
    shop.post("/api/tx/sale/refund", "amount", 1).ok();
    operate(bank, "tx/sale/reverse", "amount", 2);
    operate(bank, "burn", "fromId", cheat.id(), "amount", 4);
    operate(bank, "accounts/" + cheat.id() + "/freeze");
    String bid = alice.post("/api/holds", "toId", shop.id(), "amount", 3).ok().text("holdId");
    alice.post("/api/holds", "toId", shop.id(), "amount", 2, "expiresInMs", 3_600_000).ok();
    String token = operate(bank, "tokens", "name", "mod", "role", "moderator").text("token");
    String history = alice.get("/api/transactions").ok().body();
    Path file = folder.resolve("bank.jsonl");
    Run.on(bank, "export", file).ok();

    try (TestBank moved = new TestBank(bank.isAws() ? "aws-local" : "sqlite")) {
      String own = operate(moved, "tokens", "name", "new", "role", "viewer").text("token");
      Run run = Run.on(moved, "import", file, "--replace-key").ok();

      assertThat(List.of("Coins", "Coins on hold", "Coins burnt", "Open holds", "Frozen accounts"))
          .map(run::figures)
          .containsExactly(
              "21.00000000 21.00000000",
              "5.00000000 5.00000000",
              "4.00000000 4.00000000",
              "2 2",
              "1 1");
      assertThat(moved.audit()).isEqualTo(bank.audit());
      assertThat(in(moved, alice).get("/api/transactions").body())
          .isEqualTo(history)
          .contains("Sword");
      in(moved, cheat).pay(shop, 1).fails(403, "ACCOUNT_FROZEN");
      for (String secret : List.of(token, own)) {
        moved.anonymous().bearer(secret).get("/api/admin/queue").ok();
      }
      in(moved, shop).post("/api/holds/" + bid + "/capture").ok();
      in(moved, shop).post("/api/tx/sale/refund", "amount", 4).fails(409, "ALREADY_REFUNDED");
      in(moved, shop).post("/api/tx/sale/refund").ok();
      moved.advanceAndTick(Duration.ofHours(2));
      moved.awaitIdle();
      assertThat(List.of(alice.id(), shop.id())).map(moved::balance).containsExactly("17", "3");
      assertThat(moved.audit().ok()).isTrue();
    }
  }

  @OnBothBackends
  void whatAnOwnerDidByALoginLinkBeforeTheAccountArrivedStands(TestBank bank) {
    Path file = folder.resolve("bank.jsonl");
    Player alice;
    String oldCard;
    try (TestBank old = new TestBank("sqlite")) {
      // SQLite exports accounts by id, so the crowd comes first.
      old.ledger()
          .database()
          .update(
              tx ->
                  IntStream.range(0, bank.isAws() ? 120 : 2_400)
                      .forEach(i -> Book.open(tx, new AccountId("0" + i))));
      alice = old.playerWith(5);
      oldCard = alice.card();
      alice.post("/api/holds", "toId", "7", "amount", 2).ok();
      operate(old, "accounts/" + alice.id() + "/freeze");
      Run.on(old, "export", file).ok();
    }
    Run.interrupted(bank, "import", file);
    bank.mint(alice.id(), 4);
    String code = operate(bank, "accounts/" + alice.id() + "/login-link").text("code");
    Client early =
        bank.anonymous()
            .bearer(bank.anonymous().post("/api/login/link", "code", code).text("sessionId"));
    early.post("/api/holds", "toId", "7", "amount", 1).ok();
    String earlyCard = early.post("/api/card").ok().text("cardCode");
    early.post("/api/account/change", "username", "alicia", "password", "a new one").ok();

    Run resumed = Run.on(bank, "import", file).ok();

    assertThat(resumed.figures("Coins on hold")).isEqualTo("2.00000000 3.00000000");
    assertThat(tryLogin(bank, alice.name(), Player.PASSWORD).text("sessionCreated"))
        .isEqualTo("false");
    in(bank, alice).get("/api/claim/status").expect(403);
    bank.register(alice.name());
    Player alicia = logIn(bank, "alicia", "a new one");
    assertThat(alicia.card()).isEqualTo(oldCard);
    cardInfo(bank, earlyCard).expect(404);
    alicia.post("/api/transfer", "toId", "7", "amount", 6).fails(403, "ACCOUNT_FROZEN");
    operate(bank, "accounts/" + alice.id() + "/unfreeze");
    alicia.post("/api/transfer", "toId", "7", "amount", 6).ok();
  }

  private static Reply operate(TestBank bank, String route, Object... fields) {
    String body = Client.json(fields).put("reason", "a test").toString();
    return bank.admin().send("POST", "/api/admin/" + route, body).ok();
  }

  private static Player in(TestBank bank, Player player) {
    return new Player(bank.anonymous(), player.name(), player.id(), player.session());
  }
}
