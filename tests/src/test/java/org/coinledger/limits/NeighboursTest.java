package org.coinledger.limits;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.coinledger.accounts.AccountId;
import org.coinledger.bills.Bill;
import org.coinledger.bills.BillTime;
import org.coinledger.money.Amount;
import org.coinledger.testing.Client;
import org.coinledger.testing.OnBothBackends;
import org.coinledger.testing.Player;
import org.coinledger.testing.SlowOnAws;
import org.coinledger.testing.TestBank;

/** What one account or card does leaves the others alone. */
class NeighboursTest {
  @OnBothBackends("COIN_MAX_OPEN_BILLS=12")
  void aNewBillIsListedFirstAndAMakerHasOnlySoManyOpen(TestBank bank) {
    Player victim = bank.player();
    Player stranger = bank.player();
    List<String> spam =
        IntStream.range(0, 12)
            .mapToObj(i -> stranger.bill(1, "fromId", victim.id(), "time", "5000w"))
            .toList();
    bank.clock().advance(Duration.ofSeconds(1));
    String real = bank.player().bill(1, "fromId", victim.id());

    assertThat(victim.post("/api/bill/list").text("toPay/0/id")).isEqualTo(real);
    stranger.post("/api/bill/create", "toId", "7", "amount", 1).fails(409, "LIMIT_REACHED");
    stranger.delete("/api/bills/" + spam.get(0)).ok();
    stranger.bill(1, "time", "1h");
    bank.advanceAndTick(Duration.ofHours(2));
    stranger.bill(1);
  }

  @OnBothBackends
  void aBillOfFormatOneThatEndsInACenturyIsListedLast(TestBank bank) {
    Player victim = bank.player();
    Bill old =
        bank.ledger()
            .bills()
            .create(
                new AccountId(victim.id()),
                new AccountId("7"),
                new Amount(1),
                BillTime.parse("5000w", bank.clock().nowMs()));
    String real = bank.player().bill(1, "fromId", victim.id());

    assertThat(victim.post("/api/bill/list").each("toPay", "id")).containsExactly(real, old.id());
  }

  @OnBothBackends
  @SlowOnAws
  void oneMakersBillsFillOnlySoMuchOfAnInbox(TestBank bank) {
    Player victim = bank.player();
    Player stranger = bank.player();

    IntStream.range(0, 62).forEach(i -> stranger.bill(1, "fromId", victim.id()));
    bank.player().bill(1, "fromId", victim.id());

    assertThat(victim.get("/api/notifications").number("unread")).isEqualTo(61);
  }

  @OnBothBackends
  void aLimitedCardIsNeverToldThatItPaidWhatAnotherDid(TestBank bank) {
    Player owner = bank.playerWith(10);
    Client first = owner.limitedCard().with("Idempotency-Key", "order-1");
    Client second = owner.limitedCard().with("Idempotency-Key", "order-1");

    first.post("/api/transfer", "toId", "7", "amount", 1).ok();

    second.post("/api/transfer", "toId", "7", "amount", 1).fails(409, "TXID_CONFLICT");
    assertThat(first.post("/api/transfer", "toId", "7", "amount", 1).isReplay()).isTrue();
    assertThat(bank.balance("7")).isEqualTo("1");
  }

  @OnBothBackends
  void aLimitedCardCancelsNoBillButItsOwn(TestBank bank) {
    Player owner = bank.player();
    String bill = owner.bill(5);
    String code =
        owner.post("/api/cards", "label", "x", "perPaymentLimit", "0.00000001").text("cardCode");
    Client card = bank.anonymous().with("X-Card-Code", code);

    card.post("/api/bill/pay", "billId", bill).fails(403, "CARD_SCOPE");
    card.delete("/api/bills/" + bill).fails(403, "CARD_SCOPE");
    card.delete(
            "/api/bills/"
                + card.post("/api/bill/create/card", "toCard", code, "amount", 1).text("billId"))
        .ok();

    bank.anonymous().get("/api/bill/" + bill).ok();
  }

  @OnBothBackends("COIN_MAX_SCHEDULES_PER_ACCOUNT=3")
  void theSchedulesOfARevokedCardFreeTheirPlaces(TestBank bank) {
    Player owner = bank.player();
    Client card = owner.limitedCard();
    IntStream.range(0, 3)
        .forEach(
            i -> card.put("/api/schedules/s" + i, "toId", "7", "amount", 1, "every", 60_000).ok());
    owner
        .put("/api/schedules/mine", "toId", "7", "amount", 1, "every", 60_000)
        .fails(409, "LIMIT_REACHED");

    owner.delete("/api/cards/" + owner.get("/api/cards").text("cards/0/id")).ok();

    owner.put("/api/schedules/mine", "toId", "7", "amount", 1, "every", 60_000).ok();
  }
}
