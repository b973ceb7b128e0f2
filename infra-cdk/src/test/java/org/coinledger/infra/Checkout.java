package org.coinledger.infra;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import org.coinledger.deploy.Infra;
import org.coinledger.settings.Environment;
import org.coinledger.stages.Stage;
import picocli.CommandLine;

/**
 * A temporary checkout in which each stage is synthesized once, through the command line. Prod and
 * small have no settings, and the other two try the options. Dev and small go through deploy, to a
 * script that stands in for the CDK CLI and fails for dev.
 */
final class Checkout {
  static final Path SOURCE = Path.of("..").toAbsolutePath().normalize();
  static final Path HOME = create();
  static final String SMTP_SECRET =
      "arn:aws:secretsmanager:eu-west-1:123456789012:secret:smtp-a1B2c3";
  static final String DISCORD_SECRET =
      "arn:aws:secretsmanager:eu-west-1:123456789012:secret:discord-a1B2c3";
  static final String CERTIFICATE = "arn:aws:acm:eu-west-1:123456789012:certificate/1234-abcd";
  static final int CDK_EXIT_CODE = 7;

  private static final Map<Stage, Result> RESULTS = new EnumMap<>(Stage.class);

  /** How a command ended. */
  record Result(int exitCode, String errors) {}

  private Checkout() {}

  static synchronized Template template(Stage stage) {
    Result result = result(stage);
    assertThat(result.exitCode())
        .as(result.errors())
        .isEqualTo(stage == Stage.DEV ? CDK_EXIT_CODE : 0);
    return new Template(out(stage), stage.prefix());
  }

  static synchronized Result result(Stage stage) {
    return RESULTS.computeIfAbsent(stage, Checkout::synthesize);
  }

  static Result coin(Path home, String... arguments) {
    Environment environment = new Environment(Map.of("COIN_CDK", HOME.resolve("cdk").toString()));
    StringWriter errors = new StringWriter();
    CommandLine commandLine =
        Infra.commandLine(home, environment).setErr(new PrintWriter(errors, true));
    return new Result(commandLine.execute(arguments), errors.toString());
  }

  static String read(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Result synthesize(Stage stage) {
    return switch (stage) {
      case DEV -> coin(HOME, "deploy", "--stage", "dev", "--", "--profile", "two words");
      case SMALL -> coin(HOME, "deploy", "--stage", "small");
      case STAGING -> coin(HOME, "synth", "--stage", "staging", "--out", out(stage).toString());
      case PROD -> coin(HOME, "synth", "--stage", "prod");
    };
  }

  private static Path out(Stage stage) {
    return HOME.resolve(stage == Stage.STAGING ? "a folder/of my own" : "cdk.out/" + stage);
  }

  private static Path create() {
    try {
      Path home = Files.createTempDirectory(Path.of("target"), "checkout-").toAbsolutePath();
      Files.createFile(
          Files.createDirectories(home.resolve("functions/target")).resolve("coin-lambda.jar"));
      Path stages = Files.createDirectories(home.resolve("infra-cdk/stages"));
      Files.writeString(stages.resolve("prod.env"), "");
      Files.writeString(stages.resolve("small.env"), "");
      Files.writeString(
          stages.resolve("dev.env"),
          "COIN_PUBLIC_URL=https://front.example.org\n"
              + "COIN_DOMAIN=dev.example.org\n"
              + "COIN_CERTIFICATE_ARN="
              + CERTIFICATE);
      Files.writeString(
          stages.resolve("staging.env"),
          """
          AMOUNT=0.5
          COIN_TRUSTED_IPS=203.0.113.0/24
          COIN_GATEWAY_RATE=4000
          COIN_ALARM_EMAIL=operators@example.org
          COIN_DOMAIN=staging.example.org
          COIN_HOSTED_ZONE_ID=Z123
          COIN_SMTP_PASSWORD_SECRET=%s
          COIN_DISCORD_APPLICATION_ID=123456789012345678
          COIN_DISCORD_PUBLIC_KEY=d75a980182b10ab7d54bfed3c964073a0ee172f3daa62325af021a68f707511a
          COIN_DISCORD_API_URL=http://127.0.0.1:1
          COIN_DISCORD_BOT_TOKEN_SECRET=%s
          """
              .formatted(SMTP_SECRET, DISCORD_SECRET));
      Files.writeString(
              home.resolve("cdk"),
              """
              #!/bin/sh
              printf '%%s\\n' "$@" > "$0.$2"
              [ "$2" = coin-ledger-dev ] && exit %d
              echo '{"coin-ledger-small": {"ApiUrl": "https://small.example.org"}}' > "$7"
              """
                  .formatted(CDK_EXIT_CODE))
          .toFile()
          .setExecutable(true);
      return home;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
