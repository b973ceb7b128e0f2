package org.coinledger.infra;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.coinledger.aws.FunctionSpec;
import org.coinledger.aws.QueueSpec;
import org.coinledger.metrics.Metric;
import org.coinledger.stages.StageConfig;
import software.amazon.awscdk.Aws;
import software.amazon.awscdk.services.cloudwatch.Alarm;
import software.amazon.awscdk.services.cloudwatch.ComparisonOperator;
import software.amazon.awscdk.services.cloudwatch.IMetric;
import software.amazon.awscdk.services.cloudwatch.TreatMissingData;
import software.amazon.awscdk.services.cloudwatch.actions.SnsAction;
import software.amazon.awscdk.services.iam.PolicyStatement;
import software.amazon.awscdk.services.iam.ServicePrincipal;
import software.amazon.awscdk.services.sns.Topic;
import software.amazon.awscdk.services.sns.subscriptions.EmailSubscription;
import software.constructs.Construct;

/** Every alarm, and the topic that hears of each as it starts and ends. */
final class Alarms {
  /** All that a frugal stage pays for. */
  private static final Set<Trouble> VITAL =
      Set.of(
          Trouble.QUEUE_DEPTH,
          Trouble.DEAD_LETTERS,
          Trouble.DEAD_NOTIFICATIONS,
          Trouble.TIMER_SILENT);

  private final Construct scope;
  private final StageConfig config;
  private final Topic topic;
  private final List<Alarm> all = new ArrayList<>();

  Alarms(Construct scope, Signals signals) {
    this.scope = scope;
    config = signals.config();
    topic = createTopic(scope, config);
    watchQueue(signals, QueueSpec.PAYMENTS, 1_000, 60);
    watchQueue(signals, QueueSpec.BULK, 5_000, 900);
    // One user's slow endpoint is enough to age these two.
    watchQueue(signals, QueueSpec.NOTIFICATIONS, 10_000, 900);
    watchQueue(signals, QueueSpec.NOTIFICATION_DELAYS, 10_000, 900);
    // SQS sees neither a pause nor a lost message. The store does.
    add(Trouble.STALLED_OPERATIONS, "", signals.ledger(Metric.OLDEST_QUEUED_SECONDS), 900);
    // The timer empties this queue into the store, so a dead letter can be in either.
    add(Trouble.DEAD_LETTERS, "-queue", signals.depth(QueueSpec.DEAD_LETTERS), 1);
    add(Trouble.DEAD_LETTERS, "-store", signals.ledger(Metric.DEAD_LETTERS), 1);
    add(Trouble.DEAD_NOTIFICATIONS, "", signals.depth(QueueSpec.NOTIFICATION_DEAD_LETTERS), 1);
    for (FunctionSpec function : FunctionSpec.values()) {
      String suffix = "-" + Names.kebab(function);
      add(Trouble.FUNCTION_ERRORS, suffix, signals.function(function, "Errors", "Sum"), 1);
      add(Trouble.FUNCTION_THROTTLES, suffix, signals.function(function, "Throttles", "Sum"), 1);
    }
    add(Trouble.TIMER_SILENT, "", signals.function(FunctionSpec.TIMER, "Invocations", "Sum"), 1);
    add(Trouble.API_5XX, "", signals.api("5xx", "Sum"), 1);
    add(Trouble.API_LATENCY, "", signals.api("Latency", "p99"), config.alarmLatencyMs());
    add(Trouble.TABLE_THROTTLES, "", signals.tableThrottles(), 1);
    if (config.cache()) {
      add(Trouble.CACHE_ERRORS, "", signals.ledger(Metric.CACHE_ERRORS), 1);
    }
  }

  Topic topic() {
    return topic;
  }

  List<Alarm> all() {
    return all;
  }

  private void watchQueue(Signals signals, QueueSpec queue, int messages, int seconds) {
    add(Trouble.QUEUE_DEPTH, "-" + Names.kebab(queue), signals.depth(queue), messages);
    add(Trouble.QUEUE_AGE, "-" + Names.kebab(queue), signals.age(queue), seconds);
  }

  private void add(Trouble trouble, String suffix, IMetric metric, int threshold) {
    if (config.stage().frugal() && !VITAL.contains(trouble)) {
      return;
    }
    String name = Names.kebab(trouble) + suffix;
    boolean onSilence = trouble == Trouble.TIMER_SILENT;
    Alarm alarm =
        Alarm.Builder.create(scope, name)
            .alarmName(config.name(name))
            .alarmDescription(trouble.description())
            .metric(metric)
            .threshold(threshold)
            .comparisonOperator(
                onSilence
                    ? ComparisonOperator.LESS_THAN_THRESHOLD
                    : ComparisonOperator.GREATER_THAN_OR_EQUAL_TO_THRESHOLD)
            .treatMissingData(
                onSilence ? TreatMissingData.BREACHING : TreatMissingData.NOT_BREACHING)
            .datapointsToAlarm(trouble.badMinutes())
            .evaluationPeriods(trouble.ofMinutes())
            .build();
    alarm.addAlarmAction(new SnsAction(topic));
    alarm.addOkAction(new SnsAction(topic));
    all.add(alarm);
  }

  private static Topic createTopic(Construct scope, StageConfig config) {
    Topic topic =
        Topic.Builder.create(scope, "AlarmTopic")
            .topicName(config.name("alarms"))
            .enforceSsl(true)
            .build();
    // Enforcing TLS replaces the default policy, which is what let CloudWatch publish.
    topic.addToResourcePolicy(
        PolicyStatement.Builder.create()
            .principals(List.of(new ServicePrincipal("cloudwatch.amazonaws.com")))
            .actions(List.of("sns:Publish"))
            .resources(List.of(topic.getTopicArn()))
            .conditions(Map.of("StringEquals", Map.of("aws:SourceAccount", Aws.ACCOUNT_ID)))
            .build());
    config.alarmEmail().map(EmailSubscription::new).ifPresent(topic::addSubscription);
    return topic;
  }
}
