package org.coinledger.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.coinledger.settings.Environment;
import org.coinledger.testing.OnBothBackends;
import org.coinledger.testing.TestBank;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EnvFileTest {
  @TempDir Path folder;

  @OnBothBackends
  void aCommandTakesItsSettingsFromTheFileWhereverTheOptionStands(TestBank bank)
      throws IOException {
    String id = bank.register("ann").id();
    String file =
        write("COIN_URL=" + bank.url() + "\nCOIN_ADMIN_TOKEN='" + TestBank.ADMIN_TOKEN + "'");
    Environment none = new Environment(Map.of());

    Run.in(none, "--env-file", file, "mint", "ann", "2").ok();
    assertThat(Run.in(none, "account", "show", "ann", "--env-file=" + file).ok()).contains(id);

    assertThat(bank.balance(id)).isEqualTo("2");
  }

  @Test
  void theOriginalsFileIsReadAndEachLineWithoutEffectIsNamedButNotQuoted() throws IOException {
    Path file =
        Path.of(
            write(
                "DISCORD_TOKEN=hunter2\n"
                    + "PORT=1033\n"
                    + "WAIT=5\n"
                    + "AMOUNT=2\n"
                    + "COIN_TRUSTED_IP=10.0.0.1\n"
                    + "CLIENT_ID=\n"
                    + "HOST=::1"));
    Environment set = new Environment(Map.of("PORT", "80", "WAIT", " ", "HOST", "::1"));
    List<String> remarks = new ArrayList<>();

    Environment complete = EnvFile.addTo(set, file, remarks::add);

    assertThat(List.of("PORT", "WAIT", "AMOUNT"))
        .map(complete::required)
        .containsExactly("80", "5", "2");
    assertThat(remarks)
        .containsExactly(
            "PORT is set in the environment, which wins over " + file + ".",
            "These have no effect in " + file + ": DISCORD_TOKEN, COIN_TRUSTED_IP.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          COIN_MASTER_KEY: hunter2   | line 1: expected NAME=value
          AWS_PROFILE=hunter2        | reads AWS_PROFILE only from the environment
          AWS_SESSION_TOKEN=hunter2  | reads AWS_SESSION_TOKEN only from the environment
          """)
  void aFileThatCannotBeFollowedStopsTheCommand(String line, String message) throws IOException {
    Run run = Run.in(new Environment(Map.of()), "audit", "--env-file", write(line));

    run.fails(1, message);
    assertThat(run.err()).doesNotContain("hunter2");
  }

  @Test
  void soDoesAMissingOne() {
    Run.in(new Environment(Map.of()), "audit", "--env-file", folder + "/none")
        .fails(1, "Cannot read the settings file");
  }

  private String write(String text) throws IOException {
    return Files.writeString(folder.resolve(".env"), text).toString();
  }
}
