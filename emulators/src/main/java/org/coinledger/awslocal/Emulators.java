package org.coinledger.awslocal;

import java.util.Map;
import org.coinledger.aws.CacheConnector;
import org.coinledger.server.Closer;
import org.elasticmq.rest.sqs.SQSRestServer;
import org.elasticmq.rest.sqs.SQSRestServerBuilder;

/** ElasticMQ, dynalite and Redis, running until closed. They keep everything in memory. */
public final class Emulators implements AutoCloseable {
  private final Closer closer;
  private final Map<String, String> variables;

  private Emulators(Closer closer) {
    this.closer = closer;

    Dynalite dynalite = closer.add(new Dynalite());
    RedisServer redis = closer.add(RedisServer.start());
    SQSRestServer sqs = SQSRestServerBuilder.withInterface("127.0.0.1").withDynamicPort().start();
    closer.<AutoCloseable>add(sqs::stopAndWait);
    variables =
        Map.of(
            "AWS_REGION",
            "us-east-1",
            "AWS_ACCESS_KEY_ID",
            "local",
            "AWS_SECRET_ACCESS_KEY",
            "local",
            "AWS_SESSION_TOKEN",
            "",
            // Any service that is not emulated ends here too, and so never on AWS.
            "AWS_ENDPOINT_URL",
            dynalite.endpoint(),
            "AWS_ENDPOINT_URL_DYNAMODB",
            dynalite.endpoint(),
            "AWS_ENDPOINT_URL_SQS",
            "http://127.0.0.1:" + sqs.waitUntilStarted().localAddress().getPort(),
            CacheConnector.URL,
            redis.url(),
            CacheConnector.NAME,
            "");
  }

  public static Emulators start() {
    return Closer.building(Emulators::new);
  }

  /** The environment that points every AWS client at them, with dummy credentials. */
  public Map<String, String> variables() {
    return variables;
  }

  @Override
  public void close() {
    closer.close();
  }
}
