package org.coinledger.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.coinledger.testing.OnBothBackends;
import org.coinledger.testing.TestBank;

class ReadmeTest {
  @OnBothBackends
  void theFirstLinesThatANewcomerTypesPayOnce(TestBank bank) throws Exception {
    String readme = Files.readString(Path.of("../README.md"));
    int start = readme.indexOf('\n', readme.indexOf("BANK=http://"));
    ProcessBuilder shell =
        new ProcessBuilder("sh", "-ec", readme.substring(start, readme.indexOf("```", start)));
    shell.environment().putAll(Map.of("BANK", bank.url(), "no_proxy", "*"));

    Process process = shell.redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);

    assertThat(process.waitFor()).as(output).isZero();
    assertThat(output)
        .containsSubsequence(
            "\"claimed\":0.001",
            "{\"success\":true}",
            "Idempotent-Replay: true",
            "{\"coins\":0.00060000}",
            "\"amount\":\"0.00040000\"");
  }
}
