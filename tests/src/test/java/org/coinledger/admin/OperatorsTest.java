package org.coinledger.admin;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coinledger.queue.DeadLetters;
import org.coinledger.store.StoreUnavailableException;
import org.coinledger.testing.Client;
import org.coinledger.testing.Faults;
import org.coinledger.testing.OnBothBackends;
import org.coinledger.testing.Player;
import org.coinledger.testing.Races;
import org.coinledger.testing.Reply;
import org.coinledger.testing.TestBank;

class OperatorsTest {
  @OnBothBackends
  void accountsAreFoundByIdOrNameAndPagedByCursor(TestBank bank) {
    Player joao = bank.register("João");
    IntStream.rangeClosed(1, 44).forEach(i -> bank.mint("" + i, 1));

    for (String query :
        List.of("JO%C3%83O", "+jo%C3%A3o+", joao.id(), "%3C@" + joao.id() + "%3E")) {
      assertThat(bank.admin().get("/api/admin/accounts?q=" + query).each("accounts", "username"))
          .containsExactly("João");
    }
    assertThat(bank.admin().get("/api/admin/accounts?q=nobody").each("accounts", "userId"))
        .isEmpty();
    assertThat(walk(bank, "/api/admin/accounts?", "accounts", "userId"))
        .hasSize(45)
        .doesNotHaveDuplicates();
    assertThat(walk(bank, "/api/admin/log?", "actions", "userId"))
        .hasSize(44)
        .doesNotHaveDuplicates();
    assertThat(walk(bank, "/api/admin/operations?state=done&", "operations", "txId"))
        .hasSize(44)
        .doesNotHaveDuplicates();
    bank.admin().get("/api/admin/accounts?cursor=zz").fails(400, "INVALID_FIELD");
  }

  @OnBothBackends("COIN_PUBLIC_URL=https://bank.example/")
  void aLoginLinkWorksOnceForAQuarterOfAnHourAndLeadsToAPassword(TestBank bank) {
    bank.mint("42", 5);
    Reply stale = bank.admin().post("/api/admin/accounts/42/login-link").ok();
    bank.clock().advance(Duration.ofMinutes(15));
    Reply link = bank.admin().post("/api/admin/accounts/42/login-link").ok();

    List<Reply> uses =
        Races.atOnce(4, i -> bank.anonymous().post("/api/login/link", "code", link.text("code")));

    assertThat(link.text("url")).isEqualTo("https://bank.example/#/link?code=" + link.text("code"));
    bank.anonymous().post("/api/login/link", "code", stale.text("code")).fails(400, "INVALID_LINK");
    assertThat(uses).map(Reply::status).containsOnly(200, 400).containsOnlyOnce(200);
    Reply used = uses.stream().filter(reply -> reply.status() == 200).findAny().orElseThrow();
    bank.anonymous()
        .bearer(used.text("sessionId"))
        .post("/api/account/change", "username", "ann", "password", "secret")
        .ok();
    assertThat(
            bank.anonymous()
                .post("/api/login", "username", "ann", "password", "secret")
                .text("userId"))
        .isEqualTo("42");
  }

  @OnBothBackends
  void afterAnOperatorSecuresAnAccountOnlyALinkGetsIn(TestBank bank) {
    Player ann = bank.playerWith(5);

    assertThat(
            bank.admin()
                .post("/api/admin/accounts/" + ann.id() + "/secure")
                .ok()
                .number("ended/sessions"))
        .isEqualTo(1);

    ann.get("/api/me").expect(403);
    bank.anonymous()
        .post("/api/login", "username", ann.name(), "password", Player.PASSWORD)
        .fails(200, "WRONG_CREDENTIALS");
    String code = bank.admin().post("/api/admin/accounts/" + ann.id() + "/login-link").text("code");
    Client again =
        bank.anonymous()
            .bearer(bank.anonymous().post("/api/login/link", "code", code).text("sessionId"));
    assertThat(again.get("/api/me").text("hasPassword")).isEqualTo("false");
    again.post("/api/transfer", "toId", "7", "amount", 1).ok();
    assertThat(again.get("/api/notifications").each("notifications", "type"))
        .contains("account.secured", "link.issued");
  }

  @OnBothBackends
  void everyChangeIsLoggedOnceAndThePlayerIsToldWhy(TestBank bank) {
    bank.clock().setTo("2030-01-01T00:00:00Z");
    Player ann = bank.register("ann");
    Player ben = bank.register("ben");
    Client sam =
        bank.anonymous()
            .bearer(
                bank.admin()
                    .post("/api/admin/tokens", "name", "Sam", "role", "owner")
                    .text("token"));
    List<Runnable> steps =
        List.of(
            () -> sam.post("/api/admin/mint", "toName", "ann", "amount", 10, "txId", "prize").ok(),
            () -> ann.pay(ben, 4, "txId", "oops").ok(),
            () -> sam.post("/api/admin/tx/oops/reverse", "txId", "back", "reason", "wrong id").ok(),
            () ->
                sam.post(
                        "/api/admin/burn",
                        "fromId",
                        ann.id(),
                        "amount",
                        1,
                        "txId",
                        "fine",
                        "reason",
                        "a fine")
                    .ok(),
            () ->
                sam.post("/api/admin/burn", "fromId", ann.id(), "amount", 99)
                    .fails(402, "INSUFFICIENT_FUNDS"),
            () -> sam.post("/api/admin/accounts/" + ben.id() + "/freeze", "reason", "bots").ok());

    bank.faults()
        .afterCommit(
            writes -> {
              if (Faults.puts(writes, "action", "")) {
                throw new StoreUnavailableException("The reply was lost", null);
              }
            });

    for (Runnable step : steps) {
      bank.clock().advance(Duration.ofSeconds(1));
      step.run();
      step.run();
    }

    assertThat(sam.get("/api/admin/log").each("actions", "text"))
        .map(text -> text.replaceAll(" \\([0-9]+\\)", ""))
        .containsExactly(
            "Sam froze ben.",
            "Sam burnt 1 coin of ann.",
            "Sam reversed oops, taking 4 coins from ben back to ann.",
            "Sam minted 10 coins for ann.",
            "admin made the token Sam (owner).");
    assertThat(ben.get("/api/notifications").each("notifications", "reason"))
        .containsExactly("bots", "wrong id", "");
    assertThat(ann.get("/api/notifications").each("notifications", "reason"))
        .containsExactly("a fine", "wrong id", "");
    assertThat(ben.get("/api/transactions").each("transactions", "refundOf"))
        .containsExactly("oops", "");
  }

  @OnBothBackends
  void burnsAndReversedMintsLeaveTheSupply(TestBank bank) {
    Player ann = bank.player();
    bank.admin().post("/api/admin/mint", "toId", ann.id(), "amount", 1_000, "txId", "typo").ok();

    bank.admin().post("/api/admin/tx/typo/reverse", "amount", 900).ok();
    String burn =
        bank.admin().post("/api/admin/burn", "fromId", ann.id(), "amount", 100).ok().txId();

    bank.admin().post("/api/admin/tx/typo/reverse").fails(402, "INSUFFICIENT_FUNDS");
    bank.admin().post("/api/admin/tx/" + burn + "/reverse").fails(409, "NOT_REFUNDABLE");
    Reply audit = bank.admin().get("/api/admin/audit");
    assertThat(List.of(audit.number("mintedSats"), audit.number("burnedSats")))
        .containsExactly(0L, 100_000_000_000L);
    bank.advanceAndTick(Duration.ofMinutes(2));
    Reply stats = ann.get("/api/stats");
    assertThat(Stream.of("totalCoins", "totalMinted", "holders").map(stats::text))
        .containsExactly("0.00000000", "1000.00000000", "0");
    assertThat(ann.get("/api/transactions").each("transactions", "kind"))
        .containsExactly("burn", "reversal", "mint");
    assertThat(ann.get("/api/user/graph").text("days/29/balanceSats")).isEqualTo("0");
  }

  @OnBothBackends
  void anOperatorRunsOrCancelsADelayedPaymentAndItsOwnerHearsOfIt(TestBank bank) {
    Player ann = bank.playerWith(5);
    for (String id : List.of("soon", "never")) {
      ann.post("/api/transfer", "toId", "7", "amount", 1, "delay", 3_600_000, "txId", id)
          .expect(202);
    }

    bank.admin().post("/api/admin/operations/soon/promote").ok();
    bank.admin().delete("/api/admin/operations/never?reason=a+scam").ok();

    assertThat(ann.awaitResult("soon").text("state")).isEqualTo("done");
    bank.admin().delete("/api/admin/operations/soon").fails(409, "TOO_LATE");
    bank.admin().post("/api/admin/operations/never/promote").fails(409, "TOO_LATE");
    assertThat(ann.get("/api/notifications").each("notifications", "text"))
        .contains(
            "An operator cancelled your payment of 1 coin to account 7. Reason: a scam",
            "An operator ran your delayed payment of 1 coin to account 7 early.");
  }

  @OnBothBackends
  void deadLettersAreFilteredAndDiscardedInBulk(TestBank bank) {
    Player ann = bank.playerWith(5);
    Player ben = bank.playerWith(5);
    bank.deadLetter(ann, ben, "a1");
    bank.deadLetter(ann, ben, "a2");
    bank.deadLetter(ben, ann, "b1");
    ann.pay(ben, 1, "delay", 60_000, "txId", "alive").expect(202);

    Reply anns = bank.admin().get("/api/admin/queue/dead?q=" + ann.id());
    Reply discarded =
        bank.admin()
            .post("/api/admin/queue/dead/discard", "txIds", List.of("a1", "a2", "alive", "none"));

    assertThat(anns.each("deadLetters", "txId")).containsExactly("a1", "a2");
    assertThat(anns.number("deadLetters/0/failures")).isEqualTo(DeadLetters.MAX_FAILURES);
    assertThat(discarded.ok().number("discarded")).isEqualTo(2);
    assertThat(bank.admin().get("/api/admin/queue/dead").each("deadLetters", "txId"))
        .containsExactly("b1");
  }

  private static List<String> walk(TestBank bank, String path, String list, String field) {
    List<String> all = new ArrayList<>();
    for (String cursor = ""; !cursor.equals("null"); ) {
      Reply page = bank.admin().get(path + "cursor=" + cursor).ok();
      all.addAll(page.each(list, field));
      cursor = page.text("nextCursor");
    }
    return all;
  }
}
