package org.coinledger.schedules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.coinledger.problems.Code;
import org.coinledger.problems.Rejection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CadenceTest {

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a time in a gap runs just after it | 30 2 * * * | America/New_York | 2030-03-09T12:00Z | 03-10T07:00 03-11T06:30
          a gap is not missed from its last second | 30 2 * * * | America/New_York | 2030-03-10T06:59:59.999Z | 03-10T07:00
          times in one gap are one run | 0,30 2,3 * * * | America/New_York | 2030-03-10T00:00Z | 03-10T07:00 03-10T07:30 03-11T06:00
          a repeated time runs the first time | 5 2 * * * | Europe/Berlin | 2030-10-26T12:00Z | 10-27T00:05 10-28T01:05
          and not from within the repeat | 5 2 * * * | Europe/Berlin | 2030-10-27T01:00Z | 10-28T01:05
          named hours are not repeated | */30 2-3 * * * | Europe/Berlin | 2030-10-26T12:00Z | 10-27T00:00 10-27T00:30 10-27T02:00
          nor are stepped hours | 0 */2 * * * | Europe/Berlin | 2030-10-26T23:00Z | 10-27T00:00 10-27T03:00
          hourly goes on through a repeat | 15 * * * * | Europe/Berlin | 2030-10-26T23:30Z | 10-27T00:15 10-27T01:15 10-27T02:15
          however it is spelt | 15 0-23 * * * | Europe/Berlin | 2030-10-26T23:30Z | 10-27T00:15 10-27T01:15
          hourly makes up nothing after a gap | 30 * * * * | America/New_York | 2030-03-10T06:00Z | 03-10T06:30 03-10T07:30
          minutes keep their rhythm | */20 * * * * | Europe/Berlin | 2030-10-27T00:30Z | 10-27T00:40 10-27T01:00 10-27T01:20
          a skipped midnight keeps its day | 0 0 * * 0 | America/Santiago | 2024-09-02T00:00Z | 09-08T04:00 09-15T03:00
          a gap may be half an hour | 15 2 * * * | Australia/Lord_Howe | 2024-10-05T00:00Z | 10-05T15:30 10-06T15:15
          Sunday is 0 | 0 0 * * 0 | UTC | 2030-01-01T00:00Z | 01-06T00:00
          Sunday is 7 | 0 0 * * 7 | UTC | 2030-01-01T00:00Z | 01-06T00:00
          Sunday begins a range | 0 0 ? * sun-mon | UTC | 2030-01-01T00:00Z | 01-06T00:00 01-07T00:00 01-13T00:00
          Sunday ends a range | 0 0 * * SAT-SUN | UTC | 2030-01-01T00:00Z | 01-05T00:00 01-06T00:00 01-12T00:00
          day or weekday is enough | 0 0 13 * 5 | UTC | 2030-01-05T00:00Z | 01-11T00:00 01-13T00:00 01-18T00:00
          a short month has no 31st | 0 0 31 * * | UTC | 2030-01-01T00:00Z | 01-31T00:00 03-31T00:00
          L is the last day | 0 0 L * * | UTC | 2030-01-01T00:00Z | 01-31T00:00 02-28T00:00
          L may stand in a list | 0 9 15,L * * | UTC | 2030-01-01T00:00Z | 01-15T09:00 01-31T09:00 02-15T09:00
          and be the only day left | 0 0 30,L 2 * | UTC | 2030-01-01T00:00Z | 02-28T00:00
          days count back from L | 0 0 L-2,5 * * | UTC | 2030-01-01T00:00Z | 01-05T00:00 01-29T00:00 02-05T00:00 02-26T00:00
          last weekdays make a list | 0 0 * * satL,5L | UTC | 2030-01-01T00:00Z | 01-25T00:00 01-26T00:00 02-22T00:00
          Sunday to Sunday is one day | 0 0 * * SUN-SUN/2 | UTC | 2030-01-01T00:00Z | 01-06T00:00 01-13T00:00
          5L is the last Friday | 0 0 * * 5L | UTC | 2030-01-01T00:00Z | 01-25T00:00 02-22T00:00
          a hash picks a week | 0 0 * * 1#2 | UTC | 2030-01-01T00:00Z | 01-14T00:00 02-11T00:00
          seconds come first | 30 0 9 * * * | UTC | 2030-01-01T00:00Z | 01-01T09:00:30
          """)
  void aPatternRunsWhenItsOwnerWouldExpect(
      String rule, String pattern, String zone, OffsetDateTime from, String runs) {
    List<LocalDateTime> expected =
        Stream.of(runs.split(" "))
            .map(run -> LocalDateTime.parse(from.getYear() + "-" + run))
            .toList();

    assertThat(
            runs(pattern, zone, from.toInstant())
                .limit(expected.size())
                .map(at -> LocalDateTime.ofInstant(at, ZoneOffset.UTC)))
        .as(rule)
        .containsExactlyElementsOf(expected);
  }

  @Test
  void randomPatternsAgreeWithAWalkThroughTheCalendar() {
    Random random = new Random(1);
    for (int i = 0; i < 1_000; i++) {
      RandomCron cron = new RandomCron(random);
      LocalDateTime from =
          LocalDateTime.of(2030, 1, 1, 0, 0).plusSeconds(random.nextInt(100_000_000));
      List<LocalDateTime> expected = cron.after(from, 8);

      if (expected.isEmpty()) {
        assertThatThrownBy(() -> CronPattern.parse(cron.text())).hasMessageContaining("never");
      } else {
        new Cadence.Cron(cron.text(), "UTC").requireNoFasterThan(1_000);
        assertThat(runs(cron.text(), "UTC", from.toInstant(ZoneOffset.UTC)).limit(8))
            .as("%s after %s", cron.text(), from)
            .map(at -> LocalDateTime.ofInstant(at, ZoneOffset.UTC))
            .containsExactlyElementsOf(expected);
      }
    }
  }

  @Test
  void anyTextRunsOrIsRefusedByName() {
    Random random = new Random(2);
    String[] pieces =
        "0|1|7|31|60|99999999999|*|?|-|/|,|#|L|W|+|SUN|feb| |\u00a0|\0|\ud800|ß|$|\\".split("\\|");
    int accepted = 0;
    for (int i = 0; i < 10_000; i++) {
      StringBuilder text = new StringBuilder(new RandomCron(random).text());
      for (int edits = random.nextInt(1, 3); edits > 0; edits--) {
        int at = random.nextInt(text.length());
        text.replace(at, at + random.nextInt(2), pieces[random.nextInt(pieces.length)]);
      }
      try {
        new Cadence.Cron(text.toString(), "UTC").requireNoFasterThan(1_000);
      } catch (Rejection e) {
        assertThat(e.problem().code()).isEqualTo(Code.INVALID_FIELD);
        assertThat(e).hasMessageStartingWith("pattern ");
        continue;
      }
      assertThat(runs(text.toString(), "UTC", Instant.EPOCH).limit(2)).hasSize(2).isSorted();
      accepted++;
    }
    assertThat(accepted).isBetween(100, 9_000);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0 0 * * 1#2#3 | 0 0 * * 1#2
          0 0 * * 1#TUE | 0 0 * * 1#2
          0 0 13 * 5#7 | 0 0 13 * *
          0 0 * * 5LL | 0 0 * * 5L
          0 0 * * 07/2 | 0 0 * * 0/2
          0 0 1/2/ * * | 0 0 1/2 * *
          0 3-5- * * * | 0 3-5 * * *
          """)
  void aSlipThatRelease1TookIsRefusedButRunsOnWhereItIsStored(String slip, String meaning) {
    assertThatThrownBy(() -> new Cadence.Cron(slip, "UTC").requireNoFasterThan(1_000))
        .hasMessageContaining("not valid cron");
    assertThat(runs(slip, "UTC", Instant.EPOCH).limit(20))
        .containsExactlyElementsOf(runs(meaning, "UTC", Instant.EPOCH).limit(20).toList());
  }

  @Test
  void inEveryZoneADailyTimeRunsOnceADayAndQuarterHoursStayAQuarterApart() {
    for (String zone : ZoneId.getAvailableZoneIds()) {
      var change = ZoneId.of(zone).getRules().nextTransition(Instant.parse("2030-01-01T00:00:00Z"));
      for (int i = 0; i < 2 && change != null; i++) {
        Instant at = change.getInstant();
        LocalDateTime inside =
            (change.isGap() ? change.getDateTimeBefore() : change.getDateTimeAfter())
                .plusMinutes(10);
        String daily = inside.getMinute() + " " + inside.getHour() + " * * *";
        assertThat(
                runs(daily, zone, at.minus(Duration.ofHours(36)))
                    .takeWhile(at.plus(Duration.ofHours(36))::isAfter))
            .as(zone)
            .hasSize(3);
        assertThat(
                runs("*/15 * * * *", zone, at.minus(Duration.ofMinutes(30))).skip(11).findFirst())
            .as(zone)
            .contains(at.plus(Duration.ofMinutes(150)));
        change = ZoneId.of(zone).getRules().nextTransition(at);
      }
    }
  }

  private static Stream<Instant> runs(String pattern, String zone, Instant from) {
    return new Timing(new Cadence.Cron(pattern, zone), 0, null, null)
        .allAfter(from.toEpochMilli(), 0)
        .map(Instant::ofEpochMilli);
  }
}
