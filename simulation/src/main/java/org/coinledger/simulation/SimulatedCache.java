package org.coinledger.simulation;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.coinledger.operations.TxId;
import org.coinledger.queue.Wakeups;

/** The wake-up port, on a cache that drops some of them. */
final class SimulatedCache implements Wakeups {
  private final World world;
  private final Scheduler scheduler;
  private final Set<TxId> woken = new HashSet<>();

  SimulatedCache(World world, Scheduler scheduler) {
    this.world = world;
    this.scheduler = scheduler;
  }

  @Override
  public void wake(List<TxId> ids) {
    if (!world.strikes(Fault.LOST_WAKEUP)) {
      woken.addAll(ids);
    }
  }

  @Override
  public void await(TxId id, long maxMs) {
    scheduler.sleep(maxMs, () -> woken.remove(id));
  }

  @Override
  public Health health() {
    return Health.UP;
  }
}
