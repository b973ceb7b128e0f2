package org.coinledger.notifications;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.function.Supplier;
import org.coinledger.testing.OnBothBackends;
import org.coinledger.testing.Player;
import org.coinledger.testing.Reply;
import org.coinledger.testing.TestBank;
import org.coinledger.time.Millis;

class InboxTest {
  private static final String INBOX = "/api/notifications";

  @OnBothBackends
  void everyAccountHasAnInboxThatPagesAndCountsWhatIsUnread(TestBank bank) {
    Player alice = bank.playerWith(10);
    Player bob = bank.player();
    bank.clock().setTo(Instant.now().plusSeconds(1).toString());
    String received = later(bank, () -> alice.pay(bob, 2).ok().txId());
    later(bank, () -> bob.pay(alice, 1).ok());
    later(bank, () -> bob.pay(alice, 50, "txId", "too-much").fails(400, "INSUFFICIENT_FUNDS"));
    later(bank, () -> bill(alice, bob));
    later(bank, () -> alice.post("/api/bill/pay", "billId", bill(bob, alice)).ok());

    Reply first = bob.get(INBOX + "?limit=3").ok();
    Reply second = bob.get(INBOX + "?limit=3&cursor=" + first.text("nextCursor")).ok();
    assertThat(first.each("notifications", "type"))
        .containsExactly("bill.paid", "bill.created", "payment.refused");
    assertThat(first.text("notifications/2/txId")).isEqualTo("too-much");
    assertThat(first.number("unread")).isEqualTo(4);
    assertThat(second.each("notifications", "txId")).containsExactly(received);
    assertThat(second.text("notifications/0/text"))
        .isEqualTo("You received 2 coins from account " + alice.id() + ".");
    assertThat(second.json().get("nextCursor").isNull()).isTrue();

    later(bank, () -> alice.pay(bob, 1).ok());
    assertThat(bob.post(INBOX + "/read", "through", first.text("readCursor")).number("unread"))
        .isOne();
    assertThat(bob.post(INBOX + "/read", "through", second.text("readCursor")).number("unread"))
        .isOne();
    assertThat(bob.get(INBOX + "?limit=2").each("notifications", "read"))
        .containsExactly("false", "true");
    assertThat(bob.post(INBOX + "/read").number("unread")).isZero();

    bob.get(INBOX + "?cursor=nonsense").fails(400, "INVALID_FIELD");
    bob.get(INBOX + "?limit=101").fails(400, "INVALID_FIELD");
    bob.post(INBOX + "/read", "through", "00").fails(400, "INVALID_FIELD");
    bank.anonymous().get(INBOX).fails(403, "UNAUTHORIZED");

    bank.clock().advance(Duration.ofDays(31));
    Player returned = bank.logInAgain(bob);
    assertThat(returned.get(INBOX).each("notifications", "id")).isEmpty();
    assertThat(
            returned.get(INBOX + "?cursor=" + first.text("nextCursor")).each("notifications", "id"))
        .isEmpty();
  }

  @OnBothBackends(Receiver.LOCAL)
  void aFailedRunIsAnnouncedOnceAndOutlivesItsResult(TestBank bank) {
    Player broke = bank.player();
    try (Receiver receiver = new Receiver()) {
      receiver.subscribe(broke);
      broke
          .put("/api/schedules/rent", "toId", "7", "amount", 3, "every", Millis.HOUR, "limit", 1)
          .ok();
      bank.advanceAndTick(Duration.ofMinutes(61));
      assertThat(receiver.await(1).get(0).text("data/scheduleId")).isEqualTo("rent");
      assertThat(broke.get(INBOX).each("notifications", "type")).containsExactly("schedule.failed");
      assertThat(broke.get(INBOX).number("unread")).isOne();
    }

    bank.clock().advance(Duration.ofDays(20));
    assertThat(bank.logInAgain(broke).get(INBOX).text("notifications/0/text"))
        .startsWith("Your scheduled payment of 3 coins to account 7 failed.");
  }

  private static String bill(Player payee, Player payer) {
    return payee
        .post("/api/bill/create", "fromId", payer.id(), "toId", payee.id(), "amount", 1)
        .ok()
        .text("billId");
  }

  private static <T> T later(TestBank bank, Supplier<T> action) {
    bank.clock().advance(Duration.ofSeconds(1));
    return action.get();
  }
}
