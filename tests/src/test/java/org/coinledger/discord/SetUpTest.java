package org.coinledger.discord;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.coinledger.cli.Coin;
import org.coinledger.settings.Environment;
import org.coinledger.testing.CapturedLog;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(Payloads.class)
class SetUpTest {
  private final StringWriter output = new StringWriter();

  @Test
  void registeringInstallsCommandsThatKeepToDiscordsRules() throws IOException {
    try (StandInDiscord discord = new StandInDiscord()) {
      Environment environment = new Environment(discord.settings());
      assertThat(register(environment)).isZero();
      assertThat(output.toString())
          .contains("Installed 21 commands.", "client_id=" + StandInDiscord.APPLICATION);
      JsonNode commands =
          discord.calls("/applications/" + StandInDiscord.APPLICATION + "/commands").get(0).body();

      assertThat(commands)
          .map(command -> command.get("name").asText())
          .contains(
              "bal claim card cardreset backup global help pay bill paybill check restore bills history rank login atm ajuda user"
                  .split(" "));
      checkNames(commands);
      for (JsonNode command : commands) {
        checkNames(command.get("options"));
        assertThat(command.get("options"))
            .map(option -> !option.get("required").asBoolean())
            .isSorted();
      }

      assertThat(register(environment, "--server", "77")).isZero();
      assertThat(
              discord.calls("/applications/" + StandInDiscord.APPLICATION + "/guilds/77/commands"))
          .hasSize(1);
    }
  }

  @Test
  void aFailureNamesItsCauseAndNoToken() throws IOException {
    try (StandInDiscord discord = new StandInDiscord()) {
      Environment environment = new Environment(discord.settings());
      Map.of(
              "COIN_DISCORD_BOT_TOKEN=hunter2",
              "does not accept COIN_DISCORD_BOT_TOKEN",
              "COIN_DISCORD_BOT_TOKEN=hunter2\nx",
              "COIN_DISCORD_BOT_TOKEN holds no token",
              "COIN_DISCORD_BOT_TOKEN=",
              "COIN_DISCORD_BOT_TOKEN must be set",
              "COIN_DISCORD_APPLICATION_ID=",
              "COIN_DISCORD_APPLICATION_ID must be set",
              "COIN_DISCORD_APPLICATION_ID=hunter2",
              "the number under Application ID",
              "COIN_DISCORD_PUBLIC_KEY=hunter2",
              "64 hex digits",
              "COIN_DISCORD_PUBLIC_KEY=" + "0".repeat(64),
              "64 hex digits",
              "COIN_DISCORD_API_URL=ftp://127.0.0.1",
              "an https:// URL")
          .forEach(
              (setting, message) -> {
                String[] parts = setting.split("=", -1);
                assertThat(register(environment.with(Map.of(parts[0], parts[1])))).isOne();
                assertThat(output.toString()).contains(message).doesNotContain("hunter2");
              });

      discord.fail("/applications/", 429, Map.of(), "{\"retry_after\":0.05}");
      assertThat(register(environment)).isOne();
      assertThat(output.toString()).contains("429. Try again in 1 s.");
      assertThat(discord.calls("/")).filteredOn(call -> call.status() == 429).hasSize(3);
    }
  }

  @Test
  void theCheckOfPayloadsCanFail() throws IOException, InterruptedException {
    assumeTrue(
        Payloads.canBeCompiled(), "Run npm ci to check the payloads against Discord's types.");
    String sound =
        Reply.privately(new Message("Hi", new Button("Pay", Button.Action.PAY, "")))
            .json()
            .toString();
    List<Payloads.Payload> payloads =
        Stream.of(
                sound,
                sound.replace("allowed_mentions", "allowedMentions"),
                sound.replace("\"style\":1", "\"style\":9"),
                sound.replace("custom_id", "customId"),
                sound.replace("\"flags\":64", "\"flags\":\"64\""),
                sound.replace("\"type\":4", "\"type\":3"))
            .map(json -> new Payloads.Payload("APIInteractionResponse", CapturedLog.parse(json)))
            .toList();

    assertThat(Payloads.compile(payloads))
        .doesNotContain(".ts(2,")
        .contains(".ts(3,", ".ts(4,", ".ts(5,", ".ts(6,", ".ts(7,");
  }

  private int register(Environment environment, String... options) {
    output.getBuffer().setLength(0);
    PrintWriter writer = new PrintWriter(output, true);
    return Coin.commandLine(environment)
        .setOut(writer)
        .setErr(writer)
        .execute(
            Stream.concat(Stream.of("discord", "register"), Stream.of(options))
                .toArray(String[]::new));
  }

  /** No name may be another's in any language. */
  private static void checkNames(JsonNode siblings) {
    assertThat(siblings)
        .allSatisfy(
            each ->
                assertThat(each.at("/description_localizations/pt-BR").asText())
                    .hasSizeBetween(1, 100))
        .flatMap(
            each ->
                Stream.of(each.get("name").asText(), each.at("/name_localizations/pt-BR").asText())
                    .distinct()
                    .toList())
        .doesNotHaveDuplicates()
        .allMatch(name -> name.matches("[a-z]{1,32}"));
  }
}
