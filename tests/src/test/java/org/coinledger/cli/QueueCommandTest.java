package org.coinledger.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Map;
import org.coinledger.aws.TableSpec;
import org.coinledger.testing.OnBothBackends;
import org.coinledger.testing.TestBank;
import picocli.CommandLine;

class QueueCommandTest {
  @OnBothBackends
  void itSteersARunningBank(TestBank bank) {
    assertThat(coin(bank, "queue", "pause")).contains("\"paused\" : true");
    assertThat(coin(bank, "queue", "limit", "--rate", "7")).contains("\"ratePerSecond\" : 7");
    assertThat(coin(bank, "queue", "status")).contains("\"paused\" : true", "\"queued\" : 0");
    assertThat(coin(bank, "queue", "resume")).contains("\"paused\" : false");
    assertThat(coin(bank, "queue", "dead")).contains("\"deadLetters\" : [ ]");
    assertThat(coin(bank, "queue", "retry", "--all")).contains("\"retried\" : 0");
    assertThat(coin(bank, "queue", "retry")).isEqualTo("1 coin: Pass a txId or --all.");
    assertThat(coin(bank, "queue", "discard", "a b"))
        .isEqualTo("1 coin: There is no such dead letter to act on.");
  }

  @OnBothBackends
  void theAuditReadsBesideARunningServer(TestBank bank) {
    bank.mint("7", 2);

    String output =
        bank.isAws()
            ? coin(bank, "audit", "--table", bank.environment().required(TableSpec.VARIABLE))
            : coin(bank, "audit", "--data", bank.folder().toString());

    assertThat(output)
        .isEqualTo(
            "0 {\"ok\":true,\"accounts\":1,\"totalSats\":200000000,\"mintedSats\":200000000,"
                + "\"burnedSats\":0,\"heldSats\":0}");
    assertThat(coin(bank, "audit", "--data", bank.folder() + "/none"))
        .startsWith("1 coin: There is no database at");
  }

  /** The exit code and the output. */
  private static String coin(TestBank bank, String... arguments) {
    StringWriter output = new StringWriter();
    CommandLine command = Coin.commandLine(bank.environment().with(Map.of("COIN_URL", bank.url())));
    int exit =
        command
            .setOut(new PrintWriter(output, true))
            .setErr(new PrintWriter(output, true))
            .execute(arguments);
    return exit + " " + output.toString().strip();
  }
}
