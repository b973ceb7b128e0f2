package org.coinledger.aws;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.coinledger.operations.Lane;
import org.coinledger.queue.Message;
import org.coinledger.queue.OperationQueue;
import org.coinledger.settings.Environment;
import org.coinledger.time.Clock;
import org.coinledger.time.Deadline;
import org.coinledger.time.Millis;
import org.coinledger.time.Recent;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import software.amazon.awssdk.core.exception.SdkException;
import software.amazon.awssdk.services.sqs.SqsClient;
import software.amazon.awssdk.services.sqs.model.BatchResultErrorEntry;
import software.amazon.awssdk.services.sqs.model.QueueAttributeName;
import software.amazon.awssdk.services.sqs.model.SendMessageBatchRequest;
import software.amazon.awssdk.services.sqs.model.SendMessageBatchRequestEntry;

/** The queue port on SQS FIFO, with one queue per lane. */
public final class SqsOperationQueue implements OperationQueue {
  private static final Logger LOG = LoggerFactory.getLogger(SqsOperationQueue.class);
  private static final int MAX_SEND_ROUNDS = 3;

  private final SqsClient client;
  private final Environment environment;
  private final Map<Lane, Recent<Integer>> backlogs = new EnumMap<>(Lane.class);

  public SqsOperationQueue(SqsClient client, Environment environment) {
    this.client = client;
    this.environment = environment;
    for (Lane lane : Lane.values()) {
      backlogs.put(lane, new Recent<>(Clock.SYSTEM, Millis.SECOND, () -> lengthOrZero(lane)));
    }
  }

  @Override
  public void send(List<Message> messages) {
    for (Lane lane : Lane.values()) {
      List<Message> ofLane = messages.stream().filter(message -> message.lane() == lane).toList();
      for (int from = 0; from < ofLane.size(); from += QueueSpec.BATCH_SIZE) {
        sendBatch(lane, ofLane.subList(from, Math.min(ofLane.size(), from + QueueSpec.BATCH_SIZE)));
      }
    }
  }

  @Override
  public int backlog(Lane lane) {
    return requireNonNull(backlogs.get(lane)).get();
  }

  @Override
  public boolean isRemote() {
    return true;
  }

  @Override
  public void probe() {
    length(Lane.INTERACTIVE);
  }

  @Override
  public void drainDeadLetters(Deadline deadline, DeadLetterSink sink) {
    String url = url(QueueSpec.DEAD_LETTERS);
    while (!deadline.passed()) {
      var messages =
          client
              .receiveMessage(r -> r.queueUrl(url).maxNumberOfMessages(QueueSpec.BATCH_SIZE))
              .messages();
      if (messages.isEmpty()) {
        return;
      }
      for (var message : messages) {
        MessageBody.parse(message.body())
            .ifPresentOrElse(
                sink::undelivered, () -> sink.unreadable(message.messageId(), message.body()));
        client.deleteMessage(r -> r.queueUrl(url).receiptHandle(message.receiptHandle()));
      }
    }
  }

  /** Brings a failed message back early. It would otherwise block its group for minutes. */
  public void redeliverIn(String queueArn, String receiptHandle, int seconds) {
    String name = queueArn.substring(queueArn.lastIndexOf(':') + 1);
    String bulkUrl = url(QueueSpec.BULK);
    String url = bulkUrl.endsWith("/" + name) ? bulkUrl : url(QueueSpec.PAYMENTS);
    try {
      client.changeMessageVisibility(
          r -> r.queueUrl(url).receiptHandle(receiptHandle).visibilityTimeout(seconds));
    } catch (SdkException e) {
      LOG.warn("A failed message stays hidden for the full visibility timeout: {}", e.toString());
    }
  }

  private void sendBatch(Lane lane, List<Message> messages) {
    List<SendMessageBatchRequestEntry> rest =
        IntStream.range(0, messages.size()).mapToObj(i -> entry(i, messages.get(i))).toList();
    // A reply of 200 can still carry failed entries.
    for (int round = 0; !rest.isEmpty(); round++) {
      if (round == MAX_SEND_ROUNDS) {
        throw new IllegalStateException("SQS refused " + rest.size() + " messages");
      }
      SendMessageBatchRequest request =
          SendMessageBatchRequest.builder().queueUrl(url(QueueSpec.of(lane))).entries(rest).build();
      List<String> failed =
          client.sendMessageBatch(request).failed().stream()
              .map(BatchResultErrorEntry::id)
              .toList();
      rest = rest.stream().filter(entry -> failed.contains(entry.id())).toList();
    }
  }

  private static SendMessageBatchRequestEntry entry(int index, Message message) {
    return SendMessageBatchRequestEntry.builder()
        .id(Integer.toString(index))
        .messageBody(MessageBody.of(message))
        .messageGroupId(message.group())
        .messageDeduplicationId(message.deduplicationId())
        .build();
  }

  private int lengthOrZero(Lane lane) {
    try {
      return length(lane);
    } catch (SdkException e) {
      LOG.warn("The backlog is unknown, so it limits nothing: {}", e.toString());
      return 0;
    }
  }

  private int length(Lane lane) {
    QueueAttributeName waiting = QueueAttributeName.APPROXIMATE_NUMBER_OF_MESSAGES;
    return Integer.parseInt(
        client
            .getQueueAttributes(r -> r.queueUrl(url(QueueSpec.of(lane))).attributeNames(waiting))
            .attributes()
            .getOrDefault(waiting, "0"));
  }

  private String url(QueueSpec queue) {
    return environment.required(queue.variable());
  }
}
