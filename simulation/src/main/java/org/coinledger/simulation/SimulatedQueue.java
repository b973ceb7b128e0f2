package org.coinledger.simulation;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.coinledger.aws.QueueSpec;
import org.coinledger.operations.Lane;
import org.coinledger.operations.Operation;
import org.coinledger.operations.TxId;
import org.coinledger.queue.Message;
import org.coinledger.queue.OperationQueue;
import org.coinledger.queue.Verdict;
import org.coinledger.time.Deadline;
import org.coinledger.time.Millis;

/** The queue port on two FIFO queues and their dead-letter queue. */
final class SimulatedQueue implements OperationQueue {
  private final World world;
  private final Scheduler scheduler;
  private final Map<Lane, FifoQueue> lanes = new EnumMap<>(Lane.class);
  private final Deque<TxId> deadLetters = new ArrayDeque<>();
  private Function<Operation, Verdict> shortcut = unrecorded -> new Verdict.Skipped();

  SimulatedQueue(World world, Scheduler scheduler) {
    this.world = world;
    this.scheduler = scheduler;
    // The short timeouts let a message come back while its consumer is still at work.
    long visibilityMs =
        world
            .chance()
            .of(
                List.of(
                    100L, 3 * Millis.SECOND, QueueSpec.PAYMENTS.visibilityTimeout().toMillis()));
    for (Lane lane : Lane.values()) {
      lanes.put(lane, new FifoQueue(world, visibilityMs, deadLetters::add));
    }
  }

  FifoQueue lane(Lane lane) {
    return requireNonNull(lanes.get(lane));
  }

  /** Makes it record and settle in one commit, as the standalone queue does. */
  void settleAtOnceBy(Function<Operation, Verdict> consumer) {
    shortcut = consumer;
  }

  @Override
  public void send(List<Message> messages) {
    scheduler.gap();
    boolean fails = world.strikes(Fault.FAILED_SEND);
    int taken = fails ? world.chance().below(messages.size() + 1) : messages.size();
    messages.subList(0, taken).forEach(message -> lane(message.lane()).send(message));
    scheduler.gap();
    if (fails) {
      throw new InjectedException(Fault.FAILED_SEND);
    }
  }

  @Override
  public int backlog(Lane lane) {
    return lane(lane).size();
  }

  @Override
  public boolean isRemote() {
    return true;
  }

  @Override
  public void probe() {
    scheduler.gap();
  }

  @Override
  public CompletableFuture<Verdict> settleAtOnce(Operation unrecorded) {
    return CompletableFuture.completedFuture(shortcut.apply(unrecorded));
  }

  @Override
  public void drainDeadLetters(Deadline deadline, DeadLetterSink sink) {
    while (!deadLetters.isEmpty() && !deadline.passed()) {
      TxId id = deadLetters.element();
      sink.undelivered(id);
      scheduler.gap();
      deadLetters.remove(id);
    }
  }
}
