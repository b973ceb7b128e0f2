package org.coinledger.aws;

import java.net.URI;
import java.net.URL;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.apache.commons.pool2.impl.GenericObjectPoolConfig;
import org.coinledger.problems.SetupException;
import org.coinledger.settings.Environment;
import org.coinledger.settings.ServerAddress;
import redis.clients.jedis.Connection;
import redis.clients.jedis.DefaultJedisClientConfig;
import redis.clients.jedis.DefaultRedisCredentials;
import redis.clients.jedis.HostAndPort;
import redis.clients.jedis.RedisClient;
import redis.clients.jedis.RedisClusterClient;
import redis.clients.jedis.SslOptions;
import redis.clients.jedis.UnifiedJedis;
import redis.clients.jedis.util.JedisURIHelper;
import software.amazon.awssdk.auth.credentials.AwsCredentialsProvider;
import software.amazon.awssdk.http.SdkHttpMethod;
import software.amazon.awssdk.http.SdkHttpRequest;
import software.amazon.awssdk.http.auth.aws.signer.AwsV4FamilyHttpSigner;
import software.amazon.awssdk.http.auth.aws.signer.AwsV4HttpSigner;

/**
 * Connects to the cache. A rediss:// URL means TLS. A cache name means ElastiCache Serverless,
 * which speaks the cluster protocol. A password in the URL is used if there is one; else a cache
 * user logs in with a signed IAM token.
 */
public final class CacheConnector implements Supplier<UnifiedJedis> {
  public static final String URL = "COIN_CACHE_URL";
  public static final String NAME = "COIN_CACHE_NAME";
  public static final String USER = "COIN_CACHE_USER";

  /** More than a waiter ever asks the cache to block for. */
  private static final int MAX_BLOCK_MS = 500;

  private static final Duration TOKEN_LIFE = Duration.ofMinutes(15);

  private final URI url;
  private final URI login;
  private final ServerAddress server;
  private final Environment environment;
  private final AwsCredentialsProvider credentials;
  private final int timeoutMs;

  CacheConnector(URI url, Environment environment, AwsCredentialsProvider credentials) {
    // URI takes no authority apart whose host has an underscore, as a container's may.
    String authority = Objects.requireNonNullElse(url.getRawAuthority(), "");
    int hostStart = authority.indexOf('@') + 1;
    login = URI.create("//" + authority.substring(0, hostStart) + "host");
    server =
        ServerAddress.of(URI.create("//" + authority.substring(hostStart) + "/"))
            .orElseThrow(CacheConnector::badUrl);
    if (!List.of("redis", "rediss").contains(String.valueOf(url.getScheme()))
        || (hostStart > 0 && !String.valueOf(login.getUserInfo()).contains(":"))) {
      throw badUrl();
    }
    if (environment.text(USER).isPresent() && environment.text(NAME).isEmpty()) {
      throw new SetupException(USER + " needs " + NAME + ", for which its IAM token is signed.");
    }
    this.url = url;
    this.environment = environment;
    this.credentials = credentials;
    timeoutMs = environment.integer("COIN_CACHE_TIMEOUT_MS", 500, 1, 600_000);
  }

  /** Empty for a stage without a cache. */
  static Optional<CacheConnector> from(
      Environment environment, AwsCredentialsProvider credentials) {
    try {
      return environment
          .text(URL)
          .map(url -> new CacheConnector(URI.create(url), environment, credentials));
    } catch (IllegalArgumentException quotesThePassword) {
      throw badUrl();
    }
  }

  @Override
  public UnifiedJedis get() {
    HostAndPort address = new HostAndPort(server.host(), server.port() < 0 ? 6379 : server.port());
    DefaultJedisClientConfig.Builder config =
        DefaultJedisClientConfig.builder()
            .resp2()
            .timeoutMillis(timeoutMs)
            .blockingSocketTimeoutMillis(timeoutMs + MAX_BLOCK_MS);
    if ("rediss".equals(url.getScheme())) {
      config.sslOptions(SslOptions.builder().build());
    }
    if (login.getUserInfo() != null) {
      config.user(JedisURIHelper.getUser(login)).password(JedisURIHelper.getPassword(login));
    } else if (environment.text(USER).isPresent()) {
      config.credentialsProvider(
          () -> new DefaultRedisCredentials(environment.required(USER), token()));
    }
    GenericObjectPoolConfig<Connection> pool = new GenericObjectPoolConfig<>();
    pool.setMaxTotal(-1); // Each waiting request holds a connection, and their number is capped.
    pool.setMaxIdle(64);
    pool.setJmxEnabled(false);
    if (environment.text(NAME).isEmpty()) {
      return RedisClient.builder()
          .hostAndPort(address)
          .clientConfig(config.build())
          .poolConfig(pool)
          .build();
    }
    return RedisClusterClient.builder()
        .nodes(Set.of(address))
        .maxAttempts(2)
        .maxTotalRetriesDuration(Duration.ofMillis(timeoutMs))
        .clientConfig(config.build())
        .poolConfig(pool)
        .build();
  }

  /** A presigned connect request without its scheme. Each new connection signs a fresh one. */
  String token() {
    SdkHttpRequest connect =
        SdkHttpRequest.builder()
            .method(SdkHttpMethod.GET)
            .uri(URI.create("http://" + environment.required(NAME) + "/"))
            .appendRawQueryParameter("Action", "connect")
            .appendRawQueryParameter("User", environment.required(USER))
            .appendRawQueryParameter("ResourceType", "ServerlessCache")
            .build();
    URI signed =
        AwsV4HttpSigner.create()
            .sign(
                request ->
                    request
                        .identity(credentials.resolveCredentials())
                        .request(connect)
                        .putProperty(AwsV4FamilyHttpSigner.SERVICE_SIGNING_NAME, "elasticache")
                        .putProperty(
                            AwsV4HttpSigner.REGION_NAME, environment.required("AWS_REGION"))
                        .putProperty(
                            AwsV4FamilyHttpSigner.AUTH_LOCATION,
                            AwsV4FamilyHttpSigner.AuthLocation.QUERY_STRING)
                        .putProperty(AwsV4FamilyHttpSigner.EXPIRATION_DURATION, TOKEN_LIFE))
            .request()
            .getUri();
    return signed.toString().substring("http://".length());
  }

  private static SetupException badUrl() {
    return new SetupException(
        URL + " must have the form redis[s]://[[USER]:PASSWORD@]HOST[:PORT].");
  }
}
