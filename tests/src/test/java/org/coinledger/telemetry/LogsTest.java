package org.coinledger.telemetry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.coinledger.aws.Secret;
import org.coinledger.metrics.Metrics;
import org.coinledger.secrets.Digests;
import org.coinledger.settings.Environment;
import org.coinledger.testing.CapturedLog;
import org.coinledger.testing.OnBothBackends;
import org.coinledger.testing.Player;
import org.coinledger.testing.TestBank;
import org.junit.jupiter.api.Test;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

class LogsTest {
  private static final String HOSTILE =
      "a\"}\n{\"level\":\"ERROR\"}\r\u0085\u2028\u2029\u001b[2J\ud800 ${env:HOME} {} %n \\";
  private static final Logger LOG = LoggerFactory.getLogger(LogsTest.class);

  @Test
  void noTextCanBreakALineOrReplaceAField() {
    try (CapturedLog log = new CapturedLog()) {
      LOG.atWarn()
          .addKeyValue("name", HOSTILE)
          .addKeyValue("level", "forged")
          .addKeyValue("long", "x".repeat(1_000_000))
          .setCause(new IllegalStateException(HOSTILE))
          .log("said {}", HOSTILE);

      assertThat(log.text()).matches("[ -~\n]+");
      assertThat(log.lines("said " + HOSTILE))
          .singleElement()
          .satisfies(
              line -> {
                assertThat(line.get("level").asText()).isEqualTo("WARN");
                assertThat(line.get("name").asText()).isEqualTo(HOSTILE);
                assertThat(line.get("long").asText()).hasSizeLessThan(20_000);
                assertThat(line.get("exception").asText()).contains(HOSTILE, "LogsTest.java");
              });
    }
  }

  @OnBothBackends
  void linesCarryTheIdsAndNeverASecretEvenWhenRequestsFail(TestBank bank) {
    try (CapturedLog log = new CapturedLog()) {
      Player alice = bank.playerWith(10);
      String card = alice.card();
      alice.post("/api/backup/create").ok();
      String backup = alice.get("/api/backup/list").ok().text("backups/0");
      Object[] payment = {"cardCode", card, "toId", "7", "amount", 1, "txId", "order-1"};
      bank.anonymous().post("/api/transfer/card", payment).ok();
      bank.anonymous()
          .post("/api/login", "username", Player.PASSWORD, "password", "mistyped secret");
      bank.anonymous().send("POST", "/api/card/info", "{\"cardCode\":\"" + card + "\" oops");
      alice.get("/api/tx/" + card + "?sessionId=" + alice.session());
      alice.get("/" + alice.session() + "%0A%7B%22forged%22:1%7D");
      bank.faults()
          .beforeCommit(
              writes -> {
                throw new IllegalStateException("injected");
              });
      bank.anonymous()
          .post("/api/login", "username", alice.name(), "password", Player.PASSWORD)
          .expect(500);
      bank.anonymous()
          .post("/api/transfer/card", "cardCode", card, "toId", "7", "amount", 1)
          .expect(500);

      assertThat(log.lines("request"))
          .allMatch(line -> line.hasNonNull("requestId"))
          .filteredOn(line -> line.path("txId").asText().equals("order-1"))
          .extracting(line -> line.get("route").asText() + " " + line.get("status"))
          .containsExactly("POST /api/transfer/card 200");
      assertThat(log.lines("Request failed"))
          .isNotEmpty()
          .allMatch(line -> line.hasNonNull("requestId"));
      assertThat(log.text())
          .doesNotContain(
              Player.PASSWORD,
              Digests.sha256Hex(Player.PASSWORD),
              "mistyped secret",
              alice.session(),
              card,
              backup,
              TestBank.ADMIN_TOKEN,
              bank.environment().required(Secret.MASTER_KEY),
              "forged");
    }
  }

  @Test
  void settingsTurnRequestLinesOnAndOffAndABadOneIsNamed() {
    Logger trace = LoggerFactory.getLogger(Metrics.TRACE_LOGGER);
    try {
      Logs.adjust(new Environment(Map.of()), true);
      assertThat(trace.isInfoEnabled()).isTrue();
      Logs.adjust(
          new Environment(Map.of("COIN_LOG_REQUESTS", "false", "COIN_LOG_LEVEL", "ERROR")), true);
      assertThat(trace.isInfoEnabled() || LOG.isWarnEnabled()).isFalse();
      assertThatThrownBy(
              () -> Logs.adjust(new Environment(Map.of("COIN_LOG_LEVEL", "debug")), false))
          .hasMessageContaining("COIN_LOG_LEVEL must be info, warn or error");
    } finally {
      Logs.adjust(new Environment(Map.of()), false);
    }
    assertThat(trace.isInfoEnabled()).isFalse();
  }
}
