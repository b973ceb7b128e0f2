package org.coinledger.statistics;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.data.Percentage;
import org.coinledger.accounts.AccountId;
import org.coinledger.accounts.Book;
import org.coinledger.accounts.Movement;
import org.coinledger.accounts.Posting;
import org.coinledger.money.Amount;
import org.coinledger.store.Key;
import org.coinledger.store.StoreUnavailableException;
import org.coinledger.store.Write;
import org.coinledger.testing.Faults;
import org.coinledger.testing.OnBothBackends;
import org.coinledger.testing.Player;
import org.coinledger.testing.Races;
import org.coinledger.testing.Reply;
import org.coinledger.testing.TestBank;
import org.coinledger.time.Clock;
import org.coinledger.time.Millis;
import org.junit.jupiter.api.Test;

class StatisticsTest {
  private static final Percentage THREE_STANDARD_ERRORS = Percentage.withPercentage(19);

  @OnBothBackends
  void everyRowCountsOnceWhateverTheTimersDoAndLeavesTheDayInTime(TestBank bank) {
    bank.clock().setTo("2030-01-01T23:00:00Z");
    Player alice = bank.playerWith(10);
    Player bob = bank.player();
    bank.player();
    alice.pay(bob, 10).ok();
    bob.post("/api/claim").ok();
    bob.post("/api/bill/create", "toId", bob.id(), "amount", 1).ok();
    Reply atOnce = bank.anonymous().get("/api/stats").ok();
    assertThat(atOnce.body())
        .isEqualTo(
            """
            {"totalUsers":3,"newUsers24h":3,"holders":1,"totalSats":1000100000,"totalTransactions":3,\
            "transactions24h":3,"volume24hSats":2000100000,"activeUsers24h":2,"totalCards":3,"openBills":1,\
            "totalClaims":1,"claims24h":1,"claimCooldownMs":3600000,"totalCoins":"10.00100000",\
            "totalMinted":"10.00100000","maxSupply":null,"volume24h":"20.00100000",\
            "claimAmount":"0.00100000","updatedAt":"2030-01-01T23:00:00.000Z"}\
            """);

    bank.clock().advance(Duration.ofHours(2));
    AtomicBoolean lost = new AtomicBoolean();
    bank.faults()
        .afterCommit(
            writes -> {
              if (Faults.puts(writes, "statistics", "") && !lost.getAndSet(true)) {
                throw new StoreUnavailableException("the reply was lost", null);
              }
            });
    Races.atOnce(
        3,
        i -> {
          bank.tick();
          return i;
        });
    assertThat(lost).isTrue();
    assertThat(bank.anonymous().get("/api/stats").body())
        .isEqualTo(atOnce.body().replace("01T23", "02T01"));

    bob.pay(alice, 1).ok();
    bank.clock().advance(Duration.ofHours(22));
    Reply later = bank.anonymous().get("/api/stats").ok();
    assertThat(
            List.of("totalTransactions", "transactions24h", "claims24h", "newUsers24h", "holders"))
        .map(later::number)
        .containsExactly(4L, 1L, 0L, 0L, 2L);
    Reply history = bank.anonymous().get("/api/stats/history?days=3").ok();
    assertThat(history.each("days", "date"))
        .containsExactly("2029-12-31", "2030-01-01", "2030-01-02");
    assertThat(history.each("days", "volume"))
        .containsExactly("0.00000000", "20.00100000", "1.00000000");
    assertThat(history.each("days", "claims")).containsExactly("0", "1", "0");
    assertThat(bank.anonymous().get("/api/stats/history").each("days", "date")).hasSize(30);
    bank.anonymous().get("/api/stats/history?days=366").fails(400, "INVALID_FIELD");

    bank.tick();
    List<List<Write>> commits = new CopyOnWriteArrayList<>();
    bank.faults().beforeCommit(commits::add);
    bank.advanceAndTick(Duration.ofHours(2));
    assertThat(commits)
        .as("an idle bank")
        .noneMatch(writes -> Faults.puts(writes, "statistics", ""));
  }

  @OnBothBackends
  void theConsoleSeesEachMinutesWorkAndTheQueueAtItsWorst(TestBank bank) {
    bank.clock().setTo("2030-01-01T12:00:00Z");
    Player alice = bank.playerWith(10);
    Player bob = bank.player();
    alice.pay(bob, 11).expect(400);
    bank.admin().post("/api/admin/queue/pause").ok();
    bank.clock().advance(Duration.ofMinutes(1));
    alice.async().post("/api/transfer", "toId", bob.id(), "amount", 1).expect(202);
    alice.async().post("/api/transfer", "toId", bob.id(), "amount", 2).expect(202);
    bank.advanceAndTick(Duration.ofMillis(4_000));
    bank.admin().post("/api/admin/queue/resume").ok();
    bank.awaitIdle();
    bank.advanceAndTick(Duration.ofMinutes(1));

    Reply stats = bank.admin().get("/api/admin/stats").ok();

    assertThat(stats.text("supply/totalCoins")).isEqualTo("10.00000000");
    assertThat(stats.each("minutes", "at")).hasSize(60).endsWith("2030-01-01T12:02:00.000Z");
    assertThat(stats.each("minutes", "done")).endsWith("1", "2", "0");
    assertThat(stats.each("minutes", "refused")).endsWith("1", "0", "0");
    assertThat(stats.each("minutes", "p99Ms")).endsWith("0", "4096", "null");
    assertThat(stats.each("minutes", "queued")).endsWith("0", "2", "0");
    assertThat(stats.each("minutes", "oldestAgeMs")).endsWith("0", "4000", "0");
    alice.get("/api/admin/stats").expect(403);
  }

  @OnBothBackends
  void theGraphCoversImportedQuietAndBusyDaysWithoutReadingEveryRow(TestBank bank) {
    bank.clock().setTo("2030-01-03T08:00:00Z");
    Player alice = bank.player();
    AccountId id = new AccountId(alice.id());
    bank.ledger().database().update(tx -> Book.mint(tx, id, new Amount(500)));
    Seeds.importedRow(bank, "2030-01-02T10:00:00Z", null, alice.id(), 300);
    Seeds.importedRow(bank, "2030-01-02T11:00:00Z", alice.id(), "42", 100);
    Seeds.importedRow(bank, "2030-01-02T12:00:00Z", alice.id(), alice.id(), 9);
    Statistics.reset(bank.ledger().database());
    Seeds.rows(
        bank,
        70,
        (tx, i) ->
            i < 60
                ? Book.transfer(tx, id, Seeds.id(1), new Amount(2))
                : Book.transfer(tx, Seeds.id(1), id, new Amount(5)));
    bank.clock().setTo("2030-01-05T00:00:00Z");
    bank.mint(alice.id(), "0.00000007");
    Player again = bank.logInAgain(alice);
    List<Object> reads = new CopyOnWriteArrayList<>();
    bank.faults().onRead(reads::add);

    Reply graph = again.get("/api/user/graph?days=5").ok();

    assertThat(reads)
        .filteredOn(read -> read instanceof Key key && key.kind().equals("op"))
        .hasSize(6);
    assertThat(graph.each("days", "date")).startsWith("2030-01-01").endsWith("2030-01-05");
    assertThat(graph.each("days", "balanceSats"))
        .containsExactly("300", "500", "430", "430", "437");
    assertThat(graph.each("days", "in"))
        .containsExactly("0.00000000", "0.00000300", "0.00000050", "0.00000000", "0.00000007");
    assertThat(graph.each("days", "out"))
        .containsExactly("0.00000000", "0.00000100", "0.00000120", "0.00000000", "0.00000000");
    assertThat(again.get("/api/stats/history?days=4").each("days", "transactions"))
        .containsExactly("3", "70", "0", "1");
    again.get("/api/user/graph?days=1").fails(400, "INVALID_FIELD");
  }

  @Test
  void activeAccountsAreEstimatedInBoundedSpaceAndForgottenAfterADay() {
    ActiveAccounts active = ActiveAccounts.NONE;
    for (int hour = 0; hour < 24; hour++) {
      active = active.plus(payments(hour, hour * 2_000, 2_000), hour * Millis.HOUR);
    }
    assertThat(active.count()).isCloseTo(48_000L, THREE_STANDARD_ERRORS);
    assertThat(active.lastHours().size()).isLessThan(1_500);

    active = active.plus(payments(30, 0, 100), 30 * Millis.HOUR);
    assertThat(active.plus(List.of(), 46 * Millis.HOUR).count())
        .isCloseTo(2_100L, THREE_STANDARD_ERRORS);
    assertThat(active.plus(List.of(), 47 * Millis.HOUR).count()).isEqualTo(100);
  }

  @Test
  void aFloodOfRequestsSharesReadingsThatAreAtMostASecondOld() {
    AtomicLong time = new AtomicLong();
    AtomicInteger readings = new AtomicInteger();
    Clock clock =
        new Clock() {
          @Override
          public long nowMs() {
            return time.get();
          }

          @Override
          public long monotonicMs() {
            return 0; // As in a Lambda that is frozen between requests.
          }

          @Override
          public void sleepMs(long ms) {}
        };
    CachedUnderLoad<Integer> rationed = new CachedUnderLoad<>(clock, readings::incrementAndGet);

    assertThat(Stream.generate(rationed).limit(1_000).toList()).startsWith(1, 2, 3).endsWith(50);
    time.set(1_000);
    assertThat(rationed.get()).isEqualTo(51);
  }

  private static List<Movement> payments(int hour, int first, int count) {
    return IntStream.range(first, first + count)
        .mapToObj(
            i ->
                new Movement(
                    hour * Millis.HOUR, new Amount(1), null, new Posting(Seeds.id(i), 1, null, 0)))
        .toList();
  }
}
