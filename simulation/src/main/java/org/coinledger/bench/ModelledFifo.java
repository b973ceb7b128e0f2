package org.coinledger.bench;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.LongAdder;
import org.coinledger.operations.Lane;
import org.coinledger.queue.Job;
import org.coinledger.queue.Message;
import org.coinledger.queue.OperationQueue;
import org.coinledger.queue.QueueConsumer;
import org.coinledger.queue.Verdict;
import org.coinledger.time.Clock;
import org.coinledger.time.Deadline;
import org.coinledger.time.Millis;

/**
 * SQS FIFO's grouping, modelled: a batch favours one group, and a group has one batch in flight
 * from its delivery until it is deleted.
 */
final class ModelledFifo implements OperationQueue {
  private final Map<String, Deque<Job>> groups = new LinkedHashMap<>();
  private final Set<String> inFlight = new HashSet<>();
  private final Latency latency;
  private int size;
  private boolean closed;

  ModelledFifo(Latency latency) {
    this.latency = latency;
  }

  @Override
  public void send(List<Message> messages) {
    latency.pass(Latency.SEND_MS);
    add(messages);
  }

  @Override
  public boolean isRemote() {
    return true;
  }

  @Override
  public synchronized int backlog(Lane lane) {
    return size;
  }

  @Override
  public void probe() {}

  synchronized void close() {
    closed = true;
    notifyAll();
  }

  /** Feeds a consumer with batches until the queue is closed. */
  void feed(QueueConsumer consumer, int batchSize, LongAdder settled) {
    try {
      for (List<Job> batch = take(batchSize); !batch.isEmpty(); batch = take(batchSize)) {
        latency.pass(Latency.DELIVERY_MS);
        List<Verdict> verdicts =
            consumer.consume(batch, Deadline.after(Clock.SYSTEM, 15 * Millis.SECOND));
        settled.add(verdicts.stream().filter(Verdict.Settled.class::isInstance).count());
        latency.pass(Latency.DELETE_MS);
        finish(batch, verdicts);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private synchronized void add(List<Message> messages) {
    for (Message message : messages) {
      groups.computeIfAbsent(message.group(), group -> new ArrayDeque<>()).add(message.job());
    }
    size += messages.size();
    notifyAll();
  }

  private synchronized List<Job> take(int max) throws InterruptedException {
    List<Job> batch = new ArrayList<>();
    while (!closed && fill(batch, max).isEmpty()) {
      wait();
    }
    size -= batch.size();
    return batch;
  }

  private List<Job> fill(List<Job> batch, int max) {
    Iterator<Map.Entry<String, Deque<Job>>> rest = groups.entrySet().iterator();
    while (batch.size() < max && rest.hasNext()) {
      Map.Entry<String, Deque<Job>> group = rest.next();
      if (inFlight.add(group.getKey())) {
        while (batch.size() < max && !group.getValue().isEmpty()) {
          batch.add(group.getValue().remove());
        }
        if (group.getValue().isEmpty()) {
          rest.remove();
        }
      }
    }
    return batch;
  }

  private synchronized void finish(List<Job> batch, List<Verdict> verdicts) {
    for (int i = batch.size() - 1; i >= 0; i--) {
      Job job = batch.get(i);
      inFlight.remove(job.group());
      if (verdicts.get(i) instanceof Verdict.Failed) {
        groups.computeIfAbsent(job.group(), group -> new ArrayDeque<>()).addFirst(job);
        size++;
      }
    }
    notifyAll();
  }
}
