package org.coinledger.functions;

import com.amazonaws.services.lambda.runtime.Context;
import com.amazonaws.services.lambda.runtime.RequestHandler;
import com.amazonaws.services.lambda.runtime.events.SQSBatchResponse;
import com.amazonaws.services.lambda.runtime.events.SQSEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.coinledger.aws.MessageBody;
import org.coinledger.queue.Job;
import org.coinledger.queue.Verdict;
import org.coinledger.store.StoreException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Settles a batch from SQS, and reports each failed message with the later ones of its group. */
public final class ConsumerHandler implements RequestHandler<SQSEvent, SQSBatchResponse> {
  private static final Logger LOG = LoggerFactory.getLogger(ConsumerHandler.class);

  private final Services services;

  public ConsumerHandler() {
    this(Services.fromEnvironment());
  }

  public ConsumerHandler(Services services) {
    this.services = services;
  }

  @Override
  public SQSBatchResponse handleRequest(SQSEvent event, Context context) {
    return services.invoke(context.getAwsRequestId(), () -> consume(event, context));
  }

  private SQSBatchResponse consume(SQSEvent event, Context context) {
    List<SQSEvent.SQSMessage> readable = new ArrayList<>();
    List<Job> jobs = new ArrayList<>();
    for (SQSEvent.SQSMessage message : event.getRecords()) {
      String group = message.getAttributes().getOrDefault("MessageGroupId", "");
      Optional<Job> job = MessageBody.job(message.getBody(), group);
      if (job.isPresent()) {
        readable.add(message);
        jobs.add(job.get());
      } else {
        keepUnreadable(message);
      }
    }
    List<Verdict> verdicts =
        services.bank().pipeline().consumer().consume(jobs, services.deadline(context));
    List<SQSBatchResponse.BatchItemFailure> failures = new ArrayList<>();
    for (int i = 0; i < verdicts.size(); i++) {
      if (verdicts.get(i) instanceof Verdict.Failed) {
        failures.add(new SQSBatchResponse.BatchItemFailure(readable.get(i).getMessageId()));
        hasten(readable.get(i));
      }
    }
    return new SQSBatchResponse(failures);
  }

  /** Delivering it again would not help, and would block its group. It holds no money. */
  private void keepUnreadable(SQSEvent.SQSMessage message) {
    try {
      services
          .bank()
          .pipeline()
          .deadLetters()
          .unreadable(message.getMessageId(), message.getBody());
    } catch (StoreException e) {
      LOG.error("An unreadable message could not be kept", e);
    }
  }

  private void hasten(SQSEvent.SQSMessage message) {
    int receives =
        Integer.parseInt(message.getAttributes().getOrDefault("ApproximateReceiveCount", "1"));
    int seconds = 1 << Math.min(receives - 1, 5);
    services
        .adapters()
        .queue()
        .redeliverIn(message.getEventSourceArn(), message.getReceiptHandle(), seconds);
  }
}
