package org.coinledger.installing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.contentOf;
import static org.coinledger.testing.Checkout.ROOT;
import static org.coinledger.testing.Checkout.files;
import static org.coinledger.testing.Checkout.matches;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import org.coinledger.cli.Coin;
import org.coinledger.settings.Environment;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;

/** What the manual and the code's messages point to exists. */
class ManualReferencesTest {

  /** Their options are in other modules. */
  private static final List<String> ELSEWHERE = List.of("synth", "deploy", "package");

  @Test
  void everyLinkLeadsToAFileAndAHeading() {
    List<String> broken = new ArrayList<>();
    for (Path page : pages()) {
      matches("]\\((?!http)([^)]*)\\)", page)
          .map(link -> link.group(1))
          .filter(
              link ->
                  !exists(
                      link.startsWith("#") ? page + link : page.resolveSibling(link).toString()))
          .forEach(link -> broken.add(page + ": " + link));
    }
    for (Path file :
        files(
            "(.*/src/(main|archive)|infra-cdk/stages|examples)/.*\\.(java|env|mjs|md|service|yaml)")) {
      matches("docs/[a-z-]+\\.md(#[a-z-]+)?", file)
          .map(MatchResult::group)
          .filter(link -> !exists(ROOT.resolve(link).toString()))
          .forEach(link -> broken.add(file + ": " + link));
    }
    assertThat(broken).isEmpty();
  }

  @Test
  void everyCommandThatAPageNamesHasTheOptionsThatItIsGiven() {
    CommandLine coin = Coin.commandLine(new Environment(Map.of()));
    for (Path page : pages()) {
      for (MatchResult line : matches("(?:\\./|bin/)coin ([a-z][^`|#\n]*)", page).toList()) {
        List<String> words = List.of(line.group(1).split(" +"));
        if (!ELSEWHERE.contains(words.get(0))) {
          CommandLine command = coin.getSubcommands().get(words.get(0));
          assertThat(command).as("%s: %s", page, line.group()).isNotNull();
          if (words.size() > 1 && !command.getSubcommands().isEmpty()) {
            command = command.getSubcommands().get(words.get(1));
          }
          assertThat(words)
              .as("%s: %s", page, line.group())
              .filteredOn(word -> word.startsWith("--"))
              .isSubsetOf(command.getCommandSpec().optionsMap().keySet());
        }
      }
    }
  }

  @Test
  void theCodeInTheWorkedExampleIsTheRealCode() {
    StringBuilder source = new StringBuilder();
    files("shared/.*/(Refund|CorrectionRoutes)\\.java")
        .forEach(file -> source.append(contentOf(file.toFile())));

    assertThat(matches("(?s)```java\n(.*?)```", ROOT.resolve("CONTRIBUTING.md")))
        .hasSize(3)
        .allSatisfy(block -> assertThat(source).containsIgnoringWhitespaces(block.group(1)));
  }

  private static boolean exists(String link) {
    String[] parts = link.split("#");
    Path file = Path.of(parts[0]);
    return Files.exists(file)
        && (parts.length == 1
            || matches("(?m)^#+ (.*)", file)
                .map(
                    heading ->
                        heading
                            .group(1)
                            .toLowerCase(Locale.ROOT)
                            .replaceAll("[^\\w -]", "")
                            .replace(' ', '-'))
                .anyMatch(parts[1]::equals));
  }

  private static List<Path> pages() {
    List<Path> pages = files("(?!.*/src/).*\\.md");
    assertThat(pages).contains(ROOT.resolve("README.md"), ROOT.resolve("docs/api.md"));
    return pages;
  }
}
