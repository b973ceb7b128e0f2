package org.coinledger.doctor;

import java.util.Locale;
import software.amazon.awssdk.core.exception.SdkException;
import software.amazon.awssdk.services.elasticache.ElastiCacheClient;
import software.amazon.awssdk.services.elasticache.model.ServerlessCache;
import software.amazon.awssdk.services.elasticache.model.ServerlessCacheNotFoundException;

/** Asks ElastiCache for the state of a cache, which only the functions' network can reach. */
public final class CacheCheck {
  private static final String EFFECT =
      "; payments go on, with slower replies and looser rate limits";

  private CacheCheck() {}

  public static Finding off(String name) {
    return Finding.ok("cache " + name, "off for this stage");
  }

  public static Finding run(ElastiCacheClient elastiCache, String name) {
    String subject = "cache " + name;
    try {
      return elastiCache
          .describeServerlessCaches(r -> r.serverlessCacheName(name))
          .serverlessCaches()
          .stream()
          .findFirst()
          .map(cache -> status(subject, cache))
          .orElseGet(() -> missing(subject));
    } catch (ServerlessCacheNotFoundException e) {
      return missing(subject);
    } catch (SdkException e) {
      return Finding.unchecked(
          Finding.Grade.FAIL, subject, "elasticache:DescribeServerlessCaches", e);
    }
  }

  private static Finding status(String subject, ServerlessCache cache) {
    String status = String.valueOf(cache.status()).toLowerCase(Locale.ROOT);
    return switch (status) {
      case "available" -> Finding.ok(subject, "available");
      case "creating", "modifying" ->
          Finding.warn(subject, "is " + status + EFFECT, "Wait, and check again.");
      default ->
          Finding.fail(
              subject,
              "is " + status + EFFECT,
              "Deploy once with COIN_CACHE=false, then again without it.");
    };
  }

  private static Finding missing(String subject) {
    return Finding.fail(
        subject,
        "does not exist" + EFFECT,
        "Run ./coin deploy. Pass --no-cache if it is meant to have none.");
  }
}
