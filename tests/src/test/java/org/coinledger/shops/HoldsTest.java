package org.coinledger.shops;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.coinledger.accounts.AccountId;
import org.coinledger.accounts.Book;
import org.coinledger.money.Amount;
import org.coinledger.testing.Client;
import org.coinledger.testing.Faults;
import org.coinledger.testing.OnBothBackends;
import org.coinledger.testing.Player;
import org.coinledger.testing.Races;
import org.coinledger.testing.Reply;
import org.coinledger.testing.TestBank;

class HoldsTest {
  @OnBothBackends
  void aPayeeTakesPartOfAHoldAndTheRestGoesBack(TestBank bank) {
    Player bidder = bank.playerWith(10);
    Player auction = bank.player();
    String id =
        bidder
            .post("/api/holds", "toName", auction.name(), "amount", 6, "memo", "lot 7")
            .ok()
            .text("holdId");
    String hold = "/api/holds/" + id;

    assertThat(List.of(bidder.balance(), bidder.get("/api/me").text("held")))
        .containsExactly("4", "6.00000000");
    assertThat(bank.audit().totalSats()).isEqualTo(1_000_000_000);
    assertThat(bidder.get("/api/tx/" + id).text("tx/to"))
        .as("a hold is no payment")
        .isNotEqualTo(auction.id());
    assertThat(auction.get("/api/notifications").text("notifications/0/holdId")).isEqualTo(id);
    assertThat(auction.get("/api/holds?status=open").each("holds", "memo"))
        .containsExactly("lot 7");
    bidder.post(hold + "/release").fails(403, "FORBIDDEN");
    bank.player().post(hold + "/capture").fails(404, "HOLD_NOT_FOUND");
    bank.player().get(hold).fails(404, "HOLD_NOT_FOUND");
    auction.post(hold + "/capture", "amount", 7).fails(400, "INVALID_AMOUNT");
    bank.admin().post("/api/admin/tx/" + id + "/reverse").fails(409, "NOT_REFUNDABLE");

    String paid = auction.post(hold + "/capture", "amount", 4).ok().txId();

    auction.post(hold + "/release").fails(409, "HOLD_CLOSED");
    assertThat(List.of(bidder.balance(), auction.balance())).containsExactly("6", "4");
    assertThat(Stream.of("status", "captured", "txId").map(bidder.get(hold)::text))
        .containsExactly("captured", "4.00000000", paid);
    assertThat(bidder.get("/api/transactions").each("transactions", "kind"))
        .containsExactly("capture", "release", "hold", "mint");
    assertThat(auction.get("/api/transactions").each("transactions", "memo"))
        .containsExactly("lot 7");
    assertThat(auction.get("/api/stats").text("volume24h")).isEqualTo("14.00000000");
    auction.post("/api/tx/" + paid + "/refund").ok();
  }

  @OnBothBackends
  void anExpiredHoldCannotBeTakenAndComesBackEvenIfItsReleaseWasCancelled(TestBank bank) {
    Player bidder = bank.playerWith(10);
    Player auction = bank.player();
    bidder
        .post("/api/holds", "toId", auction.id(), "amount", 6, "expiresInMs", 60_000, "txId", "bid")
        .ok();
    bank.clock().advance(Duration.ofMinutes(1));

    auction.post("/api/holds/bid/capture").fails(409, "HOLD_CLOSED");
    assertThat(auction.get("/api/holds/bid").text("status")).isEqualTo("expired");
    bank.faults().dropMessages(message -> true);
    bank.tick();
    bank.admin().delete("/api/admin/operations/expiry~bid").ok();
    bank.faults().clear();
    bank.settleAfter(Duration.ofMinutes(10));

    assertThat(bidder.balance()).isEqualTo("10");
    assertThat(
            Stream.of(bidder, auction)
                .map(party -> party.get("/api/notifications").text("notifications/0/type")))
        .containsOnly("hold.released");
  }

  @OnBothBackends
  void captureAndReleaseRaceAndOneEndsTheHold(TestBank bank) {
    Player bidder = bank.playerWith(10);
    Player auction = bank.player();
    bidder.post("/api/holds", "toId", auction.id(), "amount", 6, "txId", "bid").ok();

    List<Reply> replies =
        Races.atOnce(
            9,
            i ->
                i % 3 == 2
                    ? bank.admin().post("/api/admin/holds/bid/release")
                    : auction.post("/api/holds/bid/" + (i % 3 == 0 ? "capture" : "release")));

    assertThat(replies).map(Reply::status).containsOnly(200, 409).containsOnlyOnce(200);
    assertThat(bidder.balance() + "/" + auction.balance()).isIn("10/0", "4/6");
  }

  @OnBothBackends
  void aHoldCountsAgainstItsCardAndThePayerHasNoWayToTakeItBack(TestBank bank) {
    Player bidder = bank.playerWith(10);
    Player auction = bank.player();
    Client card = bidder.limitedCard("dailyLimit", 5);
    Client shownToPayers = auction.limitedCard("scopes", List.of("receive"));
    card.post("/api/holds", "toId", auction.id(), "amount", 4, "txId", "bid").ok();

    card.post("/api/holds", "toId", auction.id(), "amount", 2).fails(403, "CARD_LIMIT");
    bidder.delete("/api/operations/bid").fails(409, "TOO_LATE");
    bidder.post("/api/account/secure", "password", "a new one").ok();
    shownToPayers.post("/api/holds/bid/release").fails(403, "CARD_SCOPE");
    shownToPayers.post("/api/holds/bid/capture", "amount", "0.00000001").fails(403, "CARD_SCOPE");
    shownToPayers.post("/api/holds/bid/capture").ok();

    assertThat(auction.balance()).isEqualTo("4");
  }

  @OnBothBackends
  void aReleaseThatReadTheAccountWithoutItsHoldIsAConflictAndNoDeadLetter(TestBank bank) {
    AccountId bidder = new AccountId(bank.playerWith(10).id());
    AtomicInteger tries = new AtomicInteger();
    bank.ledger()
        .database()
        .update(
            tx -> {
              if (tries.incrementAndGet() == 1) {
                Book.release(tx, bidder, new Amount(1));
              }
            });
    assertThat(tries).hasValue(2);
    assertThat(bank.balance(bidder.value())).isEqualTo("10");
  }

  @OnBothBackends
  void aReleaseThatIsOvertakenByItsCardsResetEndsNoHold(TestBank bank) {
    Player auction = bank.player();
    bank.playerWith(10).post("/api/holds", "toId", auction.id(), "amount", 6, "txId", "bid").ok();
    Client thief = bank.anonymous().with("X-Card-Code", auction.card());
    AtomicBoolean once = new AtomicBoolean();
    bank.faults()
        .beforeCommit(
            writes -> {
              if (Faults.puts(writes, "hold", "") && !once.getAndSet(true)) {
                auction.post("/api/card/reset").ok();
              }
            });

    thief.post("/api/holds/bid/release").fails(403, "CARD_REVOKED");

    assertThat(auction.get("/api/holds/bid").text("status")).isEqualTo("open");
  }
}
