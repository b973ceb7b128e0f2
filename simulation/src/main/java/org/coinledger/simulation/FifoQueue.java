package org.coinledger.simulation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.coinledger.aws.QueueSpec;
import org.coinledger.operations.TxId;
import org.coinledger.queue.Job;
import org.coinledger.queue.Message;
import org.coinledger.time.Millis;

/** One SQS FIFO queue: deduplication, order within a group, visibility timeouts and a redrive. */
final class FifoQueue {
  private static final long DEDUPLICATION_MS = 5 * Millis.MINUTE;

  private final World world;
  private final long visibilityMs;
  private final Consumer<TxId> deadLetters;
  private final Map<String, Long> acceptedAtMs = new HashMap<>();
  private final Set<Envelope> envelopes = new LinkedHashSet<>();

  /** A message in the queue. */
  static final class Envelope {
    private final Job job;
    private long hiddenUntilMs;
    private int receives;

    private Envelope(Job job) {
      this.job = job;
    }

    Job job() {
      return job;
    }
  }

  FifoQueue(World world, long visibilityMs, Consumer<TxId> deadLetters) {
    this.world = world;
    this.visibilityMs = visibilityMs;
    this.deadLetters = deadLetters;
  }

  void send(Message message) {
    Long earlierMs = acceptedAtMs.get(message.deduplicationId());
    if (earlierMs != null && world.nowMs() < earlierMs + DEDUPLICATION_MS) {
      return;
    }
    acceptedAtMs.put(message.deduplicationId(), world.nowMs());
    Envelope envelope = new Envelope(message.job());
    if (world.strikes(Fault.LATE_DELIVERY)) {
      envelope.hiddenUntilMs = world.nowMs() + world.chance().upTo(Millis.MINUTE);
    }
    envelopes.add(envelope);
    if (world.strikes(Fault.DUPLICATE_DELIVERY)) {
      // In a group of its own, so that it can race with the original.
      Envelope twin =
          new Envelope(
              new Job(message.id(), message.deduplicationId(), null, message.busyAccount()));
      world.time().after(world.chance().upTo(10 * Millis.MINUTE), () -> envelopes.add(twin));
    }
  }

  /** A hidden message holds back the rest of its group. */
  List<Envelope> receive(int max) {
    List<Envelope> batch = new ArrayList<>();
    Set<String> blocked = new HashSet<>();
    for (Iterator<Envelope> all = envelopes.iterator(); all.hasNext() && batch.size() < max; ) {
      Envelope envelope = all.next();
      if (envelope.hiddenUntilMs > world.nowMs() || blocked.contains(envelope.job.group())) {
        blocked.add(envelope.job.group());
      } else if (envelope.receives++ == QueueSpec.MAX_RECEIVE_COUNT) {
        all.remove();
        deadLetters.accept(envelope.job.id());
      } else {
        envelope.hiddenUntilMs = world.nowMs() + visibilityMs;
        batch.add(envelope);
      }
    }
    return batch;
  }

  void delete(Envelope envelope) {
    envelopes.remove(envelope);
  }

  void redeliverSoon(Envelope envelope) {
    envelope.hiddenUntilMs = world.nowMs() + envelope.receives * Millis.SECOND;
  }

  int size() {
    return envelopes.size();
  }
}
