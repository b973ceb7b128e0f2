package org.coinledger.http;

import java.util.function.Supplier;
import org.coinledger.limits.Rate;
import org.coinledger.settings.Environment;

/**
 * The settings of the HTTP layer.
 *
 * @param adminToken is asked for when it is first needed
 * @param legacyLowFunds whether the card routes word low funds as the Coin API's 4.7 does
 */
public record ApiSettings(
    Supplier<String> adminToken,
    Origins origins,
    Rate perAddress,
    Rate perAccount,
    boolean exposeInternals,
    boolean legacyLowFunds) {
  private static final int MAX_RATE = 10_000_000;

  public ApiSettings(
      Supplier<String> adminToken,
      Origins origins,
      Rate perAddress,
      Rate perAccount,
      boolean exposeInternals) {
    this(adminToken, origins, perAddress, perAccount, exposeInternals, false);
  }

  public static ApiSettings from(Environment environment, Supplier<String> adminToken) {
    return new ApiSettings(
        adminToken,
        Origins.from(environment),
        new Rate(
            environment.integer("RATE_LIMIT_PER_IP", 200, 1, MAX_RATE),
            environment.integer("RATE_LIMIT_BURST", 400, 1, MAX_RATE)),
        new Rate(
            environment.integer("COIN_RATE_LIMIT_PER_ACCOUNT", 200, 1, MAX_RATE),
            environment.integer("COIN_RATE_LIMIT_ACCOUNT_BURST", 400, 1, MAX_RATE)),
        environment.flag("EXPOSE_INTERNALS"),
        environment.flag("COIN_LEGACY_LOW_FUNDS"));
  }
}
