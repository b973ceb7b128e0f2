package org.coinledger.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.UnaryOperator;
import org.coinledger.aws.Secret;
import org.coinledger.local.DataFolder;
import org.coinledger.migration.Bookmark;
import org.coinledger.problems.SetupException;
import org.coinledger.prometheus.PrometheusMetrics;
import org.coinledger.server.Backend;
import org.coinledger.server.Closer;
import org.coinledger.server.EmulatedAws;
import org.coinledger.server.SqliteBackend;
import org.coinledger.server.Ticker;
import org.coinledger.server.WebServer;
import org.coinledger.server.Wiring;
import org.coinledger.settings.Environment;
import org.coinledger.telemetry.Logs;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** coin serve. */
@CommandLine.Command(
    name = "serve",
    description = {
      "Runs the bank until it is stopped.",
      "Settings come from the environment or --env-file; docs/settings.md lists them."
    })
final class ServeCommand implements Callable<Integer> {
  static final String DEFAULT_HOST = "127.0.0.1";
  private static final int DEFAULT_PORT = 26450;
  private static final int MAX_PORT = 65_535;

  private final Environment environment;
  private final PrometheusMetrics metrics = new PrometheusMetrics();

  @Option(
      names = "--port",
      paramLabel = "PORT",
      description = "Default: $PORT, $API_PORT or 26450. 0 takes a free one.")
  private @Nullable Integer port;

  @Option(names = "--host", paramLabel = "ADDRESS", description = "Default: $HOST or 127.0.0.1.")
  private @Nullable String host;

  @Option(names = "--data", paramLabel = "DIR", description = StoreOptions.DATA_HELP)
  private @Nullable Path data;

  @Option(
      names = "--backend",
      paramLabel = "NAME",
      description =
          "sqlite (the default), or aws-local: the Lambda handlers on emulators, which needs Node"
              + " and keeps nothing after it stops.")
  private String backend = "sqlite";

  ServeCommand(Environment environment) {
    this.environment = environment;
  }

  @Override
  public Integer call() throws InterruptedException {
    AtomicBoolean serving = new AtomicBoolean();
    Closer.building(
        closer -> {
          Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(closer, serving.get())));
          start(closer);
          return closer;
        });
    serving.set(true);
    Thread.currentThread().join();
    return 0;
  }

  /** A stop that was asked for is a success, although the JVM would report the signal. */
  private static void stop(Closer closer, boolean wasServing) {
    closer.close();
    if (wasServing) {
      System.out.println("Coin Ledger has stopped.");
      Runtime.getRuntime().halt(0);
    }
  }

  private void start(Closer closer) {
    Optional<EmulatedAws> aws =
        switch (backend) {
          case "sqlite" -> Optional.empty();
          case "aws-local" -> Optional.of(EmulatedAws.find());
          default -> throw new SetupException("--backend must be sqlite or aws-local.");
        };
    Logs.adjust(environment, false);
    String address = host != null ? host : environment.text("HOST").orElse(DEFAULT_HOST);
    DataFolder folder = closer.add(DataFolder.lock(StoreOptions.dataFolder(data, environment)));
    WebServer web = new WebServer(address, port(), environment);
    Map<String, String> token = Map.of(Secret.ADMIN_TOKEN, folder.adminToken(environment));
    Wiring wiring =
        new Wiring(
            environment.with(token), metrics, List.of(metrics.route()), UnaryOperator.identity());
    Backend running =
        closer.add(
            aws.isPresent()
                ? aws.get().start(folder, wiring, closer)
                : SqliteBackend.open(folder, wiring));
    Bookmark.warning(running.bank().database())
        .ifPresent(LoggerFactory.getLogger(ServeCommand.class)::warn);
    WeakToken.warning(folder.adminToken(environment), folder.adminTokenSource(environment))
        .ifPresent(LoggerFactory.getLogger(ServeCommand.class)::warn);
    metrics.watch(running.bank().pipeline().admin());
    closer.add(new Ticker(running));
    closer.add(web).serve(running);
    String url =
        "http://" + (address.contains(":") ? "[" + address + "]" : address) + ":" + web.port();
    folder.announce(url);
    System.out.println("Coin Ledger (" + backend + ") is listening on " + url);
    System.out.println("The admin token is in " + folder.adminTokenSource(environment));
  }

  private int port() {
    if (port == null) {
      return environment.integer(
          "PORT", environment.integer("API_PORT", DEFAULT_PORT, 0, MAX_PORT), 0, MAX_PORT);
    }
    if (port < 0 || port > MAX_PORT) {
      throw new SetupException("--port must be from 0 to " + MAX_PORT + ".");
    }
    return port;
  }
}
