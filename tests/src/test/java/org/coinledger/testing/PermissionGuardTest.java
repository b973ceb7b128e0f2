package org.coinledger.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.coinledger.aws.AwsClients;
import org.coinledger.aws.FunctionSpec;
import org.coinledger.aws.Permissions;
import org.coinledger.aws.QueueSpec;
import org.coinledger.aws.Secret;
import org.coinledger.aws.TableSpec;
import org.coinledger.settings.Environment;
import org.junit.jupiter.api.Test;
import software.amazon.awssdk.services.dynamodb.DynamoDbClient;
import software.amazon.awssdk.services.dynamodb.model.AttributeValue;
import software.amazon.awssdk.services.dynamodb.model.TransactWriteItem;
import software.amazon.awssdk.services.sqs.SqsClient;

class PermissionGuardTest {
  private final Environment environment = new Environment(TestAws.provision());

  @Test
  void anUndeclaredCallOnAnotherThreadFailsTheTest() {
    try (SqsClient sqs = clientsOf(FunctionSpec.API).sqs()) {
      CompletableFuture.runAsync(
              () -> receive(sqs, QueueSpec.DEAD_LETTERS), r -> new Thread(r).start())
          .join();
    }

    assertThatThrownBy(PermissionGuard::failOnUndeclaredCalls)
        .hasMessageContaining("API called sqs:ReceiveMessage on Queue[spec=DEAD_LETTERS]");
  }

  @Test
  void anActionIsAllowedOnlyOnItsOwnQueue() {
    try (SqsClient sqs = clientsOf(FunctionSpec.TIMER).sqs()) {
      receive(sqs, QueueSpec.DEAD_LETTERS);
      receive(sqs, QueueSpec.NOTIFICATION_DEAD_LETTERS);
    }

    assertThatThrownBy(PermissionGuard::failOnUndeclaredCalls)
        .hasMessageEndingWith(
            "[TIMER called sqs:ReceiveMessage on Queue[spec=NOTIFICATION_DEAD_LETTERS]]");
  }

  @Test
  void aTransactionIsJudgedByItsMembers() {
    String table = environment.required(TableSpec.VARIABLE);
    TransactWriteItem put =
        TransactWriteItem.builder().put(p -> p.tableName(table).item(key("a"))).build();
    TransactWriteItem update =
        TransactWriteItem.builder()
            .update(u -> u.tableName(table).key(key("b")).updateExpression("REMOVE x"))
            .build();
    try (DynamoDbClient dynamoDb = clientsOf(FunctionSpec.CONSUMER).dynamoDb()) {
      dynamoDb.transactWriteItems(r -> r.transactItems(put, update));
    }

    assertThatThrownBy(PermissionGuard::failOnUndeclaredCalls)
        .hasMessageEndingWith("[CONSUMER called dynamodb:UpdateItem on TABLE]");
  }

  @Test
  void aFunctionSeesOnlyTheSecretsThatItMayRead() {
    Environment all =
        new Environment(Map.of(Secret.MASTER_KEY, "key", Secret.ADMIN_TOKEN, "token"));
    Environment notifier = Permissions.visibleTo(FunctionSpec.NOTIFIER, all);

    assertThat(notifier.text(Secret.MASTER_KEY)).contains("key");
    assertThat(notifier.text(Secret.ADMIN_TOKEN)).isEmpty();
    assertThat(Permissions.visibleTo(FunctionSpec.CONSUMER, all).text(Secret.MASTER_KEY)).isEmpty();
  }

  private AwsClients clientsOf(FunctionSpec function) {
    return new AwsClients(environment, TestAws.interceptors(function));
  }

  private void receive(SqsClient sqs, QueueSpec queue) {
    sqs.receiveMessage(r -> r.queueUrl(environment.required(queue.variable())));
  }

  private static Map<String, AttributeValue> key(String value) {
    return Map.of(TableSpec.KEY, AttributeValue.fromS(value));
  }
}
