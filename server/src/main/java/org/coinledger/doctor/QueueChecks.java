package org.coinledger.doctor;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.coinledger.aws.QueueSpec;
import software.amazon.awssdk.core.exception.SdkException;
import software.amazon.awssdk.services.sqs.SqsClient;
import software.amazon.awssdk.services.sqs.model.QueueAttributeName;
import software.amazon.awssdk.services.sqs.model.QueueDoesNotExistException;

/** Holds a deployment's queues to {@link QueueSpec}. */
public final class QueueChecks {
  private final SqsClient sqs;
  private final String deployment;

  public QueueChecks(SqsClient sqs, String deployment) {
    this.sqs = sqs;
    this.deployment = deployment;
  }

  public List<Finding> run() {
    List<Finding> findings = new ArrayList<>();
    try {
      Stream.of(QueueSpec.values()).map(this::check).forEach(findings::addAll);
    } catch (SdkException e) {
      findings.add(
          Finding.unchecked(
              Finding.Grade.FAIL, "queues", "sqs:GetQueueUrl and sqs:GetQueueAttributes", e));
    }
    return findings;
  }

  private List<Finding> check(QueueSpec spec) {
    String name = spec.queueName(deployment);
    String subject = "queue " + name;
    Map<QueueAttributeName, String> attributes;
    try {
      String url = sqs.getQueueUrl(r -> r.queueName(name)).queueUrl();
      attributes =
          sqs.getQueueAttributes(r -> r.queueUrl(url).attributeNames(QueueAttributeName.ALL))
              .attributes();
    } catch (QueueDoesNotExistException e) {
      return List.of(Finding.missing(subject));
    }
    List<Finding> findings = new ArrayList<>();
    faults(spec, attributes)
        .forEach(
            (attribute, fault) ->
                findings.add(
                    Finding.fail(
                        subject,
                        attribute + " " + fault,
                        "Set it with aws sqs set-queue-attributes.")));
    long waiting = number(attributes, QueueAttributeName.APPROXIMATE_NUMBER_OF_MESSAGES);
    if (spec.consumer().isEmpty() && waiting > 0) {
      findings.add(
          Finding.warn(subject, "dead letters waiting: " + waiting, "See docs/runbook.md."));
    }
    return findings.isEmpty()
        ? List.of(Finding.ok(subject, "as specified, " + waiting + " waiting"))
        : findings;
  }

  /** A deployment does not undo a change made by hand, so each fault names the value to set. */
  private Map<QueueAttributeName, String> faults(
      QueueSpec spec, Map<QueueAttributeName, String> attributes) {
    Map<QueueAttributeName, String> faults = new EnumMap<>(QueueAttributeName.class);
    Map.of(
            QueueAttributeName.VISIBILITY_TIMEOUT, spec.visibilityTimeout().toSeconds(),
            QueueAttributeName.MESSAGE_RETENTION_PERIOD, QueueSpec.RETENTION.toSeconds(),
            QueueAttributeName.DELAY_SECONDS, 0L)
        .forEach(
            (attribute, wanted) -> {
              // An emulator may leave out what it does not implement; SQS reports all three.
              if (attributes.containsKey(attribute) && number(attributes, attribute) != wanted) {
                faults.put(
                    attribute, "is " + attributes.get(attribute) + " and should be " + wanted);
              }
            });
    spec.deadLetterQueue()
        .map(dead -> dead.queueName(deployment))
        .filter(
            dead ->
                !redrives(attributes.getOrDefault(QueueAttributeName.REDRIVE_POLICY, "{}"), dead))
        .ifPresent(
            dead ->
                faults.put(
                    QueueAttributeName.REDRIVE_POLICY,
                    "should name "
                        + dead
                        + " with a maxReceiveCount of "
                        + QueueSpec.MAX_RECEIVE_COUNT));
    return faults;
  }

  private static boolean redrives(String policy, String deadLetterQueue) {
    try {
      JsonNode json = new ObjectMapper().readTree(policy);
      return json.path("deadLetterTargetArn").asText().endsWith(":" + deadLetterQueue)
          && json.path("maxReceiveCount").asInt() == QueueSpec.MAX_RECEIVE_COUNT;
    } catch (JsonProcessingException e) {
      return false;
    }
  }

  private static long number(Map<QueueAttributeName, String> attributes, QueueAttributeName name) {
    return Long.parseLong(attributes.getOrDefault(name, "0"));
  }
}
