package org.coinledger.stages;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.coinledger.aws.FunctionSpec;
import org.coinledger.problems.SetupException;
import org.coinledger.settings.SettingsFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class SettingsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void aFileReadsTheSameHoweverItWasSaved(String charset) throws IOException {
    String text =
        "\uFEFF# Faucet\r\n\r\n"
            + "export AMOUNT = 0.5  # a half\r\n"
            + "WAIT=\"60000\"\r\n"
            + "COIN_MAIL_FROM=\"Münze#1\" <bank@example.org>\r\n"
            + "COIN_SMTP_USER='a #b' # c\r\n"
            + "EMPTY=";
    Path file = Files.write(folder.resolve("a.env"), text.getBytes(charset));

    assertThat(SettingsFile.read(file))
        .isEqualTo(
            Map.of(
                "AMOUNT", "0.5",
                "WAIT", "60000",
                "COIN_MAIL_FROM", "\"Münze#1\" <bank@example.org>",
                "COIN_SMTP_USER", "a #b",
                "EMPTY", ""));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          AMOUNT: hunter2                   | line 1: expected NAME=value
          WAIT=1;WAIT=2                     | line 2: WAIT is set twice
          COIN_SMTP_USER="hunter2           | line 1: a quote is not closed
          COIN_MAIL_FROM=Münze              | is not UTF-8
          COIN_ADMIN_TOKEN=hunter2          | belongs in Secrets Manager
          COIN_SMTP_PASSWORD_SECRET=hunter2 | the complete ARN
          COIN_DISCORD_BOT_TOKEN=hunter2    | belongs in Secrets Manager
          COIN_DISCORD_BOT_TOKEN_SECRET=hunter2 | the complete ARN
          COIN_DISCORD_PUBLIC_KEY=hunter2   | the 64 hex digits
          COIN_RESERVE_CONCURRENCY=200      | must be true or false
          COIN_STAND_IN_AFTER_MS=soon       | COIN_STAND_IN_AFTER_MS must be
          COIN_TRUSTED_IP=203.0.113.7       | COIN_TRUSTED_IP is not a setting
          COIN_TABLE=other                  | COIN_TABLE is not a setting
          COIN_TRUSTED_IPS=the office       | COIN_TRUSTED_IPS must be
          AMOUNT=lots                       | AMOUNT must be
          COIN_CACHE=maybe                  | COIN_CACHE must be true or false
          COIN_MAX_CONSUMERS=1              | from 2 to 1000
          COIN_DOMAIN=https://example.org   | COIN_DOMAIN must be a host name
          COIN_DOMAIN=bank.example.org      | together with COIN_CERTIFICATE_ARN
          """)
  void aBadSettingIsNamedAndNoSecretIsQuoted(String lines, String message) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("a.env"), lines.replace(';', '\n'), StandardCharsets.ISO_8859_1);

    assertThatThrownBy(() -> StageConfig.of(Stage.DEV, SettingsFile.read(file)))
        .isInstanceOf(SetupException.class)
        .hasMessageContaining(message)
        .hasMessageNotContaining("hunter2");
  }

  @Test
  void settingsThatOverflowLambdasLimitAreRefused() {
    Map<String, String> many = Map.of("COIN_TRUSTED_IPS", "203.0.113.7,".repeat(200));

    assertThatThrownBy(() -> StageConfig.of(Stage.DEV, many)).hasMessageContaining("room for 2000");
  }

  @Test
  void theCacheCanBeSwitchedEitherWay() {
    assertThat(StageConfig.of(Stage.DEV, Map.of("COIN_CACHE", "true")).cache()).isTrue();
    assertThat(StageConfig.of(Stage.PROD, Map.of("COIN_CACHE", "false")).cache()).isFalse();
  }

  @Test
  void soCanTheReserveWhereThereIsACapToReserve() {
    Map<String, String> on = new HashMap<>(Map.of(Concurrency.RESERVE, "true"));
    assertThatThrownBy(() -> StageConfig.of(Stage.SMALL, on))
        .hasMessageContaining("needs COIN_MAX_CONSUMERS");
    on.put(Concurrency.CONSUMERS, "20");

    assertThat(StageConfig.of(Stage.SMALL, on).concurrency().reserveOf(FunctionSpec.CONSUMER))
        .contains(24);
    assertThat(
            StageConfig.of(Stage.PROD, Map.of(Concurrency.RESERVE, "false"))
                .concurrency()
                .reserveOf(FunctionSpec.CONSUMER))
        .isEmpty();
  }

  @ParameterizedTest
  @EnumSource(Stage.class)
  void theCheckedInSettingsAreValid(Stage stage) {
    Map<String, String> settings = SettingsFile.read(Path.of("stages", stage + ".env"));

    assertThat(StageConfig.of(stage, settings).stage()).isEqualTo(stage);
  }

  @Test
  void theManualListsEverySettingOfTheStack() throws IOException {
    assertThat(Files.readString(Path.of("../docs/settings.md")))
        .contains(StageConfig.NAMES.stream().map(name -> "`" + name + "`").toList());
  }
}
