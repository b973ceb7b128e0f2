package org.coinledger.functions;

import com.amazonaws.services.lambda.runtime.Context;
import java.util.List;
import java.util.function.Supplier;
import org.coinledger.aws.AwsAdapters;
import org.coinledger.aws.AwsClients;
import org.coinledger.aws.Secret;
import org.coinledger.bank.Bank;
import org.coinledger.bank.Pace;
import org.coinledger.bank.Ports;
import org.coinledger.discord.Discord;
import org.coinledger.http.Api;
import org.coinledger.http.ApiSettings;
import org.coinledger.http.Route;
import org.coinledger.metrics.Metrics;
import org.coinledger.routes.RouteTable;
import org.coinledger.settings.Environment;
import org.coinledger.store.Format;
import org.coinledger.telemetry.AlarmMetrics;
import org.coinledger.telemetry.EmbeddedMetrics;
import org.coinledger.telemetry.Logs;
import org.coinledger.time.Clock;
import org.coinledger.time.Deadline;
import org.slf4j.MDC;

/** What the handlers work with. A Lambda makes it once, at start. */
public record Services(Bank bank, Api api, AwsAdapters adapters) {
  /** The services of a deployed function. */
  static Services fromEnvironment() {
    Environment environment = new Environment(System.getenv());
    Logs.adjust(environment, true);
    Metrics metrics =
        AlarmMetrics.ifChosen(
            environment,
            new EmbeddedMetrics(
                environment.text(EmbeddedMetrics.STAGE).orElse("local"),
                Clock.SYSTEM,
                System.out::println));
    AwsClients clients = new AwsClients(environment, List.of());
    AwsAdapters adapters = new AwsAdapters(environment, clients, metrics, Pace.AWS);
    Services services = unchecked(environment, clients, adapters, adapters.ports(), List.of());
    SnapStart.whenLive(environment, services::checkFormat);
    return services;
  }

  /** The ports are those of the adapters, perhaps wrapped. */
  public static Services of(
      Environment environment,
      AwsClients clients,
      AwsAdapters adapters,
      Ports ports,
      List<Route> hostRoutes) {
    Services services = unchecked(environment, clients, adapters, ports, hostRoutes);
    services.checkFormat();
    return services;
  }

  /** Runs one invocation: its log lines carry the id, and its metrics are out when it ends. */
  <T> T invoke(String requestId, Supplier<T> work) {
    MDC.put(Logs.REQUEST_ID, requestId);
    try {
      return work.get();
    } finally {
      MDC.remove(Logs.REQUEST_ID);
      bank.ports().metrics().flush();
    }
  }

  /** When to stop starting new work, leaving time to finish what is under way. */
  Deadline deadline(Context context) {
    return Deadline.after(bank.ports().clock(), context.getRemainingTimeInMillis() / 2);
  }

  /** Calls no port, so it may run before a snapshot. */
  private static Services unchecked(
      Environment environment,
      AwsClients clients,
      AwsAdapters adapters,
      Ports ports,
      List<Route> hostRoutes) {
    Discord discord =
        new Discord(
            environment,
            Secret.named(Secret.DISCORD_BOT_TOKEN, environment, clients),
            chat -> StandIn.bankOn(ports.withChat(chat), environment));
    Bank bank = discord.bank();
    ApiSettings settings =
        ApiSettings.from(environment, Secret.named(Secret.ADMIN_TOKEN, environment, clients));
    return new Services(
        bank, RouteTable.api(bank, settings, discord.routes(settings, hostRoutes)), adapters);
  }

  private void checkFormat() {
    Format.check(bank.database());
  }
}
