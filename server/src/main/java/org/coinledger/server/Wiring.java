package org.coinledger.server;

import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.coinledger.bank.Ports;
import org.coinledger.http.Route;
import org.coinledger.metrics.Metrics;
import org.coinledger.settings.Environment;

/**
 * What a back end is started with.
 *
 * @param environment holds the master key and the admin token as well
 * @param decorator may wrap any port, to set the clock or to inject faults
 */
public record Wiring(
    Environment environment,
    Metrics metrics,
    List<Route> hostRoutes,
    UnaryOperator<Ports> decorator) {

  public static Wiring plain(Environment environment) {
    return new Wiring(environment, Metrics.NONE, List.of(), UnaryOperator.identity());
  }

  public Wiring decorated(UnaryOperator<Ports> wrapper) {
    return new Wiring(environment, metrics, hostRoutes, wrapper);
  }

  /** This wiring with some variables replaced. */
  public Wiring with(Map<String, String> variables) {
    return new Wiring(environment.with(variables), metrics, hostRoutes, decorator);
  }
}
