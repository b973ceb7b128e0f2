package org.coinledger.schedules;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import org.coinledger.store.IndexEntry;
import org.coinledger.store.Key;
import org.coinledger.store.StoreUnavailableException;
import org.coinledger.testing.Client;
import org.coinledger.testing.Faults;
import org.coinledger.testing.OnBothBackends;
import org.coinledger.testing.Races;
import org.coinledger.testing.Reply;
import org.coinledger.testing.TestBank;
import org.coinledger.time.Deadline;
import org.coinledger.time.Millis;

class ScheduleRunsTest {
  private static final long HOUR = Millis.HOUR;

  @OnBothBackends
  void racingTimersPayOnceOnBothNightsThatClocksChange(TestBank bank) {
    Payroll payroll = new Payroll(bank, "2030-03-09T12:00:00Z");
    payroll.put("spring", "pattern", "30 2 * * *", "tz", "America/New_York", "limit", 1).ok();
    assertThat(payroll.paidAt("2030-03-10T06:59:59Z")).isEqualTo("0");
    assertThat(payroll.paidAt("2030-03-10T07:00:00Z")).isEqualTo("1");
    assertThat(payroll.paidAt("2030-03-10T07:30:00Z")).isEqualTo("1");

    bank.clock().setTo("2030-10-26T12:00:00Z");
    payroll.put("autumn", "pattern", "5 2 * * *", "tz", "Europe/Berlin").ok();
    for (String time : List.of("00:05", "01:05", "02:05")) {
      bank.clock().setTo("2030-10-27T" + time + ":00Z");
      Races.atOnce(
          2,
          i -> {
            bank.tick();
            return i;
          });
      assertThat(payroll.paid()).isEqualTo("2");
    }

    Reply autumn = payroll.get("autumn").ok();
    assertThat(autumn.text("nextRunAt")).isEqualTo("2030-10-28T01:05:00.000Z");
    assertThat(autumn.text("lastRun/state")).isEqualTo("done");
    Reply run = payroll.client.get("/api/operations/" + autumn.text("lastRun/txId")).ok();
    assertThat(run.text("scheduleId")).isEqualTo("autumn");
    assertThat(run.text("priority")).isEqualTo("bulk");
  }

  @OnBothBackends
  void repeatingPausingEditingAndRecreatingPayNothingExtra(TestBank bank) {
    Payroll payroll = new Payroll(bank, "2030-01-01T00:00:00Z");
    Object[] rent = {"every", HOUR, "immediately", true, "limit", 3};
    Races.atOnce(4, i -> payroll.put("rent", rent).ok());
    assertThat(payroll.paid()).as("before any tick").isEqualTo("1");

    bank.clock().setTo("2030-01-01T00:20:00Z");
    Reply repeated = payroll.put("rent", rent).ok();
    assertThat(repeated.json().get("nextRuns")).hasSize(2);
    assertThat(payroll.client.send("PUT", "/api/schedules/rent", repeated.body()).body())
        .isEqualTo(repeated.body());
    payroll.client.delete("/api/schedules/rent").ok();
    payroll.get("rent").fails(404, "SCHEDULE_NOT_FOUND");
    payroll.put("rent", "every", HOUR, "immediately", true, "limit", 3, "amount", 2).ok();
    assertThat(payroll.put("rent", rent).text("nextRunAt")).isEqualTo("2030-01-01T01:00:00.000Z");
    assertThat(payroll.paidAt("2030-01-01T00:59:59Z")).isEqualTo("1");

    bank.clock().setTo("2030-01-01T01:00:00Z");
    payroll.put("rent", "every", HOUR, "immediately", true, "limit", 3, "amount", 10).ok();
    assertThat(payroll.paidAt("2030-01-01T01:00:01Z"))
        .as("an edit keeps a due run")
        .isEqualTo("11");

    assertThat(payroll.put("rent", "every", HOUR, "paused", true).text("state"))
        .isEqualTo("paused");
    assertThat(payroll.paidAt("2030-01-01T05:30:00Z")).isEqualTo("11");
    payroll.put("rent", rent).ok();
    assertThat(payroll.paidAt("2030-01-01T05:59:00Z")).isEqualTo("11");
    assertThat(payroll.paidAt("2030-01-01T06:00:00Z")).isEqualTo("12");

    payroll.client.delete("/api/schedules/rent").ok();
    assertThat(payroll.put("rent", rent).text("endedBecause")).isEqualTo("limit");
    assertThat(payroll.paidAt("2030-01-01T09:00:00Z")).isEqualTo("12");

    payroll.client.delete("/api/schedules/rent").ok();
    bank.clock().advance(Duration.ofDays(1));
    payroll.put("rent", rent).ok();
    assertThat(payroll.paid()).as("a day later the id is free").isEqualTo("13");
  }

  @OnBothBackends
  void newTimesDoNotPayAPeriodAgainAndDatesBoundTheRuns(TestBank bank) {
    Payroll payroll = new Payroll(bank, "2030-01-01T00:00:00Z");
    payroll.put("wage", "pattern", "0 9 * * *").ok();
    assertThat(payroll.paidAt("2030-01-01T09:00:00Z")).isEqualTo("1");
    assertThat(payroll.put("wage", "pattern", "0 10 * * *").text("nextRunAt"))
        .isEqualTo("2030-01-02T10:00:00.000Z");
    assertThat(payroll.put("wage", "pattern", "0 8 * * *", "offset", 60_000).text("nextRunAt"))
        .isEqualTo("2030-01-02T08:01:00.000Z");
    assertThat(payroll.put("wage", "every", 48 * HOUR).text("nextRunAt"))
        .isEqualTo("2030-01-03T09:00:00.000Z");
    payroll.client.delete("/api/schedules/wage").ok();

    Object[] lease = {
      "every", HOUR, "startDate", "2030-01-02T00:00:00Z", "endDate", "2030-01-02T01:00:00Z"
    };
    assertThat(payroll.put("lease", lease).json().get("nextRuns").toString())
        .isEqualTo("[\"2030-01-02T00:00:00.000Z\",\"2030-01-02T01:00:00.000Z\"]");
    assertThat(payroll.paidAt("2030-01-02T00:00:00Z")).isEqualTo("2");
    assertThat(payroll.paidAt("2030-01-02T01:00:30Z")).isEqualTo("3");
    assertThat(payroll.put("lease", lease).ok().text("endedBecause")).isEqualTo("endDate");
    assertThat(payroll.paidAt("2030-01-03T09:00:00Z")).isEqualTo("3");
    assertThat(payroll.put("shifted", "every", HOUR, "offset", 60_000).text("nextRunAt"))
        .isEqualTo("2030-01-03T10:01:00.000Z");
  }

  @OnBothBackends
  void aLateTickLosesNothingAndDowntimePaysOnce(TestBank bank) {
    Payroll payroll = new Payroll(bank, "2030-01-01T00:00:00Z");
    payroll.put("drip", "every", 1_000).ok();
    AtomicBoolean lost = new AtomicBoolean();
    bank.faults()
        .afterCommit(
            writes -> {
              if (Faults.puts(writes, "schedule", "") && !lost.getAndSet(true)) {
                throw new StoreUnavailableException("the reply was lost", null);
              }
            });
    bank.advanceAndTick(Duration.ofSeconds(4));
    assertThat(payroll.get("drip").number("runCount")).isEqualTo(4);
    assertThat(payroll.get("drip").json().get("lastSkippedAt").isNull()).isTrue();

    bank.restart();

    assertThat(payroll.paidAt("2030-01-08T00:00:00Z")).isEqualTo("5");
    assertThat(payroll.get("drip").text("nextRunAt")).isEqualTo("2030-01-08T00:00:01.000Z");
    assertThat(payroll.get("drip").text("lastSkippedAt")).isEqualTo("2030-01-08T00:00:00.000Z");
  }

  @OnBothBackends("COIN_MAX_PENDING_PER_ACCOUNT=10")
  void runsThatKeepWaitingDoNotPileUp(TestBank bank) {
    Payroll payroll = new Payroll(bank, "2030-01-01T00:00:00Z");
    payroll
        .put(
            "dear",
            "every",
            1_000,
            "amount",
            1_000,
            "attempts",
            2,
            "backoff",
            Client.json("delay", HOUR))
        .ok();
    for (int i = 0; i < 3; i++) {
      bank.advanceAndTick(Duration.ofSeconds(5));
    }
    assertThat(payroll.paid()).isEqualTo("0");
    assertThat(payroll.client.get("/api/operations?state=delayed").each("operations", "scheduleId"))
        .hasSize(10)
        .containsOnly("dear");
    payroll.put("more", "every", HOUR, "immediately", true).fails(429, "TOO_MANY_PENDING");
    payroll.get("more").expect(404);

    payroll.client.delete("/api/schedules/dear").ok();
    bank.mint(payroll.payer.id(), 2_000);
    assertThat(payroll.paidAt("2030-01-01T02:00:00Z")).isEqualTo("2000");
    payroll.put("dear", "every", 1_000, "amount", 1_000).ok();
    payroll.paidAt("2030-01-01T02:00:01Z");
    assertThat(payroll.get("dear").number("runCount")).isEqualTo(11);
    assertThat(payroll.get("dear").text("lastRun/code")).isEqualTo("INSUFFICIENT_FUNDS");

    payroll.put("dear", "every", 1_000).ok();
    bank.admin().post("/api/admin/queue/pause").ok();
    for (int i = 0; i < 3; i++) {
      bank.advanceAndTick(Duration.ofSeconds(5));
    }
    bank.admin().post("/api/admin/queue/resume").ok();
    assertThat(payroll.paid()).as("after a pause of 15 runs").isEqualTo("2010");
  }

  @OnBothBackends
  void theTimerReadsOnlyWhatIsDueHoweverManyPagesThatIs(TestBank bank) {
    Payroll payroll = new Payroll(bank, "2030-01-01T00:00:00Z");
    for (int i = 0; i < 55; i++) {
      payroll.put("s" + i, "every", i < 52 ? HOUR : 2 * HOUR).ok();
    }
    Set<Key> read = ConcurrentHashMap.newKeySet();
    bank.faults()
        .onRead(
            what -> {
              if ((what instanceof IndexEntry entry ? entry.key() : what) instanceof Key key
                  && key.kind().equals("schedule")) {
                read.add(key);
              }
            });

    assertThat(payroll.paidAt("2030-01-01T00:59:59Z")).isEqualTo("0");
    assertThat(read).isEmpty();
    bank.clock().setTo("2030-01-01T01:00:00Z");
    bank.ledger().schedules().run(Deadline.after(bank.clock(), Millis.HOUR));
    assertThat(payroll.paid()).isEqualTo("52");
    assertThat(read).hasSize(52);
  }
}
