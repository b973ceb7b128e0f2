package org.coinledger.statistics;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import org.coinledger.accounts.Account;
import org.coinledger.accounts.AccountId;
import org.coinledger.accounts.Book;
import org.coinledger.accounts.Movement;
import org.coinledger.money.Amount;
import org.coinledger.store.Key;
import org.coinledger.store.Transaction;
import org.coinledger.testing.OnBothBackends;
import org.coinledger.testing.Player;
import org.coinledger.testing.Reply;
import org.coinledger.testing.SlowOnAws;
import org.coinledger.testing.TestBank;
import org.coinledger.time.Deadline;
import org.junit.jupiter.api.Test;

class RankTest {
  private static final Duration PAST_THE_LAG = Duration.ofSeconds(11);

  @OnBothBackends
  void aPaymentShowsAtOnceAndEmptyAccountsFillTheList(TestBank bank) {
    Player alice = bank.playerWith(10);
    Player bob = bank.player();
    Player carol = bank.player();
    alice.pay(bob, 7).ok();
    alice.post("/api/transfer", "toId", "42", "amount", 1).ok();

    Reply rank = carol.get("/api/rank").ok();

    assertThat(rank.text("totalCoins")).isEqualTo("10.00000000");
    assertThat(rank.each("rankings", "id")).containsExactly(bob.id(), alice.id(), "42", carol.id());
    assertThat(rank.each("rankings", "username"))
        .containsExactly(bob.name(), alice.name(), "none", carol.name());
    assertThat(rank.each("rankings", "coins"))
        .containsExactly("7.00000000", "2.00000000", "1.00000000", "0.00000000");
    assertThat(bank.anonymous().get("/api/totalusers").ok().body()).isEqualTo("{\"totalUsers\":4}");
    assertThat(carol.get("/api/me").ok().json().get("rank").isNull()).isTrue();
    Reply me = alice.get("/api/me").ok();
    assertThat(me.body()).contains("\"coins\":2.00000000,", "\"registered\":true");
    assertThat(me.text("username")).isEqualTo(alice.name());
    assertThat(me.number("rank")).isEqualTo(2);
    assertThat(me.number("totalTransactions")).isEqualTo(3);
    assertThat(me.number("claim/cooldownRemainingMs")).isZero();
    for (String path : List.of("/api/rank", "/api/me", "/api/user/graph")) {
      bank.anonymous().get(path).fails(403, "UNAUTHORIZED");
    }

    bank.advanceAndTick(PAST_THE_LAG);
    assertThat(carol.get("/api/rank").ok().body()).isEqualTo(rank.body());
  }

  @OnBothBackends
  @SlowOnAws
  void whenTheRichestFallThoseWhoWereNeverListedTakeTheirPlaces(TestBank bank) {
    bank.clock().setTo("2030-01-01T00:00:00Z");
    Player viewer = bank.player();
    Seeds.importedAccounts(bank, 240, i -> 1_000 + i);
    Statistics.reset(bank.ledger().database());
    assertThat(top(viewer)).as("before any tick").isEqualTo(trueTop(bank));
    bank.advanceAndTick(PAST_THE_LAG);

    Seeds.rows(
        bank,
        190,
        (tx, i) -> Book.transfer(tx, Seeds.id(50 + i), Seeds.id(0), new Amount(1_050 + i)));
    bank.advanceAndTick(PAST_THE_LAG);

    assertThat(top(viewer)).isEqualTo(trueTop(bank)).contains(Seeds.id(30).value());
    assertThat(viewer.get("/api/stats").ok().number("holders")).isEqualTo(50);
    List<Object> reads = new CopyOnWriteArrayList<>();
    bank.faults().onRead(reads::add);
    viewer.get("/api/rank").ok();
    assertThat(reads).noneMatch(Set.class::isInstance);
    assertThat(reads)
        .filteredOn(read -> read instanceof Key key && key.kind().equals("account"))
        .hasSize(25);
  }

  /** One back end is enough for the arithmetic, and this many rows are slow on the other. */
  @Test
  void rankAndHoldersFollowRandomPaymentsThroughACensusAndRestarts() {
    try (TestBank bank = new TestBank("sqlite")) {
      bank.clock().setTo("2030-01-01T00:00:00Z");
      Player viewer = bank.player();
      Random random = new Random(5);
      Seeds.importedAccounts(bank, 4_500, i -> i % 3 == 0 ? 0 : 1 + random.nextInt(1_000_000));
      bank.clock().advance(Duration.ofSeconds(1));
      Statistics.reset(bank.ledger().database());

      for (int round = 0; round < 4; round++) {
        Seeds.rows(bank, 2_100, (tx, i) -> randomPayment(tx, random));
        bank.clock().advance(PAST_THE_LAG);
        for (int step = 0; step < 6; step++) {
          bank.ledger().statistics().run(Deadline.after(bank.clock(), 0));
          if (round == 0 && step == 0) {
            Seeds.rows(bank, 300, (tx, i) -> randomPayment(tx, random));
            bank.clock().advance(PAST_THE_LAG);
            bank.restart();
          }
        }

        assertThat(top(viewer)).isEqualTo(trueTop(bank));
        Reply stats = viewer.get("/api/stats").ok();
        assertThat(stats.number("holders"))
            .isEqualTo(standings(bank).stream().filter(s -> !s.balance().isZero()).count());
        assertThat(stats.number("totalTransactions")).isEqualTo(300 + 2_100 * (round + 1L));
        assertThat(stats.number("newUsers24h")).isEqualTo(4_501);
      }
    }
  }

  private static Movement randomPayment(Transaction tx, Random random) {
    int payer = random.nextInt(4_500);
    AccountId payee = Seeds.id((payer + 1 + random.nextInt(4_499)) % 4_500);
    Amount balance = Book.open(tx, Seeds.id(payer)).balance();
    return balance.isZero()
        ? Book.mint(tx, payee, new Amount(1 + random.nextInt(1_000)))
        : Book.transfer(tx, Seeds.id(payer), payee, balance);
  }

  private static List<String> top(Player viewer) {
    return viewer.get("/api/rank").ok().each("rankings", "id");
  }

  private static List<String> trueTop(TestBank bank) {
    return standings(bank).stream()
        .sorted(Standing.RICHEST_FIRST)
        .limit(25)
        .map(s -> s.account().value())
        .toList();
  }

  private static List<Standing> standings(TestBank bank) {
    List<Standing> all = new ArrayList<>();
    bank.ledger()
        .database()
        .scan(List.of(Account.KIND), account -> all.add(Standing.of((Account) account)));
    return all;
  }
}
