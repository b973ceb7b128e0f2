package org.coinledger.stages;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.coinledger.aws.AwsAdapters;
import org.coinledger.aws.AwsClients;
import org.coinledger.aws.CacheConnector;
import org.coinledger.aws.Secret;
import org.coinledger.aws.TableSpec;
import org.coinledger.bank.Pace;
import org.coinledger.discord.DiscordSettings;
import org.coinledger.functions.StandIn;
import org.coinledger.http.ApiSettings;
import org.coinledger.metrics.Metrics;
import org.coinledger.problems.SetupException;
import org.coinledger.routes.RouteTable;
import org.coinledger.senders.Senders;
import org.coinledger.settings.Environment;
import org.coinledger.settings.Resources;
import org.coinledger.telemetry.Logs;
import software.amazon.awssdk.core.interceptor.Context;
import software.amazon.awssdk.core.interceptor.ExecutionAttributes;
import software.amazon.awssdk.core.interceptor.ExecutionInterceptor;

/** The settings that an operator may hand to the functions. */
final class LedgerSettings {
  /** A test holds this list to the names that the functions' code reads. */
  static final Set<String> NAMES =
      Set.copyOf(Resources.text("/ledger-settings.txt").lines().toList());

  static final Set<String> SECRETS =
      Set.of(
          Secret.MASTER_KEY, Secret.ADMIN_TOKEN, Senders.SMTP_PASSWORD, Secret.DISCORD_BOT_TOKEN);

  /** Lambda allows 4 KB of variables, and the stack's own take up to half. */
  private static final int MAX_BYTES = 2_000;

  private static final Map<String, String> NO_ACCOUNT =
      Map.of(
          "AWS_REGION",
          "us-east-1",
          "AWS_ACCESS_KEY_ID",
          "none",
          "AWS_SECRET_ACCESS_KEY",
          "none",
          "AWS_ENDPOINT_URL",
          "http://127.0.0.1",
          CacheConnector.URL,
          "redis://127.0.0.1",
          TableSpec.VARIABLE,
          "none");

  private static final ExecutionInterceptor NO_CALLS =
      new ExecutionInterceptor() {
        @Override
        public void beforeExecution(Context.BeforeExecution call, ExecutionAttributes attributes) {
          throw new IllegalStateException("Reading the settings must not call AWS");
        }
      };

  private LedgerSettings() {}

  static void check(Map<String, String> settings) {
    int bytes = 0;
    for (Map.Entry<String, String> setting : settings.entrySet()) {
      checkName(setting.getKey());
      bytes += (setting.getKey() + "\"\":\"\"," + setting.getValue()).getBytes(UTF_8).length;
    }
    if (bytes > MAX_BYTES) {
      throw new SetupException(
          "The ledger's settings take %d bytes, and Lambda leaves room for %d."
              .formatted(bytes, MAX_BYTES));
    }
    checkValues(new Environment(settings).with(NO_ACCOUNT));
  }

  private static void checkName(String name) {
    if (SECRETS.contains(name)) {
      throw new SetupException(
          name + " would be readable in the template. On AWS it belongs in Secrets Manager.");
    }
    if (!NAMES.contains(name)) {
      throw new SetupException(
          name + " is not a setting that a stage can have. See docs/settings.md.");
    }
  }

  /** Wires a bank as a function does at start, so that a bad value fails here and not on AWS. */
  private static void checkValues(Environment environment) {
    Logs.adjust(environment, true);
    DiscordSettings.from(environment);
    AwsClients clients = new AwsClients(environment, List.of(NO_CALLS));
    try (AwsAdapters adapters = new AwsAdapters(environment, clients, Metrics.NONE, Pace.AWS)) {
      RouteTable.all(
          StandIn.bankOn(adapters.ports(), environment), ApiSettings.from(environment, () -> ""));
    }
  }
}
