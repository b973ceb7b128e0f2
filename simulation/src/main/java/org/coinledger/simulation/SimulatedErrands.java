package org.coinledger.simulation;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.coinledger.errands.Errand;
import org.coinledger.errands.ErrandQueue;
import org.coinledger.time.Millis;

/** The notifier's queue, which loses, holds up and repeats errands. */
final class SimulatedErrands implements ErrandQueue {
  private final World world;
  private final Scheduler scheduler;
  private final Deque<Errand> due = new ArrayDeque<>();

  SimulatedErrands(World world, Scheduler scheduler) {
    this.world = world;
    this.scheduler = scheduler;
  }

  @Override
  public void send(List<Errand> errands) {
    scheduler.gap();
    if (world.strikes(Fault.FAILED_SEND)) {
      throw new InjectedException(Fault.FAILED_SEND);
    }
    for (Errand errand : errands) {
      if (!world.strikes(Fault.LOST_ERRAND)) {
        arrive(errand, world.strikes(Fault.LATE_DELIVERY) ? world.chance().upTo(Millis.MINUTE) : 0);
      }
      if (world.strikes(Fault.DUPLICATE_DELIVERY)) {
        arrive(errand, world.chance().upTo(10 * Millis.MINUTE));
      }
    }
  }

  Optional<Errand> receive() {
    return Optional.ofNullable(due.poll());
  }

  private void arrive(Errand errand, long lateMs) {
    world.time().after(errand.delayMs() + lateMs, () -> due.add(errand));
  }
}
