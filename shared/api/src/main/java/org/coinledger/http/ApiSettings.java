package org.coinledger.http;

import java.util.Optional;
import java.util.function.Supplier;
import org.coinledger.limits.Rate;
import org.coinledger.settings.Environment;

/**
 * The settings of the HTTP layer.
 *
 * @param adminToken is asked for when it is first needed
 * @param legacyLowFunds whether the card routes word low funds as the Coin API's 4.7 does
 * @param publicUrl where players reach the bank, without a slash at the end
 */
public record ApiSettings(
    Supplier<String> adminToken,
    Origins origins,
    Rate perAddress,
    Rate perAccount,
    boolean exposeInternals,
    boolean legacyLowFunds,
    Optional<String> publicUrl) {
  private static final int MAX_RATE = 10_000_000;

  public ApiSettings(
      Supplier<String> adminToken,
      Origins origins,
      Rate perAddress,
      Rate perAccount,
      boolean exposeInternals) {
    this(adminToken, origins, perAddress, perAccount, exposeInternals, false, Optional.empty());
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
        environment.flag("COIN_LEGACY_LOW_FUNDS"),
        environment.parsed(
            "COIN_PUBLIC_URL",
            "an http:// or https:// URL without a query, as in https://bank.example.org",
            ApiSettings::publicUrl));
  }

  private static String publicUrl(String text) {
    if (!text.matches("(?i)https?://[^\\s?#@/<>\"]+(/[^\\s?#<>\"]*)?")) {
      throw new IllegalArgumentException("not a URL");
    }
    return text.replaceFirst("/+$", "");
  }
}
