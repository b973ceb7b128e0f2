package org.coinledger.testing;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.coinledger.aws.Grant;
import org.coinledger.aws.Grant.Part;
import org.coinledger.aws.QueueSpec;
import software.amazon.awssdk.core.SdkRequest;
import software.amazon.awssdk.services.dynamodb.model.TransactWriteItem;
import software.amazon.awssdk.services.dynamodb.model.TransactWriteItemsRequest;

/** What IAM would need to allow before an SDK request succeeds. */
final class IamActions {
  private IamActions() {}

  static List<Grant> neededBy(SdkRequest request) {
    String service = request.getClass().getPackageName().replaceAll(".*services\\.|\\.model", "");
    String operation = request.getClass().getSimpleName().replaceFirst("Request$", "");
    String action = service + ":" + operation;
    if (request instanceof TransactWriteItemsRequest transaction) {
      return transaction.transactItems().stream().map(IamActions::member).distinct().toList();
    }
    return List.of(
        switch (service) {
          case "dynamodb" ->
              new Grant(
                  action.replace("TransactGetItems", "GetItem"),
                  field(request, "IndexName").isEmpty() ? Part.TABLE : Part.INDEXES);
          case "sqs" ->
              new Grant(action.replaceFirst("Batch$", ""), queue(field(request, "QueueUrl")));
          case "secretsmanager" -> new Grant(action, secret(field(request, "SecretId")));
          case "apigatewaymanagementapi" ->
              new Grant("execute-api:ManageConnections", Part.SOCKETS);
          default -> new Grant(action, null);
        });
  }

  private static Grant member(TransactWriteItem item) {
    String action =
        item.put() != null
            ? "PutItem"
            : item.delete() != null
                ? "DeleteItem"
                : item.update() != null ? "UpdateItem" : "ConditionCheckItem";
    return new Grant("dynamodb:" + action, Part.TABLE);
  }

  /** One queue's name can be the end of another's, so the longest match counts. */
  private static Grant.Queue queue(String url) {
    return Arrays.stream(QueueSpec.values())
        .filter(queue -> url.endsWith(queue.queueName("")))
        .max(Comparator.comparing(queue -> queue.queueName("").length()))
        .map(Grant.Queue::new)
        .orElse(null);
  }

  /** The stack names two secrets, and the operator the others. */
  private static Part secret(String id) {
    if (id.contains("discord")) {
      return Part.DISCORD_BOT_TOKEN;
    }
    return id.contains("master-key")
        ? Part.MASTER_KEY
        : id.contains("admin-token") ? Part.ADMIN_TOKEN : Part.SMTP_PASSWORD;
  }

  private static String field(SdkRequest request, String name) {
    return request.getValueForField(name, String.class).orElse("");
  }
}
