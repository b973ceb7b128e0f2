package org.coinledger.aws;

import java.security.SecureRandom;
import java.util.Optional;
import org.coinledger.bank.Pace;
import org.coinledger.bank.Ports;
import org.coinledger.limits.LocalRateLimiter;
import org.coinledger.metrics.Metrics;
import org.coinledger.queue.Wakeups;
import org.coinledger.senders.Senders;
import org.coinledger.settings.Environment;
import org.coinledger.time.Clock;
import software.amazon.awssdk.services.dynamodb.DynamoDbClient;
import software.amazon.awssdk.services.sqs.SqsClient;

/** The AWS side of every port, from the environment. Making them calls nothing. */
public final class AwsAdapters implements AutoCloseable {
  private final DynamoDbClient dynamoDb;
  private final SqsClient sqs;
  private final SqsOperationQueue queue;
  private final Optional<RedisCache> cache;
  private final SqsErrandQueue errands;
  private final GatewaySockets sockets;
  private final Senders senders;
  private final Ports ports;

  public AwsAdapters(Environment environment, AwsClients clients, Metrics metrics, Pace pace) {
    String table = environment.required(TableSpec.VARIABLE);
    dynamoDb = clients.dynamoDb();
    sqs = clients.sqs();
    queue = new SqsOperationQueue(sqs, environment);
    errands = new SqsErrandQueue(sqs, environment);
    sockets = new GatewaySockets(environment, clients);
    senders = new Senders(environment, Secret.named(Senders.SMTP_PASSWORD, environment, clients));
    cache =
        CacheConnector.from(environment, clients.credentials())
            .map(connector -> new RedisCache(connector, table, metrics));
    ports =
        new Ports(
            new DynamoStore(dynamoDb, table, TableSpec.shards(environment), Clock.SYSTEM),
            queue,
            cache.isPresent() ? cache.get() : Wakeups.none(Clock.SYSTEM),
            cache.isPresent() ? cache.get() : new LocalRateLimiter(Clock.SYSTEM),
            metrics,
            Clock.SYSTEM,
            new SecureRandom(),
            Secret.named(Secret.MASTER_KEY, environment, clients),
            pace,
            senders.outlets(errands, sockets));
  }

  public Ports ports() {
    return ports;
  }

  public SqsOperationQueue queue() {
    return queue;
  }

  public SqsErrandQueue errands() {
    return errands;
  }

  @Override
  public void close() {
    senders.close();
    sockets.close();
    cache.ifPresent(RedisCache::close);
    sqs.close();
    dynamoDb.close();
  }
}
