package org.coinledger.awslocal;

import com.amazonaws.services.lambda.runtime.events.SQSBatchResponse;
import com.amazonaws.services.lambda.runtime.events.SQSEvent;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.Semaphore;
import java.util.function.Function;
import org.coinledger.time.Clock;
import org.coinledger.time.Threads;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import software.amazon.awssdk.services.sqs.SqsClient;
import software.amazon.awssdk.services.sqs.model.DeleteMessageBatchRequestEntry;
import software.amazon.awssdk.services.sqs.model.Message;
import software.amazon.awssdk.services.sqs.model.MessageSystemAttributeName;

/**
 * Does what Lambda's event source mapping does: polls a queue, calls, and deletes what succeeded.
 */
final class EventSource implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(EventSource.class);
  private static final int POLL_SECONDS = 1;

  private final SqsClient sqs;
  private final String url;
  private final int batchSize;
  private final Function<SQSEvent, SQSBatchResponse> function;
  private final ExecutorService workers = Executors.newCachedThreadPool(Threads.daemons("lambda"));
  private final Semaphore idleWorkers;

  EventSource(
      SqsClient sqs,
      String url,
      int batchSize,
      int concurrency,
      Function<SQSEvent, SQSBatchResponse> function) {
    this.sqs = sqs;
    this.batchSize = batchSize;
    this.url = url;
    this.function = function;
    idleWorkers = new Semaphore(concurrency);
    Threads.daemons("event-source").newThread(this::poll).start();
  }

  /** Waits for the calls under way. What a last poll still brings is handed back to the queue. */
  @Override
  public void close() {
    Threads.stop(workers);
  }

  private void poll() {
    while (!workers.isShutdown()) {
      idleWorkers.acquireUninterruptibly();
      List<Message> messages = receive();
      try {
        workers.execute(() -> deliver(messages));
      } catch (RejectedExecutionException closed) {
        messages.forEach(
            m ->
                sqs.changeMessageVisibility(
                    r -> r.queueUrl(url).receiptHandle(m.receiptHandle()).visibilityTimeout(0)));
      }
    }
  }

  private List<Message> receive() {
    try {
      return sqs.receiveMessage(
              r ->
                  r.queueUrl(url)
                      .maxNumberOfMessages(batchSize)
                      .waitTimeSeconds(POLL_SECONDS)
                      .messageSystemAttributeNames(MessageSystemAttributeName.ALL))
          .messages();
    } catch (RuntimeException e) {
      if (!workers.isShutdown()) {
        LOG.warn("Polling SQS failed", e);
        Clock.SYSTEM.sleepMs(200);
      }
      return List.of();
    }
  }

  private void deliver(List<Message> messages) {
    try {
      if (!messages.isEmpty()) {
        SQSEvent event = new SQSEvent();
        event.setRecords(messages.stream().map(this::toRecord).toList());
        deleteSucceeded(messages, function.apply(event));
      }
    } catch (RuntimeException e) {
      LOG.warn("A batch failed as a whole; SQS will deliver it again", e);
    } finally {
      idleWorkers.release();
    }
  }

  private void deleteSucceeded(List<Message> messages, SQSBatchResponse response) {
    List<String> failed =
        response.getBatchItemFailures().stream()
            .map(SQSBatchResponse.BatchItemFailure::getItemIdentifier)
            .toList();
    List<DeleteMessageBatchRequestEntry> done =
        messages.stream()
            .filter(message -> !failed.contains(message.messageId()))
            .map(
                m ->
                    DeleteMessageBatchRequestEntry.builder()
                        .id(m.messageId())
                        .receiptHandle(m.receiptHandle())
                        .build())
            .toList();
    if (!done.isEmpty()) {
      sqs.deleteMessageBatch(r -> r.queueUrl(url).entries(done));
    }
  }

  private SQSEvent.SQSMessage toRecord(Message message) {
    SQSEvent.SQSMessage record = new SQSEvent.SQSMessage();
    record.setMessageId(message.messageId());
    record.setReceiptHandle(message.receiptHandle());
    record.setBody(message.body());
    record.setAttributes(message.attributesAsStrings());
    record.setEventSource("aws:sqs");
    record.setEventSourceArn(
        "arn:aws:sqs:us-east-1:000000000000:" + url.substring(url.lastIndexOf('/') + 1));
    return record;
  }
}
