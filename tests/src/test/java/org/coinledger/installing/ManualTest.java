package org.coinledger.installing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.coinledger.clients.NpmProject;
import org.coinledger.migration.OldDatabase;
import org.coinledger.settings.Resources;
import org.coinledger.testing.Checkout;
import org.coinledger.testing.HttpStub;
import org.coinledger.testing.OnBothBackends;
import org.coinledger.testing.Programs;
import org.coinledger.testing.TestBank;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Types the manual's commands into one shell, page after page, as a newcomer would. */
@EnabledOnOs(OS.LINUX)
class ManualTest {
  private static final Pattern BLOCK =
      Pattern.compile("(?ms)(<!-- Not run by the tests[^\n]*\n)?^ *```sh\n(.*?)^ *```");

  private static final List<String> PAGES =
      List.of(
          "README.md",
          "docs/api.md",
          "docs/operations.md",
          "docs/schedules.md",
          "docs/take-a-payment.md",
          "docs/operators.md",
          "docs/backup.md",
          "docs/discord.md",
          "docs/migration.md",
          "docs/deployment.md",
          "docs/run-a-bank.md");

  private static final String[] PAID_ONCE = {
    "\"claimed\":0.001",
    "{\"success\":true}",
    "Idempotent-Replay: true",
    "{\"coins\":0.00060000}",
    "\"amount\":\"0.00040000\""
  };

  @TempDir Path folder;

  @Test
  @Timeout(600)
  void everyCommandOfTheReadmeAndTheGuidesSucceedsInOrder() throws Exception {
    Archive.assumeBuilt();
    Path home = NpmProject.install(folder);
    Files.copy(
        Checkout.ROOT.resolve("examples/shop.mjs"),
        Files.createDirectory(home.resolve("examples")).resolve("shop.mjs"));
    OldDatabase.writeSample(home.resolve("playerList/database.db"));
    String port = "" + Archive.freePort();
    StringBuilder script = new StringBuilder(Resources.text("/manual/stand-ins.sh"));
    for (String page : PAGES) {
      script.append("turn_to " + page + "\n" + onThisMachine(String.join("", blocks(page)), port));
    }

    String output;
    try (HttpStub discord = new HttpStub((path, body) -> new HttpStub.Answer(200, body))) {
      output =
          Programs.run(
              home,
              Map.of(),
              "env",
              "-i",
              "PATH=" + System.getenv("PATH"),
              "JAVA_HOME=" + System.getProperty("java.home"),
              "JAVA_OPTS=" + Archive.JAVA_OPTS,
              "CHECKOUT=" + Checkout.ROOT,
              "ROOT=" + folder.resolve("root"),
              "PORT=" + port,
              "COIN_DISCORD_API_URL=http://" + discord.address(),
              "bash",
              "-euo",
              "pipefail",
              "-c",
              script.toString());
    }

    assertThat(output)
        .containsSubsequence(PAID_ONCE)
        .containsSubsequence(
            "\"memo\":\"Lunch\"",
            "\"state\":\"done\"",
            "Treasure map",
            "Installed 21 commands",
            "Wrote coin-ledger.tar.gz");
    assertThat(folder.resolve("root/var/backups/coin-ledger/before-upgrade/master.key")).exists();
  }

  @OnBothBackends
  void theReadmesFirstPaymentIsMadeOnce(TestBank bank) throws Exception {
    String payment = blocks("README.md").get(1).replace("http://127.0.0.1:26450", bank.url());

    assertThat(Programs.run(folder, Map.of("no_proxy", "*"), "sh", "-ec", payment))
        .containsSubsequence(PAID_ONCE);
  }

  private static List<String> blocks(String page) throws IOException {
    return BLOCK
        .matcher(Files.readString(Checkout.ROOT.resolve(page)))
        .results()
        .filter(block -> block.group(1) == null)
        .map(block -> block.group(2).stripTrailing().stripIndent() + "\n")
        .toList();
  }

  private static String onThisMachine(String commands, String port) {
    return commands
        .replace("26450", port)
        .replaceAll(" (/opt|/etc|/var)\\b", " \\$ROOT$1")
        .replace("YOUR_CARD", "$(shops_card)")
        .replace("YOUR_APPLICATION_ID", "123456789012345678")
        .replace(
            "YOUR_PUBLIC_KEY", "d75a980182b10ab7d54bfed3c964073a0ee172f3daa62325af021a68f707511a");
  }
}
