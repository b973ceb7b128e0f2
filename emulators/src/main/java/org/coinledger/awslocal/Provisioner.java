package org.coinledger.awslocal;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.coinledger.aws.AwsClients;
import org.coinledger.aws.QueueSpec;
import org.coinledger.aws.TableSpec;
import org.coinledger.http.Json;
import org.coinledger.time.Clock;
import software.amazon.awssdk.services.dynamodb.DynamoDbClient;
import software.amazon.awssdk.services.dynamodb.model.AttributeDefinition;
import software.amazon.awssdk.services.dynamodb.model.BillingMode;
import software.amazon.awssdk.services.dynamodb.model.GlobalSecondaryIndex;
import software.amazon.awssdk.services.dynamodb.model.KeySchemaElement;
import software.amazon.awssdk.services.dynamodb.model.KeyType;
import software.amazon.awssdk.services.dynamodb.model.ProjectionType;
import software.amazon.awssdk.services.dynamodb.model.ScalarAttributeType;
import software.amazon.awssdk.services.dynamodb.model.TableStatus;
import software.amazon.awssdk.services.sqs.SqsClient;
import software.amazon.awssdk.services.sqs.model.QueueAttributeName;

/** Creates the table and the queues, from the definitions that the CDK stack is built from. */
public final class Provisioner {
  private Provisioner() {}

  /** Returns the variables that name what was made. */
  public static Map<String, String> provision(AwsClients clients, String name) {
    Map<String, String> variables = new HashMap<>(Map.of(TableSpec.VARIABLE, name));
    try (DynamoDbClient dynamoDb = clients.dynamoDb();
        SqsClient sqs = clients.sqs()) {
      createTable(dynamoDb, name);
      // A dead-letter queue is declared before the queues that name it.
      for (QueueSpec queue : QueueSpec.values()) {
        variables.put(queue.variable(), createQueue(sqs, queue, name, variables));
      }
    }
    return variables;
  }

  private static void createTable(DynamoDbClient client, String name) {
    List<String> keys = new ArrayList<>(List.of(TableSpec.KEY));
    TableSpec.INDEXES.forEach(index -> keys.addAll(List.of(index.partitionKey(), index.sortKey())));
    client.createTable(
        table ->
            table
                .tableName(name)
                .billingMode(BillingMode.PAY_PER_REQUEST)
                .keySchema(key(TableSpec.KEY, KeyType.HASH))
                .attributeDefinitions(
                    keys.stream()
                        .map(
                            key ->
                                AttributeDefinition.builder()
                                    .attributeName(key)
                                    .attributeType(ScalarAttributeType.S)
                                    .build())
                        .toList())
                .globalSecondaryIndexes(
                    TableSpec.INDEXES.stream().map(Provisioner::index).toList()));
    for (int i = 0;
        i < 1_000
            && client.describeTable(r -> r.tableName(name)).table().tableStatus()
                != TableStatus.ACTIVE;
        i++) {
      Clock.SYSTEM.sleepMs(10);
    }
    client.updateTimeToLive(
        r ->
            r.tableName(name)
                .timeToLiveSpecification(ttl -> ttl.enabled(true).attributeName(TableSpec.TTL)));
  }

  private static GlobalSecondaryIndex index(TableSpec.IndexSpec index) {
    return GlobalSecondaryIndex.builder()
        .indexName(index.name())
        .keySchema(key(index.partitionKey(), KeyType.HASH), key(index.sortKey(), KeyType.RANGE))
        .projection(projection -> projection.projectionType(ProjectionType.KEYS_ONLY))
        .build();
  }

  private static KeySchemaElement key(String attribute, KeyType type) {
    return KeySchemaElement.builder().attributeName(attribute).keyType(type).build();
  }

  private static String createQueue(
      SqsClient sqs, QueueSpec queue, String name, Map<String, String> made) {
    Map<QueueAttributeName, String> attributes = new EnumMap<>(QueueAttributeName.class);
    if (queue.fifo()) {
      attributes.put(QueueAttributeName.FIFO_QUEUE, "true");
    }
    attributes.put(
        QueueAttributeName.VISIBILITY_TIMEOUT,
        Long.toString(queue.visibilityTimeout().toSeconds()));
    attributes.put(
        QueueAttributeName.MESSAGE_RETENTION_PERIOD,
        Long.toString(QueueSpec.RETENTION.toSeconds()));
    queue
        .deadLetterQueue()
        .ifPresent(
            dead -> {
              String arn =
                  sqs.getQueueAttributes(
                          r ->
                              r.queueUrl(made.get(dead.variable()))
                                  .attributeNames(QueueAttributeName.QUEUE_ARN))
                      .attributes()
                      .get(QueueAttributeName.QUEUE_ARN);
              attributes.put(
                  QueueAttributeName.REDRIVE_POLICY,
                  Json.object()
                      .put("deadLetterTargetArn", arn)
                      .put("maxReceiveCount", QueueSpec.MAX_RECEIVE_COUNT)
                      .toString());
            });
    return sqs.createQueue(r -> r.queueName(queue.queueName(name)).attributes(attributes))
        .queueUrl();
  }
}
