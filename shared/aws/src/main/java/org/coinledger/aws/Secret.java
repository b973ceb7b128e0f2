package org.coinledger.aws;

import java.util.function.Supplier;
import org.coinledger.settings.Environment;
import org.coinledger.time.Clock;
import org.coinledger.time.Millis;
import org.coinledger.time.Recent;

/**
 * A secret that stands in a variable, or in Secrets Manager under the id in that variable's name
 * plus _SECRET. It is fetched on first use, so it is in no SnapStart snapshot, and again every few
 * minutes, so that a rotation takes effect.
 */
public final class Secret {
  public static final String MASTER_KEY = "COIN_MASTER_KEY";
  public static final String ADMIN_TOKEN = "COIN_ADMIN_TOKEN";
  public static final String DISCORD_BOT_TOKEN = "COIN_DISCORD_BOT_TOKEN";

  private Secret() {}

  public static Supplier<String> named(
      String variable, Environment environment, AwsClients clients) {
    return new Recent<>(
        Clock.SYSTEM,
        5 * Millis.MINUTE,
        () ->
            environment
                .text(variable)
                .orElseGet(() -> clients.secret(environment.required(variable + "_SECRET"))));
  }
}
