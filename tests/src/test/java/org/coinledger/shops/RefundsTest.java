package org.coinledger.shops;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.coinledger.testing.Client;
import org.coinledger.testing.OnBothBackends;
import org.coinledger.testing.Player;
import org.coinledger.testing.Races;
import org.coinledger.testing.Reply;
import org.coinledger.testing.TestBank;

class RefundsTest {
  @OnBothBackends
  void aPayeeGivesBackPartsUpToTheWhole(TestBank bank) {
    Player buyer = bank.playerWith(10);
    Player shop = bank.playerWith(10);
    String bill = shop.bill(6);
    buyer.post("/api/bill/pay", "billId", bill).ok();
    String refund = "/api/tx/" + bill + "/refund";

    buyer.post(refund).fails(403, "FORBIDDEN");
    shop.limitedCard("perPaymentLimit", 1).post(refund).fails(403, "CARD_LIMIT");
    Client keyed = shop.with("Idempotency-Key", "part");
    Reply part = keyed.post(refund, "amount", 2, "memo", "one was broken").ok();
    assertThat(keyed.post(refund, "amount", 2, "memo", "one was broken").body())
        .isEqualTo(part.body());
    shop.post(refund, "amount", 5).fails(409, "ALREADY_REFUNDED");
    assertThat(shop.post(refund).ok().text("amount")).isEqualTo("4.00000000");

    shop.post(refund).fails(409, "ALREADY_REFUNDED");
    bank.admin().post("/api/admin/tx/" + bill + "/reverse").fails(409, "ALREADY_REFUNDED");
    buyer.post("/api/tx/" + part.txId() + "/refund").fails(409, "NOT_REFUNDABLE");
    buyer
        .post("/api/tx/" + buyer.get("/api/transactions").text("transactions/3/id") + "/refund")
        .fails(409, "NOT_REFUNDABLE");
    Reply history = buyer.get("/api/transactions");
    assertThat(history.each("transactions", "refundOf")).containsExactly(bill, bill, "", "");
    assertThat(history.text("transactions/2/refunded")).isEqualTo("6.00000000");
    assertThat(buyer.balance()).isEqualTo("10");
  }

  @OnBothBackends
  void racingRefundsAndReversalsShareOneCeiling(TestBank bank) {
    Player buyer = bank.playerWith(5);
    Player shop = bank.playerWith(100);
    buyer.pay(shop, 5, "txId", "sale").ok();

    List<Reply> replies =
        Races.atOnce(
            12,
            i ->
                i % 2 == 0
                    ? shop.post("/api/tx/sale/refund", "amount", 1)
                    : bank.admin().post("/api/admin/tx/sale/reverse", "amount", 1));

    assertThat(replies)
        .filteredOn(reply -> reply.status() != 200)
        .hasSize(7)
        .allSatisfy(reply -> reply.fails(409, "ALREADY_REFUNDED"));
    assertThat(buyer.balance()).isEqualTo("5");
  }

  @OnBothBackends
  void aRefusedRefundUsesUpNothing(TestBank bank) {
    Player buyer = bank.playerWith(5);
    Player shop = bank.player();
    buyer.pay(shop, 5, "txId", "sale").ok();
    shop.post("/api/transfer", "toId", "7", "amount", 1).ok();

    shop.post("/api/tx/sale/refund").fails(402, "INSUFFICIENT_FUNDS");
    bank.mint(shop.id(), 1);

    assertThat(shop.post("/api/tx/sale/refund").ok().text("amount")).isEqualTo("5.00000000");
  }
}
