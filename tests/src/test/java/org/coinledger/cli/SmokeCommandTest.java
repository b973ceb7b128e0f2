package org.coinledger.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.coinledger.aws.Secret;
import org.coinledger.doctor.Finding;
import org.coinledger.settings.Environment;
import org.coinledger.smoke.Smoke;
import org.coinledger.testing.Faults;
import org.coinledger.testing.HttpStub;
import org.coinledger.testing.OnBothBackends;
import org.coinledger.testing.Reply;
import org.coinledger.testing.TestBank;
import org.coinledger.time.Clock;
import org.coinledger.time.Millis;
import org.junit.jupiter.api.Test;

class SmokeCommandTest {
  @OnBothBackends("COIN_TRUSTED_IPS=none")
  void itPassesOnASoundBankAndLeavesTheSupplyAsItWas(TestBank bank) {
    bank.mint("7", 2);

    CompletableFuture<String> run =
        CompletableFuture.supplyAsync(() -> smoke(bank.url() + "/", TestBank.ADMIN_TOKEN));
    while (!run.isDone()) {
      bank.tick();
      Clock.SYSTEM.sleepMs(250);
    }

    assertThat(run.join())
        .startsWith("0 ")
        .containsSubsequence(
            "OK    pay: the balances are 9 and 1 sats",
            "OK    replay: the balances are 9 and 1 sats",
            "OK    poll: the balances are 7 and 3 sats",
            "OK    delay: the balances are 4 and 6 sats",
            "OK    history",
            "OK    burn: 10 sats");
    assertThat(supply(bank)).containsExactly(200_000_000L, 10L);
  }

  @OnBothBackends
  void aRunThatIsStoppedCancelsItsDelayedPaymentAndBurns(TestBank bank) {
    List<String> lines = new CopyOnWriteArrayList<>();
    Consumer<Finding> report = finding -> lines.add(finding.line());
    Smoke smoke = new Smoke(bank.url(), TestBank.ADMIN_TOKEN, Millis.MINUTE, report);
    bank.faults()
        .afterCommit(
            writes -> {
              if (Faults.puts(writes, "op", "-delay\"")) {
                new Thread(smoke::stop).start();
              }
            });

    assertThat(smoke.run()).isFalse();

    assertThat(String.join("\n", lines))
        .containsSubsequence("FAIL  delay: the payment is delayed", "OK    burn: 10 sats");
    bank.advanceAndTick(Duration.ofMinutes(1));
    assertThat(bank.admin().get("/api/admin/operations?state=cancelled").each("operations", "txId"))
        .singleElement()
        .asString()
        .endsWith("-delay");
    assertThat(supply(bank)).containsExactly(0L, 10L);
  }

  @OnBothBackends
  void itMintsNothingWithAWrongTokenOrAPausedQueue(TestBank bank) {
    assertThat(smoke(bank.url(), "wrong")).startsWith("1 coin: ").hasLineCount(1);
    bank.ledger().pipeline().admin().pause();
    assertThat(smoke(bank.url(), TestBank.ADMIN_TOKEN))
        .startsWith("1 FAIL  ready: the queue is paused");

    assertThat(bank.audit().accounts()).isZero();
  }

  @Test
  void norOnABankThatCannotBurn() throws Exception {
    List<String> paths = new CopyOnWriteArrayList<>();
    try (HttpStub older =
        new HttpStub(
            (path, body) -> {
              paths.add(path);
              return new HttpStub.Answer(path.endsWith("/burn") ? 404 : 200, "{}");
            })) {
      assertThat(smoke("http://" + older.address(), "token"))
          .startsWith("1 FAIL  ready: nothing is minted");
    }
    assertThat(paths).last().isEqualTo("/api/admin/burn");
  }

  /** The sats that exist, and those that were burned. */
  private static List<Long> supply(TestBank bank) {
    Reply audit = bank.admin().get("/api/admin/audit").ok();
    return List.of(audit.number("mintedSats"), audit.number("burnedSats"));
  }

  /** The exit code and the output. */
  private static String smoke(String url, String token) {
    StringWriter text = new StringWriter();
    PrintWriter out = new PrintWriter(text, true);
    Environment environment = new Environment(Map.of(Secret.ADMIN_TOKEN, token));
    int exit = Coin.commandLine(environment).setOut(out).setErr(out).execute("smoke", "--url", url);
    return exit + " " + text.toString().strip();
  }
}
