package org.coinledger.simulation;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.coinledger.simulation.model.Visit;
import org.coinledger.time.Millis;
import org.jspecify.annotations.Nullable;

/**
 * Interleaves processes on one thread. When one calls a port or sleeps, others may run whole
 * invocations inside that call, and are interrupted in the same way. So any step can be overtaken
 * by anything, at no cost in thread switches and in an order that the seed decides.
 */
final class Scheduler {
  /** How many invocations can be under way. The last is kept for a consumer. */
  static final int PROCESSES = 5;

  /** About a Lambda's timeout: after it, nothing new starts inside an invocation. */
  private static final long MAX_STALL_MS = 20 * Millis.SECOND;

  private final World world;
  private final int interruptionOdds;
  private final Deque<Visit> running = new ArrayDeque<>();
  private Runnable anyone = () -> {};
  private Runnable consumer = () -> {};
  private @Nullable Runnable rival;
  private int commitsBeforeRival;

  Scheduler(World world) {
    this.world = world;
    interruptionOdds = world.chance().of(List.of(8, 20, 60));
  }

  /** Names who may act inside a call. */
  void cast(Runnable anyone, Runnable consumer) {
    this.anyone = anyone;
    this.consumer = consumer;
  }

  /** Empty if the process crashed. */
  <T> Optional<T> invoke(Visit visit, Supplier<T> work) {
    running.push(visit);
    try {
      return Optional.of(work.get());
    } catch (Crash e) {
      return Optional.empty();
    } finally {
      running.pop();
    }
  }

  Visit current() {
    return running.element();
  }

  int depth() {
    return running.size();
  }

  /** Comes before and after each call to a port: time passes, others act, the caller may die. */
  void gap() {
    world.time().pass(1);
    if (!world.weather().isCalm() && world.chance().oneIn(interruptionOdds)) {
      interrupt(!world.chance().oneIn(3));
    }
    if (world.strikes(Fault.CRASH)) {
      throw new Crash();
    }
  }

  /**
   * Has a rival act just before the next commit, or the one after, which has done its reads by
   * then.
   */
  void ambush(Runnable next) {
    rival = next;
    commitsBeforeRival = world.chance().below(2);
  }

  void beforeCommit() {
    Runnable next = rival;
    if (next != null && commitsBeforeRival-- == 0) {
      rival = null;
      if (admitsAnyone()) {
        next.run();
      }
    }
  }

  void sleep(long ms, BooleanSupplier woken) {
    long endMs = world.nowMs() + ms;
    for (int turn = 0; turn < 3 && world.nowMs() < endMs; turn++) {
      interrupt(world.chance().oneIn(12));
      if (woken.getAsBoolean()) {
        return;
      }
    }
    world.time().pass(endMs - world.nowMs());
  }

  private void interrupt(boolean byAnyone) {
    if (byAnyone && admitsAnyone()) {
      anyone.run();
    } else if (isInTime() && depth() < PROCESSES) {
      consumer.run();
    }
  }

  private boolean admitsAnyone() {
    return isInTime() && depth() < PROCESSES - 1 && !world.weather().isCalm();
  }

  private boolean isInTime() {
    return world.nowMs() - running.getLast().startMs() < MAX_STALL_MS;
  }

  /** An error, so that no handler in the dying process gets to run. */
  private static final class Crash extends Error {
    private static final long serialVersionUID = 1;

    Crash() {
      super("crash", null, false, false);
    }
  }
}
