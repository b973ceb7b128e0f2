package org.coinledger.cards;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.coinledger.store.Write;
import org.coinledger.testing.Client;
import org.coinledger.testing.OnBothBackends;
import org.coinledger.testing.Player;
import org.coinledger.testing.Races;
import org.coinledger.testing.Reply;
import org.coinledger.testing.SlowOnAws;
import org.coinledger.testing.TestBank;

class LimitedCardsTest {
  @OnBothBackends
  void aCardIsListedWithItsTermsAndOnlyItsOwnerRevokesIt(TestBank bank) {
    bank.clock().setTo("2030-01-01T00:00:00Z");
    Player alice = bank.playerWith(5);
    Reply card =
        issue(
            alice,
            "dailyLimit",
            "2,5",
            "expiresAt",
            "2030-02-01T01:00:00+01:00",
            "scopes",
            List.of("pay"));
    pay(alice, card, 1).ok();

    assertThat(alice.get("/api/cards").ok().json().at("/cards/0").toString())
        .isEqualTo(
            """
            {"id":"%s","cardCode":"%s","label":"shop","dailyLimit":"2.50000000",\
            "perPaymentLimit":null,"spentToday":"1.00000000","createdAt":"2030-01-01T00:00:00.000Z",\
            "expiresAt":"2030-02-01T00:00:00.000Z","scopes":["pay"]}\
            """
                .formatted(card.text("id"), card.text("cardCode")));
    bank.player().delete("/api/cards/" + card.text("id")).fails(404, "CARD_NOT_FOUND");
    alice.post("/api/card/reset").ok();
    pay(alice, card, 1).ok();
    alice.delete("/api/cards/" + card.text("id")).ok();
    pay(alice, card, 1).fails(404, "CARD_NOT_FOUND");
    assertThat(alice.get("/api/cards").json().get("cards")).isEmpty();
  }

  @OnBothBackends("WAIT=0")
  void everyCardRouteTakesItsOwnScopeAndNoOther(TestBank bank) {
    Player alice = bank.playerWith(100);
    Player bob = bank.playerWith(100);
    Map<String, List<Function<String, Reply>>> uses = usesByScope(bank, bob);

    uses.forEach(
        (scope, routes) -> {
          List<String> others = uses.keySet().stream().filter(s -> !s.equals(scope)).toList();
          String with = issue(alice, "scopes", List.of(scope)).text("cardCode");
          String without = issue(alice, "scopes", others).text("cardCode");
          for (Function<String, Reply> route : routes) {
            route.apply(without).fails(403, "CARD_SCOPE");
            route.apply(with).ok();
          }
        });
  }

  @OnBothBackends
  void aLimitedCardCannotReachAStrongerCredential(TestBank bank) {
    String code = issue(bank.playerWith(1)).text("cardCode");
    Client holder = bank.anonymous().with("X-Card-Code", code).bearer(code);

    for (String path :
        List.of("card", "card/reset", "cards", "backup/create", "backup/list", "account/change")) {
      holder
          .post("/api/" + path, "cardCode", code, "label", "x", "password", "secret")
          .fails(403, "UNAUTHORIZED");
    }
    holder.get("/api/cards").fails(403, "UNAUTHORIZED");
  }

  @OnBothBackends
  void limitsCountOnlyWhatWasPaidAndStartAfreshAtMidnightUtc(TestBank bank) {
    bank.clock().setTo("2030-01-01T23:59:00Z");
    Player alice = bank.playerWith(2);
    Reply card = issue(alice, "dailyLimit", 5, "perPaymentLimit", 3);

    pay(alice, card, 3).fails(402, "INSUFFICIENT_FUNDS");
    bank.mint(alice.id(), 98);
    Reply tooMuch = pay(alice, card, "3.00000001").fails(403, "CARD_LIMIT");
    pay(alice, card, 3).ok();
    pay(alice, card, "2.00000001").fails(403, "CARD_LIMIT");
    pay(alice, card, 2).ok();
    bank.clock().advance(Duration.ofMinutes(1));
    pay(alice, card, 3).ok();

    assertThat(alice.balance()).isEqualTo("92");
    assertThat(tooMuch.body())
        .as("CoinCard acts on this word")
        .doesNotContainIgnoringCase("insufficient");
  }

  @OnBothBackends
  void paymentsThatRaceOverEveryRouteStopAtTheDailyLimit(TestBank bank) {
    bank.clock().setTo("2030-01-01T12:00:00Z");
    Player alice = bank.playerWith(100);
    Player bob = bank.player();
    String card = issue(alice, "dailyLimit", 7).text("cardCode");
    List<Function<String, Reply>> routes = usesByScope(bank, bob).get("pay");

    List<Reply> replies = Races.atOnce(21, i -> routes.get(i % routes.size()).apply(card));

    assertThat(replies)
        .filteredOn(reply -> reply.status() != 200)
        .hasSize(14)
        .allSatisfy(reply -> reply.fails(403, "CARD_LIMIT"));
    assertThat(bob.balance()).isEqualTo("7");
  }

  @OnBothBackends
  void anExpiredOrRevokedCardPaysNothingEvenIfItOrderedInTime(TestBank bank) {
    Player alice = bank.playerWith(10);
    Reply expiring = issue(alice, "expiresAt", bank.clock().nowMs() + 600_000);
    Reply revoked = issue(alice);
    pay(alice, expiring, 1, "txId", "late", "delay", 900_000).expect(202);
    pay(alice, revoked, 1, "txId", "revoked", "delay", 900_000).expect(202);

    alice.delete("/api/cards/" + revoked.text("id")).ok();
    bank.advanceAndTick(Duration.ofMinutes(16));

    assertThat(alice.awaitResult("late").text("result/code")).isEqualTo("CARD_EXPIRED");
    assertThat(alice.awaitResult("revoked").text("result/code")).isEqualTo("CARD_REVOKED");
    usesByScope(bank, bank.playerWith(10)).values().stream()
        .flatMap(List::stream)
        .forEach(route -> route.apply(expiring.text("cardCode")).fails(403, "CARD_EXPIRED"));
    assertThat(alice.balance()).isEqualTo("10");
  }

  @OnBothBackends
  void aClaimCommitsOnlyWhileItsCardIsUnchanged(TestBank bank) {
    Player alice = bank.player();
    Reply card = issue(alice);
    List<Write> writes = new CopyOnWriteArrayList<>();
    bank.faults().beforeCommit(writes::addAll);

    alice.post("/api/card/claim", "cardCode", card.text("cardCode")).ok();

    assertThat(writes).map(Write::key).contains(Card.KIND.ref(card.text("id")).key());
  }

  @OnBothBackends
  @SlowOnAws
  void badOrMisspeltTermsIssueNoCardAndAnAccountHasAtMostFifty(TestBank bank) {
    Player alice = bank.player();
    Map<String, Object> bad =
        Map.of(
            "label",
            "x".repeat(65),
            "dailyLimit",
            0,
            "perPaymentLimit",
            "much",
            "expiresAt",
            1,
            "scopes",
            List.of("admin"));

    bad.forEach(
        (field, value) ->
            assertThat(alice.post("/api/cards", "label", "x", field, value).expect(400).body())
                .contains(field));
    alice.post("/api/cards", "label", "x", "scopes", List.of()).fails(400, "INVALID_FIELD");
    alice.post("/api/cards", "label", "x", "daylyLimit", 1).fails(400, "INVALID_FIELD");
    alice.post("/api/cards", "label", "two\nlines").fails(400, "INVALID_FIELD");
    IntStream.range(0, 50).forEach(i -> issue(alice));

    alice.post("/api/cards", "label", "x").fails(409, "LIMIT_REACHED");
    assertThat(alice.get("/api/cards").json().get("cards")).hasSize(50);
  }

  /** Every use of a card's code. One that moves money moves a coin to or from the other player. */
  private static Map<String, List<Function<String, Reply>>> usesByScope(
      TestBank bank, Player other) {
    Client api = bank.anonymous();
    String card = other.card();
    Supplier<String> bill =
        () -> other.post("/api/bill/create", "toId", other.id(), "amount", 1).text("billId");
    Function<String, Client> header = code -> api.with("X-Card-Code", code);
    JsonNode entry = Client.json("toId", other.id(), "amount", 1);
    return Map.of(
        "read",
        List.of(code -> api.post("/api/card/info", "cardCode", code)),
        "claim",
        List.of(
            code -> api.post("/api/card/claim", "cardCode", code),
            code -> header.apply(code).post("/api/claim")),
        "receive",
        List.of(
            code -> api.post("/api/card/pay", "fromCard", card, "toCard", code, "amount", 1),
            code -> api.post("/api/bill/create/card", "toCard", code, "amount", 1)),
        "pay",
        List.of(
            code -> api.post("/api/card/pay", "fromCard", code, "toCard", card, "amount", 1),
            code ->
                api.post(
                    "/api/transfer_between_cards", "fromCard", code, "toCard", card, "amount", 1),
            code ->
                api.post("/api/transfer/card", "cardCode", code, "toId", other.id(), "amount", 1),
            code -> api.post("/api/bill/pay/card", "cardCode", code, "billId", bill.get()),
            code -> header.apply(code).post("/api/bill/pay", "billId", bill.get()),
            code -> header.apply(code).send("POST", "/api/transfer", entry.toString()),
            code ->
                header
                    .apply(code)
                    .post("/api/transfers", "atomic", true, "transfers", List.of(entry))));
  }

  private static Reply issue(Player owner, Object... terms) {
    return owner
        .send("POST", "/api/cards", Client.json(terms).put("label", "shop").toString())
        .ok();
  }

  private static Reply pay(Client client, Reply card, Object amount, Object... more) {
    JsonNode body =
        Client.json(more)
            .put("cardCode", card.text("cardCode"))
            .put("toId", "7")
            .putPOJO("amount", amount);
    return client.send("POST", "/api/transfer/card", body.toString());
  }
}
