package org.coinledger.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.coinledger.cli.Coin;
import org.coinledger.settings.Environment;
import org.coinledger.simulation.model.Guarantee;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;

@Timeout(600)
class SimulationTest {
  private static final long SEED = 1;
  private static final List<String> OUTCOMES =
      List.of(
          "done transfer",
          "done mint",
          "done claim",
          "done bill",
          "done restore",
          "done atomic batch",
          "done bulk batch",
          "done burn",
          "done refund",
          "done reversal",
          "done hold",
          "done capture",
          "done release",
          "done expiry of a hold",
          "refused ACCOUNT_FROZEN",
          "refused ALREADY_REFUNDED",
          "refused HOLD_CLOSED",
          "refused INSUFFICIENT_FUNDS",
          "refused CARD_LIMIT",
          "refused COOLDOWN_ACTIVE",
          "cancelled by its owner",
          "cancelled by an operator",
          "cancelled by a timeout",
          "cancelled by its expiresAt",
          "cancelled with its session or card",
          "moved by its owner",
          "promoted by an operator",
          "bill's cancel cancelled",
          "bill's cancel TOO_LATE",
          "account secured by its owner",
          "account secured by an operator",
          "account unregistered",
          "events delivered",
          "replayed",
          "recorded by a schedule",
          "a dead letter for a while",
          "turned away TXID_CONFLICT");

  @Test
  void everyGuaranteeHoldsUnderEveryFaultAndKindOfOperation() {
    Set<Object> unseen = new HashSet<>(OUTCOMES);
    unseen.addAll(List.of(Fault.values()));

    // Any change to the ledger reshuffles the episodes, so it goes on until all has come up.
    for (long seed = SEED; seed < SEED + 20 && (seed < SEED + 3 || !unseen.isEmpty()); seed++) {
      Report report = new Simulation(null, null).run(seed, 2_000);
      assertThat(report.failure()).isNull();
      report.faults().keySet().forEach(unseen::remove);
      report.outcomes().keySet().forEach(unseen::remove);
    }

    assertThat(unseen).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "BALANCE, CONSERVATION",
    "TXID, EXACTLY_ONCE",
    "CANCEL, CANCELLATION",
    "SETTLE, EXACTLY_ONCE",
    "BILL, RULES",
    "FREEZE, RULES",
    "SECURE, RECOVERY",
    "REFUND, RULES",
    "HOLD, EXACTLY_ONCE",
    "LOG, LOG",
    "REMINDER, DELIVERY",
    "REWIND, PROGRESS"
  })
  void aFlawBreaksItsGuaranteeAndItsSeedFailsTheSameWayAgain(
      Mutation mutation, Guarantee guarantee) {
    // Another check may be the first to notice.
    Report.Failure failure =
        LongStream.range(SEED, SEED + 200)
            .mapToObj(seed -> new Simulation(mutation, null).run(seed, 1).failure())
            .filter(found -> found != null && found.guarantee() == guarantee)
            .findFirst()
            .orElseThrow();

    assertThat(new Simulation(mutation, null).run(failure.seed(), 1).failure()).isEqualTo(failure);
  }

  @Test
  void aSeedDecidesEveryStep() {
    List<String> trace = trace(SEED);

    assertThat(trace).hasSizeGreaterThan(2 * Simulation.EPISODE_OPERATIONS).isEqualTo(trace(SEED));
    assertThat(trace).isNotEqualTo(trace(SEED + 1));
  }

  @Test
  void theCommandReportsSuccessOrHowToReplayAFailure() {
    assertThat(simulate(0, "--seed", "1", "--operations", "1"))
        .contains("500 operations in 1 episodes", "Every guarantee held.");
    assertThat(simulate(1, "--seed", "1", "--without", "BALANCE"))
        .contains("A guarantee broke.")
        .containsPattern("./coin simulate --seed \\d+ --operations 500 --without BALANCE --trace");
    assertThat(simulate(1, "--operations", "0")).contains("--operations must be at least 1");
  }

  private static List<String> trace(long seed) {
    List<String> lines = new ArrayList<>();
    new Simulation(null, lines::add).run(seed, 1);
    return lines;
  }

  private static String simulate(int exitStatus, String... options) {
    StringWriter output = new StringWriter();
    CommandLine coin = Coin.commandLine(new Environment(Map.of()));
    coin.setOut(new PrintWriter(output, true)).setErr(new PrintWriter(output, true));
    String[] arguments =
        Stream.concat(Stream.of("simulate"), Stream.of(options)).toArray(String[]::new);
    assertThat(coin.execute(arguments)).as("%s", output).isEqualTo(exitStatus);
    return output.toString();
  }
}
