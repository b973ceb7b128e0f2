package org.coinledger.schedules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.coinledger.accounts.AccountId;
import org.coinledger.bank.Bank;
import org.coinledger.bank.Pace;
import org.coinledger.money.Amount;
import org.coinledger.operations.Caller;
import org.coinledger.testing.Client;
import org.coinledger.testing.OnBothBackends;
import org.coinledger.testing.Player;
import org.coinledger.testing.Races;
import org.coinledger.testing.Reply;
import org.coinledger.testing.TestBank;
import org.coinledger.time.Deadline;
import org.coinledger.time.Millis;
import org.coinledger.transfers.Transfer;

class ScheduleApiTest {
  private static final long HOUR = Millis.HOUR;

  @OnBothBackends
  void aBadFieldIsNamedAndNothingIsStored(TestBank bank) {
    Payroll payroll = new Payroll(bank, "2030-01-01T00:00:00Z");
    List<Object[]> cases = new ArrayList<>();
    for (Object pattern :
        List.of(
            "",
            " ",
            "daily",
            "* * * *",
            "* * * * * * *",
            "60 * * * *",
            "0 0 * * 8",
            "0 22-2 * * *",
            "*/0 * * * *",
            "0 0 30 2 *",
            "0 0 * * 1#9",
            "0 0 L-40 * *",
            "0 0 5L * *",
            "0 0 * * L",
            "0 0 * * 7/2",
            ",, * * * *",
            "1|2 * * * *",
            "0 0 * * 1||0 0 * * 2",
            "1,".repeat(200) + "1 * * * *",
            5,
            true)) {
      cases.add(new Object[] {"pattern", pattern});
    }
    for (Object every : List.of(0, -1, 999, 1.5, "1h", 1e30)) {
      cases.add(new Object[] {"every", every});
    }
    Map<String, List<Object>> others =
        Map.of(
            "pattern", List.of("* * * * *"),
            "tz", List.of("Mars/Olympus", true),
            "startDate", List.of("tomorrow", "2030-01-02"),
            "endDate", List.of("2029-01-01T00:00:00Z", "2030-01-01T00:30:00Z"),
            "limit", List.of(0, "three", "1.000"),
            "offset", List.of(-1),
            "paused", List.of("yes"),
            "attempts", List.of(0),
            "delay", List.of(5),
            "amount", List.of(-1, 0, "NaN", true, new BigDecimal("1e400"), BigInteger.TWO.pow(63)));
    others.forEach(
        (name, values) ->
            values.forEach(value -> cases.add(new Object[] {name, value, "every", HOUR})));
    cases.add(
        new Object[] {"immediately", true, "every", HOUR, "startDate", "2031-01-01T00:00:00Z"});

    for (Object[] fields : cases) {
      Reply reply = payroll.put("bad", fields);
      assertThat(reply.status()).as(Arrays.toString(fields)).isEqualTo(400);
      assertThat(reply.text("message")).startsWith(fields[0] + " ");
    }
    payroll.put("bad").fails(400, "INVALID_FIELD");
    payroll.put("bad", "every", HOUR, "toId", payroll.payer.id()).fails(400, "SELF_TRANSFER");
    assertThat(payroll.put("a%20b", "every", HOUR).expect(400).text("message")).startsWith("id ");
    payroll.get("x".repeat(3_000)).fails(404, "SCHEDULE_NOT_FOUND");
    assertThat(payroll.client.get("/api/schedules").ok().body()).isEqualTo("{\"schedules\":[]}");
  }

  @OnBothBackends
  void aPreviewListsThePatternsNextTimesInItsZone(TestBank bank) {
    Payroll payroll = new Payroll(bank, "2030-01-01T00:00:00Z");
    String preview = "/api/schedules/preview";
    assertThat(
            payroll
                .client
                .post(
                    preview,
                    "pattern",
                    "0 9 1 * *",
                    "tz",
                    "Europe/Berlin",
                    "from",
                    "2030-02-15T00:00:00Z",
                    "count",
                    2)
                .ok()
                .body())
        .isEqualTo("{\"runs\":[\"2030-03-01T08:00:00.000Z\",\"2030-04-01T07:00:00.000Z\"]}");
    assertThat(payroll.client.post(preview, "pattern", "* * * * * *").ok().json().get("runs"))
        .hasSize(5);
    payroll.client.post(preview, "pattern", "* * * * *", "count", 101).fails(400, "INVALID_FIELD");
    bank.anonymous().post(preview, "pattern", "* * * * *").fails(403, "UNAUTHORIZED");
  }

  @OnBothBackends("COIN_MAX_SCHEDULES_PER_ACCOUNT=3")
  void idsAreTheOwnersOwnAndRacesCannotPassTheCap(TestBank bank) {
    Payroll payroll = new Payroll(bank, "2030-01-01T00:00:00Z");
    Player stranger = bank.playerWith(5);
    payroll.put("rent", "every", HOUR).ok();
    stranger.get("/api/schedules/rent").fails(404, "SCHEDULE_NOT_FOUND");
    stranger.delete("/api/schedules/rent").fails(404, "SCHEDULE_NOT_FOUND");
    payroll.put(stranger, "rent", "every", HOUR, "amount", 2).ok();
    assertThat(payroll.paidAt("2030-01-01T01:00:00Z")).isEqualTo("3");

    List<Reply> replies = Races.atOnce(5, i -> payroll.put("s" + i, "every", HOUR));

    assertThat(replies).map(Reply::status).containsExactlyInAnyOrder(200, 200, 409, 409, 409);
    payroll.put("rent", "every", 2 * HOUR).ok();
    payroll.client.delete("/api/schedules/rent").ok();
    payroll.put("alms", "every", HOUR).ok();
    assertThat(payroll.payer.get("/api/schedules").ok().each("schedules", "id"))
        .hasSize(3)
        .startsWith("alms");
  }

  @OnBothBackends
  void aScheduleStaysWithinItsCardAndEndsWithIt(TestBank bank) {
    Payroll payroll = new Payroll(bank, "2030-01-01T00:00:00Z");
    Player owner = payroll.payer;
    Client plugin =
        card(
            bank,
            owner,
            "scopes",
            List.of("pay"),
            "dailyLimit",
            10,
            "expiresAt",
            "2030-01-01T02:30:00Z");
    Client reader = card(bank, owner, "scopes", List.of("read"));
    payroll.put(owner, "own", "every", HOUR).ok();
    payroll.put("main", "every", HOUR, "amount", 20).ok();
    payroll.put(plugin, "dues", "every", HOUR, "amount", 10).ok();

    payroll.put(reader, "new", "every", HOUR).fails(403, "CARD_SCOPE");
    reader.delete("/api/schedules/own").fails(403, "CARD_SCOPE");
    payroll.put(plugin, "own", "every", HOUR, "amount", 9).fails(403, "CARD_SCOPE");
    assertThat(reader.get("/api/schedules").each("schedules", "id"))
        .containsExactly("dues", "main", "own");
    assertThat(plugin.get("/api/schedules").each("schedules", "id")).containsExactly("dues");
    assertThat(payroll.paidAt("2030-01-01T01:00:00Z")).isEqualTo("31");

    payroll.put(owner, "dues", "every", HOUR, "amount", 5).ok();
    owner.post("/api/card/reset").ok();
    assertThat(owner.get("/api/schedules/main").text("endedBecause")).isEqualTo("card");
    assertThat(payroll.paidAt("2030-01-01T02:00:00Z")).isEqualTo("32");
    assertThat(plugin.get("/api/schedules/dues").text("lastRun/code")).isEqualTo("CARD_LIMIT");
    assertThat(payroll.paidAt("2030-01-01T03:00:00Z")).isEqualTo("33");
    assertThat(owner.get("/api/schedules").each("schedules", "state"))
        .containsExactly("ended", "ended", "active");

    Reply adopted = payroll.put(owner, "main", "every", HOUR, "amount", 20).ok();
    assertThat(adopted.text("byCard")).isEqualTo("false");
    assertThat(adopted.text("nextRunAt")).isEqualTo("2030-01-01T04:00:00.000Z");
  }

  @OnBothBackends
  void atThePaceOfAwsAScheduleFasterThanAMinuteIsRefusedAndUnevenTicksLoseNoRun(TestBank bank) {
    Payroll payroll = new Payroll(bank, "2030-01-01T00:00:00Z");
    Bank ledger = bank.ledger();
    Schedules onAws =
        new Schedules(ledger.database(), ledger.pipeline(), Pace.AWS.tickMs(), bank.environment());
    Caller caller = new Caller(new AccountId(payroll.payer.id()), null);
    Transfer transfer = new Transfer(new AccountId(payroll.payee), Amount.parse("amount", "1"));
    Consumer<Cadence> put =
        cadence ->
            onAws.put(
                caller,
                ScheduleName.of(ledger.vault(), caller.account(), "s"),
                new Plan(
                    transfer,
                    ledger.pipeline().settings().defaultOptions(),
                    new Timing(cadence, 0, null, null),
                    null,
                    false,
                    false));

    assertThatThrownBy(() -> put.accept(new Cadence.Every(59_999)))
        .hasMessageStartingWith("every must leave at least 60000 ms");
    for (String pattern : List.of("*/30 * * * * *", "0,59 0 0 1 1 *")) {
      assertThatThrownBy(() -> put.accept(new Cadence.Cron(pattern, "UTC")))
          .hasMessageStartingWith("pattern must leave at least 60000 ms");
    }
    put.accept(new Cadence.Every(60_000));
    put.accept(new Cadence.Cron("30 * * * * *", "UTC"));
    for (String tick : List.of("00:29", "01:31", "02:29", "04:31")) {
      bank.clock().setTo("2030-01-01T00:" + tick + "Z");
      onAws.run(Deadline.after(bank.clock(), Millis.MINUTE));
    }
    assertThat(payroll.paid()).isEqualTo("5");
  }

  private static Client card(TestBank bank, Player owner, Object... terms) {
    Object[] fields = Stream.concat(Stream.of("label", "plugin"), Arrays.stream(terms)).toArray();
    return bank.anonymous()
        .with("X-Card-Code", owner.post("/api/cards", fields).ok().text("cardCode"));
  }
}
