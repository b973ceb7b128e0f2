package org.coinledger.migration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.stream.Stream;
import org.coinledger.aws.TableSpec;
import org.coinledger.cli.Coin;
import org.coinledger.problems.SetupException;
import org.coinledger.settings.Environment;
import org.coinledger.testing.TestBank;
import picocli.CommandLine;

/** One run of the real command line. */
record Run(int exitCode, String out, String err) {
  static Run of(Environment environment, Object... arguments) {
    return watching(() -> {}, environment, Stream.of(arguments));
  }

  /** On a test bank's data folder or table, while its server is stopped. */
  static Run on(TestBank bank, Object... arguments) {
    return stopping(bank, () -> {}, arguments);
  }

  /** Cuts an import off at its first report of progress. */
  static void interrupted(TestBank bank, Object... arguments) {
    Runnable interruption =
        () -> {
          throw new SetupException("interrupted");
        };
    assertThat(stopping(bank, interruption, arguments).fails("interrupted").err)
        .doesNotContain("100%");
  }

  Run ok() {
    assertThat(exitCode).as(out + err).isZero();
    return this;
  }

  Run fails(String... words) {
    assertThat(exitCode).as(out + err).isOne();
    assertThat(err).contains(words).doesNotContain("\tat ");
    return this;
  }

  /** A line of the closing table, with single spaces. */
  String figures(String label) {
    String line = out.lines().filter(l -> l.matches(label + "[ 0-9.-]+")).findFirst().orElseThrow();
    return line.substring(label.length()).strip().replaceAll(" +", " ");
  }

  private static Run stopping(TestBank bank, Runnable onProgress, Object... arguments) {
    Stream<Object> target =
        bank.isAws()
            ? Stream.of("--table", bank.environment().required(TableSpec.VARIABLE))
            : Stream.of("--data", bank.folder());
    Run[] run = new Run[1];
    bank.whileStopped(
        () ->
            run[0] =
                watching(
                    onProgress, bank.environment(), Stream.concat(Stream.of(arguments), target)));
    return run[0];
  }

  private static Run watching(
      Runnable onProgress, Environment environment, Stream<Object> arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    PrintWriter watched =
        new PrintWriter(err) {
          @Override
          public void println(String line) {
            super.println(line);
            if (line.startsWith("Imported")) {
              onProgress.run();
            }
          }
        };
    CommandLine coin = Coin.commandLine(environment).setOut(new PrintWriter(out)).setErr(watched);
    int exitCode = coin.execute(arguments.map(String::valueOf).toArray(String[]::new));
    return new Run(exitCode, out.toString(), err.toString());
  }
}
