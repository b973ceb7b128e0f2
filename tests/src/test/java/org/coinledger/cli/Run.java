package org.coinledger.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Map;
import org.coinledger.settings.Environment;
import org.coinledger.testing.TestBank;

/** One run of ./coin. */
record Run(int exit, String out, String err) {
  static Run coin(TestBank bank, String... arguments) {
    return withToken(TestBank.ADMIN_TOKEN, bank, arguments);
  }

  static Run withToken(String token, TestBank bank, String... arguments) {
    return in(
        bank.environment().with(Map.of("COIN_URL", bank.url(), "COIN_ADMIN_TOKEN", token)),
        arguments);
  }

  static Run in(Environment environment, String... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int exit =
        Coin.commandLine(environment)
            .setOut(new PrintWriter(out, true))
            .setErr(new PrintWriter(err, true))
            .execute(arguments);
    return new Run(exit, out.toString().strip(), err.toString().strip());
  }

  /** What it printed, having succeeded. */
  String ok() {
    assertThat(exit).as(err).isZero();
    return out;
  }

  void fails(int expected, String words) {
    assertThat(this).extracting(Run::exit, Run::out).containsExactly(expected, "");
    assertThat(err).contains(words);
  }
}
