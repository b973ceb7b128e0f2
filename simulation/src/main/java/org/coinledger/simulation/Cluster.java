package org.coinledger.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.coinledger.bank.Bank;
import org.coinledger.bank.Pace;
import org.coinledger.bank.Ports;
import org.coinledger.http.Api;
import org.coinledger.http.ApiSettings;
import org.coinledger.limits.LocalRateLimiter;
import org.coinledger.metrics.Metrics;
import org.coinledger.notifications.Outlets;
import org.coinledger.queue.Wakeups;
import org.coinledger.routes.RouteTable;
import org.coinledger.settings.Environment;
import org.coinledger.simulation.model.Visit;
import org.coinledger.store.Store;
import org.coinledger.time.Millis;
import org.jspecify.annotations.Nullable;

/** The processes of an episode. Like a Lambda, each runs one invocation at a time. */
final class Cluster {
  static final String ADMIN_TOKEN = "simulated-admin-token";
  static final String MASTER_KEY = "simulated-master-key";

  private final World world;
  private final Scheduler scheduler;
  private final Store store;
  private final SimulatedQueue queue;
  private final Environment environment;
  private final @Nullable Wakeups cache;
  private final Outlets outlets;
  private final List<Node> idle = new ArrayList<>();
  private ClockJump everyones = ClockJump.NONE;

  /** One process: the real bank and its API, with nothing but the ports replaced. */
  record Node(Bank bank, Api api, SkewedClock clock) {}

  Cluster(
      World world,
      Scheduler scheduler,
      Store store,
      SimulatedQueue queue,
      SimulatedErrands errands,
      Environment environment) {
    this.world = world;
    this.scheduler = scheduler;
    this.store = store;
    this.queue = queue;
    this.environment = environment;
    outlets =
        new Outlets(
            errands,
            Outlets.NONE.sockets(),
            new SimulatedReceivers(world, scheduler),
            Outlets.NONE.mail());
    cache = world.chance().oneIn(2) ? new SimulatedCache(world, scheduler) : null;
  }

  /** Empty if the process crashed. All that it had in memory is then gone. */
  <T> Optional<T> invoke(Visit visit, Function<Node, T> work) {
    Node node = idle.isEmpty() ? start() : idle.remove(world.chance().below(idle.size()));
    node.clock().perhapsDrift();
    if (world.strikes(Fault.CLOCK_JUMP)) {
      if (world.chance().oneIn(2)) {
        jumpAllClocks();
      } else {
        node.clock().jump(ClockJump.draw(world));
      }
    }
    Optional<T> result = scheduler.invoke(visit, () -> work.apply(node));
    if (result.isPresent()) {
      idle.add(node);
    }
    return result;
  }

  void jumpAllClocks() {
    everyones = ClockJump.draw(world);
  }

  private Node start() {
    SkewedClock clock = new SkewedClock(world, scheduler, () -> everyones);
    Ports ports =
        new Ports(
            store,
            queue,
            cache == null ? Wakeups.none(clock) : cache,
            new LocalRateLimiter(clock),
            Metrics.NONE,
            clock,
            world.chance().fork(),
            () -> MASTER_KEY,
            new Pace(Millis.SECOND, 2 * StaleIndexes.MAX_LAG_MS),
            outlets);
    Bank bank = Bank.on(ports, environment);
    return new Node(
        bank,
        RouteTable.api(bank, ApiSettings.from(environment, () -> ADMIN_TOKEN), List.of()),
        clock);
  }
}
