package org.coinledger.http;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.Map;
import java.util.function.Supplier;
import org.coinledger.limits.Origin;
import org.coinledger.problems.Code;
import org.coinledger.time.Clock;
import org.coinledger.time.Millis;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Tells the operator when a limit bites, and how to lift it: once per address, limit and hour. */
final class LimitWarnings {
  private static final Logger LOG = LoggerFactory.getLogger(LimitWarnings.class);
  private static final Map<Code, String> SETTINGS =
      Map.of(
          Code.REGISTRATION_LIMIT, "COIN_REGISTRATIONS_PER_IP",
          Code.LOGIN_LOCKED, "COIN_LOGIN_MAX_FAILURES or COIN_LOGIN_MAX_FAILURES_PER_NAME",
          Code.CARD_LOCKED, "COIN_CARD_MAX_GUESSES");

  private final Clock clock;
  private final Cache<String, Long> warnedAtMs =
      Caffeine.newBuilder().maximumSize(10_000).executor(Runnable::run).build();

  LimitWarnings(Clock clock) {
    this.clock = clock;
  }

  /** Ignores a refusal that is no lock. */
  void locked(Supplier<Origin> origin, Code code) {
    String setting = SETTINGS.get(code);
    if (setting != null) {
      limited(origin.get(), setting);
    }
  }

  void limited(Origin origin, String setting) {
    warn(
        origin,
        setting,
        "An address has reached a limit. If it is a game server, add it to COIN_TRUSTED_IPS."
            + " Otherwise raise the setting, or do nothing.");
  }

  void unlistedProxy(Origin origin) {
    warn(
        origin,
        "COIN_TRUSTED_PROXIES",
        "X-Forwarded-For from this address is ignored, so all clients behind it share its limits."
            + " If it is your proxy, add it to the setting.");
  }

  private void warn(Origin origin, String setting, String message) {
    String key = origin.network() + ' ' + setting;
    Long nowMs = clock.nowMs();
    Long lastMs = warnedAtMs.getIfPresent(key);
    boolean due =
        lastMs == null
            ? warnedAtMs.asMap().putIfAbsent(key, nowMs) == null
            : Math.abs(nowMs - lastMs) >= Millis.HOUR
                && warnedAtMs.asMap().replace(key, lastMs, nowMs);
    if (due) {
      LOG.atWarn()
          .addKeyValue("address", origin.network())
          .addKeyValue("setting", setting)
          .log(message);
    }
  }
}
