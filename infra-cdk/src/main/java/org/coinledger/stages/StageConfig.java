package org.coinledger.stages;

import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.coinledger.aws.Secret;
import org.coinledger.problems.SetupException;
import org.coinledger.senders.Senders;
import org.coinledger.settings.Environment;

/**
 * All that a stack is built from.
 *
 * @param smtpPasswordSecret the ARN of a secret that the operator made
 * @param discordTokenSecret likewise
 * @param ledgerSettings go to the functions as they are
 */
public record StageConfig(
    Stage stage,
    boolean cache,
    int requestsPerSecond,
    Concurrency concurrency,
    Optional<Domain> domain,
    Optional<String> alarmEmail,
    int alarmLatencyMs,
    Optional<String> smtpPasswordSecret,
    Optional<String> discordTokenSecret,
    Map<String, String> ledgerSettings) {

  public static final String SMTP_PASSWORD_SECRET = Senders.SMTP_PASSWORD + "_SECRET";
  public static final String DISCORD_TOKEN_SECRET = Secret.DISCORD_BOT_TOKEN + "_SECRET";

  private static final String CACHE = "COIN_CACHE";
  private static final String RATE = "COIN_GATEWAY_RATE";
  private static final String ALARM_EMAIL = "COIN_ALARM_EMAIL";
  private static final String ALARM_LATENCY = "COIN_ALARM_P99_MS";

  /** The settings that shape the stack. All others are the ledger's. */
  static final Set<String> NAMES =
      Set.of(
          CACHE,
          RATE,
          Concurrency.CONSUMERS,
          Concurrency.NOTIFIERS,
          Concurrency.RESERVE,
          ALARM_EMAIL,
          ALARM_LATENCY,
          SMTP_PASSWORD_SECRET,
          DISCORD_TOKEN_SECRET,
          Domain.NAME,
          Domain.CERTIFICATE,
          Domain.ZONE);

  /** Throws for any setting that would fail, or be ignored, once deployed. */
  public static StageConfig of(Stage stage, Map<String, String> values) {
    Environment settings = new Environment(values);
    Map<String, String> ledgerSettings = new TreeMap<>(values);
    ledgerSettings.keySet().removeAll(NAMES);
    ledgerSettings.values().removeIf(String::isBlank);
    LedgerSettings.check(ledgerSettings);
    return new StageConfig(
        stage,
        settings.text(CACHE).isPresent() ? settings.flag(CACHE) : stage.cache(),
        settings.integer(RATE, stage.requestsPerSecond(), 1, 100_000),
        Concurrency.from(stage, settings),
        Domain.from(settings),
        matching(settings, ALARM_EMAIL, "one email address", "[^\\s@,;<>]+@[\\w.-]+"),
        settings.integer(ALARM_LATENCY, 3_000, 1, 30_000),
        secretArn(settings, SMTP_PASSWORD_SECRET),
        secretArn(settings, DISCORD_TOKEN_SECRET),
        Collections.unmodifiableMap(ledgerSettings));
  }

  /** A name under this stage's prefix. */
  public String name(String suffix) {
    return stage.prefix() + "-" + suffix;
  }

  static Optional<String> matching(
      Environment settings, String name, String expected, String pattern) {
    return settings.parsed(
        name,
        expected,
        text -> {
          if (!text.matches(pattern)) {
            throw new IllegalArgumentException("no match");
          }
          return text;
        });
  }

  /** The error quotes nothing, since the likely mistake is to give the password itself. */
  private static Optional<String> secretArn(Environment settings, String name) {
    Optional<String> arn = settings.text(name);
    String pattern = "arn:[a-z-]+:secretsmanager:[a-z0-9-]+:[0-9]{12}:secret:[\\w/+=.@-]+-\\w{6}";
    if (arn.isPresent() && !arn.get().matches(pattern)) {
      throw new SetupException(name + " must be the complete ARN of a secret in Secrets Manager.");
    }
    return arn;
  }
}
