package org.coinledger.simulation;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.coinledger.settings.Environment;
import org.coinledger.simulation.model.Action;
import org.coinledger.simulation.model.Balances;
import org.coinledger.simulation.model.Guarantee;
import org.coinledger.simulation.model.Intent;
import org.coinledger.simulation.model.Model;
import org.coinledger.time.Millis;
import org.jspecify.annotations.Nullable;

/** The short life of one new bank: founded, used under faults, left to recover, and inspected. */
final class Episode {
  /** More than any delay and all of its retries take, with a lost message before each. */
  private static final int RECOVERY_TICKS = 40;

  /** Enough for the indexes to catch up, and for every schedule to come due. */
  private static final int TICKS_TO_RESUME = 4;

  private final World world;
  private final Chance chance;
  private final Town town = Town.empty();
  private final Http http;
  private final Workers workers;
  private final Wishes wishes;
  private final Payers payers;
  private final Housekeeping housekeeping;
  private final Recoveries recoveries;
  private final Scheduler scheduler;
  private final Cluster cluster;
  private final Inquiries inquiries;
  private final Operator operator;
  private final Planners planners;
  private final long lastOperation;

  Episode(long seed, @Nullable Mutation mutation, Journal journal) {
    world = World.of(seed, journal);
    chance = world.chance();
    lastOperation = journal.operations() + Simulation.EPISODE_OPERATIONS;
    long waitMs = chance.of(List.of(300L, 2_000L, 8_000L));
    scheduler = new Scheduler(world);
    Table table = new Table(world, mutation);
    SimulatedQueue queue = new SimulatedQueue(world, scheduler);
    SimulatedErrands errands = new SimulatedErrands(world, scheduler);
    cluster =
        new Cluster(
            world,
            scheduler,
            new SimulatedStore(world, scheduler, table),
            queue,
            errands,
            settings(chance, waitMs));
    http = new Http(world, cluster);
    workers = new Workers(world, scheduler, cluster, queue, errands);
    wishes = new Wishes(world, town, waitMs);
    payers = new Payers(world, http, town);
    housekeeping = new Housekeeping(world, http, town, table.items());
    recoveries = new Recoveries(world, http, housekeeping);
    inquiries = new Inquiries(world, http, town);
    operator = new Operator(world, http, town);
    planners = new Planners(world, http, town);
    scheduler.cast(this::turn, workers::consume);
    if (chance.oneIn(4)) {
      // As in standalone, whose store is in the process and so has ended a commit when it fails.
      world.weather().exclude(Fault.LATE_COMMIT);
      queue.settleAtOnceBy(workers::settleAtOnce);
    }
  }

  void run() {
    world.weather().calmly(this::found);
    while (world.journal().operations() < lastOperation) {
      turn();
      idle();
    }
    if (world.weather().has(Fault.CLOCK_JUMP)) {
      // A schedule that an earlier jump stalled has mostly outwaited it by now.
      planners.plan();
      cluster.jumpAllClocks();
      workers.tick();
    }
    world.weather().calmly(this::recover);
    world.weather().calmly(this::inspect);
    world.model().outcomes().forEach(outcome -> world.journal().count(outcome, 1));
    world.journal().count("recorded by a schedule", world.model().scheduledRuns());
    world.journal().count("events delivered", world.model().books().deliveries().delivered());
    world.journal().count("a dead letter for a while", world.model().deadLetters());
  }

  private static Environment settings(Chance chance, long waitMs) {
    return new Environment(
        Map.of(
            "COIN_PASSWORD_MEMORY_KIB",
            "8",
            "AMOUNT",
            Ask.coins(Model.CLAIM_SATS),
            "WAIT",
            Long.toString(Model.COOLDOWN_MS),
            "QUEUE_WAIT_TIMEOUT_MS",
            Long.toString(waitMs),
            "COIN_BUSY_ACCOUNT_RATE",
            chance.oneIn(2) ? "1" : "50",
            "COIN_WEBHOOK_ALLOW_PRIVATE",
            "true",
            "COIN_MAX_BACKLOG",
            chance.oneIn(5) ? "10" : "10000",
            "COIN_MAX_PENDING_PER_ACCOUNT",
            chance.oneIn(5) ? "10" : "5000"));
  }

  private void found() {
    payers.pay(wishes.mint(Town.HOARD, Long.MAX_VALUE - chance.upTo(5_000)));
    for (long left = chance.between(2, 7); left > 0; left--) {
      Citizen citizen = new Citizen(world, http, "citizen" + left);
      town.citizens().add(citizen);
      housekeeping.resetCard(citizen);
      payers.pay(wishes.mint(citizen.id(), chance.upTo(20_000)));
    }
    town.citizens().get(0).openTill();
    housekeeping.addWebhook(chance.of(town.citizens()));
  }

  private void turn() {
    for (int left = chance.below(4); left > 0 && workers.runErrand(); left--) {
      world.time().pass(1);
    }
    int roll = chance.below(100);
    if (roll < 55 && world.journal().operations() < lastOperation) {
      Intent intent = wishes.next();
      if (chance.oneIn(6)) {
        scheduler.ambush(() -> thwart(intent));
      }
      payers.pay(intent);
    } else if (roll < 71) {
      workers.consume();
    } else if (roll < 82) {
      inquiries.makeOne();
    } else if (roll < 89) {
      keepHouse(chance.of(town.citizens()));
    } else if (roll < 93) {
      operator.act();
    } else if (roll < 95) {
      planners.act();
    } else {
      workers.tick();
    }
  }

  /** Now and then it is a thief who does, while the owner takes the account back. */
  private void keepHouse(Citizen citizen) {
    boolean thief = chance.oneIn(40);
    if (thief) {
      scheduler.ambush(() -> recoveries.recover(citizen));
    }
    if (thief && chance.oneIn(2)) {
      housekeeping.addWebhook(citizen);
    } else {
      housekeeping.act(citizen);
    }
  }

  /** Does what is most likely to collide with a payment that is under way. */
  private void thwart(Intent intent) {
    Optional<Intent> rival =
        world.journal().operations() < lastOperation
            ? wishes.rivalOf(intent.action())
            : Optional.empty();
    if (rival.isPresent() && !chance.oneIn(4)) {
      payers.pay(rival.get());
      return;
    }
    if (intent.action() instanceof Action.Settle bill && chance.oneIn(2)) {
      housekeeping.cancelBill(bill);
      return;
    }
    Citizen citizen =
        town.find(world.model().sourceOf(intent)).orElseGet(() -> chance.of(town.citizens()));
    String key = intent.key();
    switch (chance.below(30)) {
      case 0 -> recoveries.recover(citizen);
      case 1, 2 -> operator.freeze(citizen.id());
      case 3, 4 -> housekeeping.revokeCard(citizen);
      default -> {
        if (key != null && !key.contains("/") && chance.oneIn(2)) {
          if (chance.oneIn(4)) {
            operator.steer(key);
          } else {
            inquiries.cancel(citizen, key);
          }
        }
      }
    }
  }

  /** Long pauses come only between invocations, because none lasts that long. */
  private void idle() {
    long longMs = chance.oneIn(5) ? 6 * Millis.HOUR : 10 * Millis.MINUTE;
    world.time().pass(chance.upTo(chance.oneIn(15) ? longMs : 200));
    world.weather().calmly(this::renewSessions);
  }

  private void recover() {
    Model model = world.model();
    world.time().pass(Millis.MINUTE);
    operator.restoreService();
    long calmSinceMs = world.nowMs();
    for (int tick = 0;
        tick < TICKS_TO_RESUME && !model.stalledSince(calmSinceMs).isEmpty();
        tick++) {
      workers.tick();
      world.time().pass(Millis.MINUTE);
    }
    Guarantee.PROGRESS.require(
        model.stalledSince(calmSinceMs).isEmpty(), "stalled: %s", model.stalledSince(calmSinceMs));
    world.time().pass(Millis.DAY + ClockJump.MAX_MS);
    for (int tick = 0;
        tick < RECOVERY_TICKS && !(model.pending().isEmpty() && model.undelivered().isEmpty());
        tick++) {
      operator.retryDeadLetters();
      workers.tick();
      do {
        world.time().pass(1);
      } while (workers.consume() || workers.runErrand());
      // The later ticks are for the holds that were placed during the earlier ones.
      world.time().pass(tick < RECOVERY_TICKS / 4 ? Millis.MINUTE : Millis.HOUR);
    }
    Guarantee.PROGRESS.require(model.pending().isEmpty(), "still pending: %s", model.pending());
    Guarantee.DELIVERY.require(
        model.undelivered().isEmpty(), "never delivered: %s", model.undelivered());
  }

  private void inspect() {
    renewSessions();
    Balances balances = world.model().books().balances();
    Answer audit = operator.audit().orElseThrow();
    List<String> reported =
        Stream.of("totalSats", "mintedSats", "burnedSats").map(audit::text).toList();
    List<String> expected =
        Stream.of(balances.totalSats(), balances.mintedSats(), balances.burntSats())
            .map(Object::toString)
            .toList();
    Guarantee.CONSERVATION.require(
        reported.equals(expected),
        "the total, minted and burnt coins are %s and not %s",
        reported,
        expected);
    Guarantee.REFUSAL.require(
        world.weather().hasFaults() || world.model().deadLetters() == 0,
        "a dead letter without a fault");
    for (Citizen citizen : town.citizens()) {
      inquiries.readBalance(citizen);
      inquiries.readHistory(citizen);
    }
  }

  private void renewSessions() {
    town.citizens().forEach(Citizen::renewSession);
  }
}
