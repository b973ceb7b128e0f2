package org.coinledger.testing;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import software.amazon.awssdk.core.SdkRequest;
import software.amazon.awssdk.core.interceptor.Context;
import software.amazon.awssdk.core.interceptor.ExecutionAttributes;
import software.amazon.awssdk.core.interceptor.ExecutionInterceptor;
import software.amazon.awssdk.services.sqs.model.ChangeMessageVisibilityRequest;
import software.amazon.awssdk.services.sqs.model.GetQueueAttributesRequest;
import software.amazon.awssdk.services.sqs.model.ReceiveMessageRequest;
import software.amazon.awssdk.services.sqs.model.ReceiveMessageResponse;

/**
 * Keeps every SDK client clear of what moto does wrong, and does nothing without moto. The SDK
 * finds it through the resource execution.interceptors.
 */
public final class MotoWorkarounds implements ExecutionInterceptor {
  private static final boolean ON = System.getProperty(Moto.TEMPLATE) != null;

  /** moto undoes a transaction by putting back a copy of the table, so none may overlap another. */
  private static final ReentrantLock TURN = new ReentrantLock(true);

  /** By a queue's URL, the calls since its last poll that may have freed a message. */
  private static final Map<String, Semaphore> CHANGES = new ConcurrentHashMap<>();

  @Override
  public SdkRequest modifyRequest(Context.ModifyRequest call, ExecutionAttributes attributes) {
    if (!ON) {
      return call.request();
    }
    SdkRequest request = call.request();
    if (request instanceof ReceiveMessageRequest poll && poll.waitTimeSeconds() != null) {
      // moto's long poll spins while a group is blocked, and misses its release.
      awaitChange(poll);
      request = poll.toBuilder().waitTimeSeconds(0).build();
    } else if (request instanceof ChangeMessageVisibilityRequest change) {
      // Of a group's messages that time out together, moto hands out the last one first.
      request = change.toBuilder().visibilityTimeout(0).build();
    }
    TURN.lock();
    return request;
  }

  @Override
  public void afterExecution(Context.AfterExecution call, ExecutionAttributes attributes) {
    endTurn();
    boolean changedNothing =
        call.request() instanceof GetQueueAttributesRequest
            || (call.response() instanceof ReceiveMessageResponse poll
                && poll.messages().isEmpty());
    if (ON && !changedNothing) {
      call.request()
          .getValueForField("QueueUrl", String.class)
          .ifPresent(url -> changesOf(url).release());
    }
  }

  @Override
  public void onExecutionFailure(Context.FailedExecution call, ExecutionAttributes attributes) {
    endTurn();
  }

  private static void awaitChange(ReceiveMessageRequest poll) {
    Semaphore changes = changesOf(poll.queueUrl());
    try {
      if (changes.tryAcquire(poll.waitTimeSeconds(), TimeUnit.SECONDS)) {
        changes.drainPermits();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private static Semaphore changesOf(String queueUrl) {
    return CHANGES.computeIfAbsent(queueUrl, url -> new Semaphore(0));
  }

  private static void endTurn() {
    if (TURN.isHeldByCurrentThread()) {
      TURN.unlock();
    }
  }
}
