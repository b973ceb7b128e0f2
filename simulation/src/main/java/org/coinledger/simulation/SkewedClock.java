package org.coinledger.simulation;

import java.util.function.Supplier;
import org.coinledger.simulation.model.Span;
import org.coinledger.time.Clock;

/** One process's clock. */
final class SkewedClock implements Clock {
  private final World world;
  private final Scheduler scheduler;
  private final Supplier<ClockJump> everyones;
  private ClockJump own = ClockJump.NONE;
  private long skewMs;

  SkewedClock(World world, Scheduler scheduler, Supplier<ClockJump> everyones) {
    this.everyones = everyones;
    this.world = world;
    this.scheduler = scheduler;
  }

  void jump(ClockJump jump) {
    own = jump;
  }

  void perhapsDrift() {
    if (world.strikes(Fault.CLOCK_SKEW)) {
      skewMs = world.chance().between(-Span.MAX_SKEW_MS, Span.MAX_SKEW_MS);
    }
  }

  @Override
  public long nowMs() {
    long errorMs = own.errorMs(world);
    if (errorMs == 0) {
      errorMs = everyones.get().errorMs(world);
    }
    if (errorMs != 0) {
      scheduler.current().sawJump(errorMs);
    }
    return world.nowMs() + skewMs + errorMs;
  }

  @Override
  public long monotonicMs() {
    return world.nowMs();
  }

  @Override
  public void sleepMs(long ms) {
    scheduler.sleep(ms, () -> false);
  }
}
