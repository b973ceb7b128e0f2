package org.coinledger.simulation;

import java.util.List;
import java.util.Optional;
import org.coinledger.aws.QueueSpec;
import org.coinledger.errands.Errand;
import org.coinledger.operations.Lane;
import org.coinledger.operations.Operation;
import org.coinledger.queue.Job;
import org.coinledger.queue.Verdict;
import org.coinledger.simulation.model.Visit;
import org.coinledger.store.StoreException;
import org.coinledger.store.StoreUnavailableException;
import org.coinledger.time.Deadline;
import org.coinledger.time.Millis;

/** The invocations that no request starts: consumers, the notifier and the timer. */
final class Workers {
  private static final long BUDGET_MS = 25 * Millis.SECOND;

  private final World world;
  private final Scheduler scheduler;
  private final Cluster cluster;
  private final SimulatedQueue queue;
  private final SimulatedErrands errands;

  Workers(
      World world,
      Scheduler scheduler,
      Cluster cluster,
      SimulatedQueue queue,
      SimulatedErrands errands) {
    this.errands = errands;
    this.world = world;
    this.scheduler = scheduler;
    this.cluster = cluster;
    this.queue = queue;
  }

  /** Returns whether there was a message to deliver. */
  boolean consume() {
    return world.chance().oneIn(3)
        ? consume(Lane.BULK) || consume(Lane.INTERACTIVE)
        : consume(Lane.INTERACTIVE) || consume(Lane.BULK);
  }

  /** Returns whether there was an errand to run. */
  boolean runErrand() {
    Optional<Errand> next = errands.receive();
    next.ifPresent(
        errand -> {
          world.journal().note(world.nowMs(), "notifier:", errand.task().name(), errand.ids());
          cluster.invoke(Visit.plain(world.nowMs()), node -> run(node, errand));
        });
    return next.isPresent();
  }

  void tick() {
    world.journal().note(world.nowMs(), "timer");
    cluster.invoke(Visit.plain(world.nowMs()), node -> node.bank().timer().tick(BUDGET_MS));
  }

  /** The consumer runs within the caller's visit, because it records the caller's operation. */
  Verdict settleAtOnce(Operation unrecorded) {
    return cluster
        .invoke(
            scheduler.current(), node -> consume(node, List.of(Job.unrecorded(unrecorded))).get(0))
        .orElseGet(
            () -> new Verdict.Failed(new StoreUnavailableException("The consumer died", null)));
  }

  private boolean consume(Lane lane) {
    FifoQueue fifo = queue.lane(lane);
    List<FifoQueue.Envelope> batch = fifo.receive(QueueSpec.BATCH_SIZE);
    if (batch.isEmpty()) {
      return false;
    }
    List<Job> jobs = batch.stream().map(FifoQueue.Envelope::job).toList();
    world
        .journal()
        .note(world.nowMs(), "consumer:", jobs.stream().map(job -> job.id().value()).toList());
    cluster
        .invoke(Visit.consuming(world.nowMs()), node -> consume(node, jobs))
        .ifPresent(verdicts -> acknowledge(fifo, batch, verdicts));
    return true;
  }

  private static List<Verdict> consume(Cluster.Node node, List<Job> jobs) {
    return node.bank().pipeline().consumer().consume(jobs, Deadline.after(node.clock(), BUDGET_MS));
  }

  /** An errand that fails is dropped, and left to the timer. */
  private static boolean run(Cluster.Node node, Errand errand) {
    try {
      node.bank().notifications().notifier().run(errand);
      return true;
    } catch (StoreException e) {
      return false;
    }
  }

  private static void acknowledge(
      FifoQueue fifo, List<FifoQueue.Envelope> batch, List<Verdict> verdicts) {
    for (int i = 0; i < batch.size(); i++) {
      if (verdicts.get(i) instanceof Verdict.Failed) {
        fifo.redeliverSoon(batch.get(i));
      } else {
        fifo.delete(batch.get(i));
      }
    }
  }
}
