package org.coinledger.aws;

import static org.coinledger.aws.QueueSpec.BULK;
import static org.coinledger.aws.QueueSpec.DEAD_LETTERS;
import static org.coinledger.aws.QueueSpec.NOTIFICATIONS;
import static org.coinledger.aws.QueueSpec.NOTIFICATION_DELAYS;
import static org.coinledger.aws.QueueSpec.PAYMENTS;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.coinledger.aws.Grant.Part;
import org.coinledger.settings.Environment;

/**
 * What each function may ask of AWS. The stack writes its policies from this, and the test suite
 * fails on any call outside of it.
 */
public final class Permissions {
  public static final String SEND = "sqs:SendMessage";

  private static final String RECEIVE = "sqs:ReceiveMessage";
  private static final String DELETE = "sqs:DeleteMessage";
  private static final String MEASURE = "sqs:GetQueueAttributes";
  private static final String QUERY = "dynamodb:Query";
  private static final String READ_SECRET = "secretsmanager:GetSecretValue";

  private final Set<Grant> grants = new LinkedHashSet<>();

  private Permissions() {}

  public static Set<Grant> of(FunctionSpec function) {
    Permissions may = common(function);
    Permissions all =
        switch (function) {
          case API ->
              may.on(QUERY, Part.INDEXES)
                  .on("dynamodb:Scan", Part.TABLE) // The audit.
                  .on(SEND, PAYMENTS, BULK, NOTIFICATIONS, NOTIFICATION_DELAYS)
                  .on(MEASURE, PAYMENTS, BULK)
                  .on(READ_SECRET, Part.MASTER_KEY, Part.ADMIN_TOKEN);
          case CONSUMER ->
              may.on(QUERY, Part.INDEXES) // To gather a busy account's payments.
                  .on(SEND, PAYMENTS, BULK, NOTIFICATIONS)
                  .on("sqs:ChangeMessageVisibility", PAYMENTS, BULK);
          case TIMER ->
              may.on(QUERY, Part.INDEXES)
                  .on(SEND, PAYMENTS, BULK, NOTIFICATIONS, NOTIFICATION_DELAYS)
                  .on(MEASURE, PAYMENTS, BULK)
                  .on(RECEIVE, DEAD_LETTERS)
                  .on(DELETE, DEAD_LETTERS);
          case NOTIFIER ->
              may.on(SEND, NOTIFICATIONS, NOTIFICATION_DELAYS)
                  .on("sqs:ChangeMessageVisibility", NOTIFICATIONS)
                  .on(READ_SECRET, Part.MASTER_KEY, Part.SMTP_PASSWORD, Part.DISCORD_BOT_TOKEN)
                  .on("execute-api:ManageConnections", Part.SOCKETS);
          case SOCKET -> may;
        };
    return Collections.unmodifiableSet(all.grants);
  }

  /**
   * An environment without the secrets that a function may not read. On one machine secrets are
   * variables, so no call to AWS would give away a function that needs one.
   */
  public static Environment visibleTo(FunctionSpec function, Environment environment) {
    Map<String, String> blanks = new HashMap<>();
    Map.of(Part.MASTER_KEY, Secret.MASTER_KEY, Part.ADMIN_TOKEN, Secret.ADMIN_TOKEN)
        .forEach(
            (part, variable) -> {
              if (!of(function).contains(new Grant(READ_SECRET, part))) {
                blanks.put(variable, "");
              }
            });
    return environment.with(blanks);
  }

  private static Permissions common(FunctionSpec function) {
    Permissions may = new Permissions();
    // IAM has no action for a transaction. It judges each member as a put, a delete or a check.
    for (String action :
        List.of("GetItem", "BatchGetItem", "PutItem", "DeleteItem", "ConditionCheckItem")) {
      may.on("dynamodb:" + action, Part.TABLE);
    }
    // An event source polls under the role of its function.
    for (QueueSpec queue : QueueSpec.values()) {
      if (queue.consumer().equals(Optional.of(function))) {
        may.on(RECEIVE, queue).on(DELETE, queue).on(MEASURE, queue);
      }
    }
    return function.usesCache() ? may.on("elasticache:Connect", Part.CACHE) : may;
  }

  private Permissions on(String action, Part... parts) {
    Arrays.stream(parts).forEach(part -> grants.add(new Grant(action, part)));
    return this;
  }

  private Permissions on(String action, QueueSpec... queues) {
    Arrays.stream(queues).forEach(queue -> grants.add(new Grant(action, new Grant.Queue(queue))));
    return this;
  }
}
