package org.coinledger.aws;

import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.coinledger.settings.Environment;
import software.amazon.awssdk.auth.credentials.AwsBasicCredentials;
import software.amazon.awssdk.auth.credentials.AwsCredentialsProvider;
import software.amazon.awssdk.auth.credentials.DefaultCredentialsProvider;
import software.amazon.awssdk.auth.credentials.StaticCredentialsProvider;
import software.amazon.awssdk.awscore.client.builder.AwsClientBuilder;
import software.amazon.awssdk.awscore.client.builder.AwsSyncClientBuilder;
import software.amazon.awssdk.core.interceptor.ExecutionInterceptor;
import software.amazon.awssdk.http.urlconnection.UrlConnectionHttpClient;
import software.amazon.awssdk.regions.Region;
import software.amazon.awssdk.services.dynamodb.DynamoDbClient;
import software.amazon.awssdk.services.secretsmanager.SecretsManagerClient;
import software.amazon.awssdk.services.sqs.SqsClient;

/** Builds SDK clients from the standard AWS variables, with timeouts that suit a payment. */
public final class AwsClients {
  private static final Duration CONNECT_TIMEOUT = Duration.ofSeconds(1);

  /** How many idle connections to one host the JDK keeps. It reads this once, at first use. */
  private static final String KEPT_CONNECTIONS = "http.maxConnections";

  static {
    // The default of five is less than one query of an index's shards has open at once, so each
    // such query would pay for new TLS handshakes.
    System.getProperties().putIfAbsent(KEPT_CONNECTIONS, "256");
  }

  private final Environment environment;
  private final List<ExecutionInterceptor> interceptors;

  public AwsClients(Environment environment, List<ExecutionInterceptor> interceptors) {
    this.environment = environment;
    this.interceptors = interceptors;
  }

  public DynamoDbClient dynamoDb() {
    return build(DynamoDbClient.builder(), "DYNAMODB");
  }

  public SqsClient sqs() {
    return build(SqsClient.builder(), "SQS");
  }

  public String secret(String id) {
    try (SecretsManagerClient client = build(SecretsManagerClient.builder(), "SECRETS_MANAGER")) {
      return client.getSecretValue(request -> request.secretId(id)).secretString();
    }
  }

  /** The service is named as in its AWS_ENDPOINT_URL_ variable. */
  public <B extends AwsClientBuilder<B, C> & AwsSyncClientBuilder<B, C>, C> C build(
      B builder, String service) {
    environment.text("AWS_REGION").map(Region::of).ifPresent(builder::region);
    environment
        .parsed("AWS_ENDPOINT_URL_" + service, "a URL", URI::create)
        .or(() -> environment.parsed("AWS_ENDPOINT_URL", "a URL", URI::create))
        .ifPresent(builder::endpointOverride);
    Duration readTimeout =
        Duration.ofMillis(environment.number("COIN_AWS_TIMEOUT_MS", 3_000, 100, 600_000));
    return builder
        .credentialsProvider(credentials())
        .httpClientBuilder(
            UrlConnectionHttpClient.builder()
                .connectionTimeout(CONNECT_TIMEOUT)
                .socketTimeout(readTimeout))
        // The ledger repeats whole transactions itself, which the SDK cannot do for it.
        .overrideConfiguration(
            c -> c.retryStrategy(r -> r.maxAttempts(2)).executionInterceptors(interceptors))
        .build();
  }

  /** Long-term keys in the environment, or else whatever the SDK finds, such as Lambda's role. */
  public AwsCredentialsProvider credentials() {
    Optional<String> keyId = environment.text("AWS_ACCESS_KEY_ID");
    if (keyId.isEmpty() || environment.text("AWS_SESSION_TOKEN").isPresent()) {
      return DefaultCredentialsProvider.builder().build();
    }
    return StaticCredentialsProvider.create(
        AwsBasicCredentials.create(keyId.get(), environment.required("AWS_SECRET_ACCESS_KEY")));
  }
}
