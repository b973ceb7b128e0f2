package org.coinledger.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.coinledger.aws.Secret;
import org.coinledger.awslocal.AwsLocalBackend;
import org.coinledger.discord.DiscordSettings;
import org.coinledger.faucet.Faucet;
import org.coinledger.server.Wiring;
import org.coinledger.settings.Environment;
import org.coinledger.testing.Checkout;
import org.coinledger.testing.TestAws;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** docs/settings.md has every variable once, with its true default. */
@Timeout(180)
class SettingsPageTest {
  private static final Path PAGE = Checkout.ROOT.resolve("docs/settings.md");
  private static final Environment NONE = new Environment(Map.of());

  /** The SDK's and Lambda's own. */
  private static final String NOT_OURS = "AWS_(SESSION_TOKEN|LAMBDA_.*|ENDPOINT_URL_.*)";

  @TempDir Path data;

  @Test
  void itListsWhatTheCodeReadsAndNothingElse() {
    Set<String> listed = new TreeSet<>(EnvFile.SETTINGS);
    listed.addAll(namesIn("infra-cdk"));
    listed.add("JAVA_OPTS");

    assertThat(defaults("(?s).*").keySet()).hasSameElementsAs(listed);
  }

  @Test
  void aSettingsFileMayHoldWhatTheBankReads() {
    Set<String> read = namesIn("(shared/\\w+|functions|server|emulators)");

    assertThat(EnvFile.SETTINGS.stream().map(name -> name.replaceFirst("_SECRET$", "")))
        .as("server/src/main/resources/settings.txt")
        .hasSameElementsAs(read);
  }

  /** A bad number's error names the default. */
  @Test
  void theServerRefusesEachBadNumberOrSwitchAndNamesTheSameDefault() {
    Map<String, String> defaults = defaults("(?s).*?(?=## The AWS stack)");
    defaults.values().removeIf(value -> !value.matches("\\d+|false"));

    assertThat(defaults)
        .hasSizeGreaterThan(30)
        .allSatisfy((name, value) -> assertNames(refusalToServe(name), name, value));
  }

  @Test
  void soDoTheFunctions() {
    Environment aws =
        new Environment(TestAws.provision())
            .with(Map.of(Secret.MASTER_KEY, "key", Secret.ADMIN_TOKEN, "token"));
    Map<String, String> defaults = defaults("(?s)## The AWS adapters.*");
    defaults.values().removeIf(value -> !value.matches("\\d+"));

    assertThat(defaults)
        .hasSizeGreaterThan(5)
        .allSatisfy(
            (name, value) -> {
              Wiring wiring = Wiring.plain(aws.with(Map.of(name, "x")));
              assertNames(
                  String.valueOf(
                      catchThrowable(
                          () -> AwsLocalBackend.start(wiring, TestAws::interceptors).close())),
                  name,
                  value);
            });
  }

  @Test
  void theDefaultsThatAreNoWholeNumbersAreTrueToo() {
    Environment documented = new Environment(defaults("(?s).*"));

    assertThat(documented.required("HOST")).isEqualTo(ServeCommand.DEFAULT_HOST);
    assertThat(StoreOptions.dataFolder(null, documented))
        .isEqualTo(StoreOptions.dataFolder(null, NONE));
    assertThat(Faucet.from(documented)).isEqualTo(Faucet.from(NONE));
    assertThat(documented.required("COIN_DISCORD_API_URL"))
        .isEqualTo(DiscordSettings.from(NONE).apiUrl().toString());
  }

  private static void assertNames(String error, String name, String value) {
    assertThat(error)
        .contains(
            name + " must be",
            value.equals("false") ? "true or false" : "(by default " + value + ")");
  }

  private String refusalToServe(String name) {
    Map<String, String> variables =
        new HashMap<>(Map.of(name.equals("API_PORT") ? name : "PORT", "0"));
    variables.put(name, "x");
    return Run.in(new Environment(variables), "serve", "--data", data.toString()).err();
  }

  /** By name, from a part of the page. */
  private static Map<String, String> defaults(String part) {
    Map<String, String> defaults = new TreeMap<>();
    Checkout.matches(part, PAGE)
        .findFirst()
        .orElseThrow()
        .group()
        .lines()
        .filter(line -> line.startsWith("| `"))
        .forEach(
            row -> {
              String[] cells = row.replace("`", "").split("\\|");
              assertThat(cells[2]).as(row).isNotBlank();
              for (String name : cells[1].strip().split(", ")) {
                assertThat(defaults.put(name, cells[2].strip()))
                    .as("an earlier row of " + name)
                    .isNull();
              }
            });
    return defaults;
  }

  /** Texts that look like one of our variables, or that are handed to an environment. */
  private static Set<String> namesIn(String modules) {
    String read =
        "(?:(?:environment|settings)\\s*\\.(?:text|required|number|integer|flag)|\\.parsed)\\(\\s*\"([A-Z_]*[A-Z])\"";
    Set<String> names = new TreeSet<>();
    for (Path file : Checkout.files(modules + "/src/main/java/.*")) {
      Stream.concat(
              Checkout.matches("\"(COIN_[A-Z0-9_]*[A-Z])\"", file), Checkout.matches(read, file))
          .map(match -> match.group(1))
          .filter(name -> !name.matches(NOT_OURS))
          .forEach(names::add);
    }
    return names;
  }
}
