package org.coinledger.simulation;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.coinledger.settings.Environment;
import org.coinledger.simulation.model.Balances;
import org.coinledger.simulation.model.Guarantee;
import org.coinledger.simulation.model.Model;
import org.coinledger.time.Millis;
import org.jspecify.annotations.Nullable;

/** The short life of one new bank: founded, used under faults, left to recover, and inspected. */
final class Episode {
  /** Longer than any delay and all of its retries take, with a lost message before each. */
  private static final int RECOVERY_MINUTES = 40;

  private final World world;
  private final Chance chance;
  private final Town town = Town.empty();
  private final Http http;
  private final Workers workers;
  private final Wishes wishes;
  private final Payers payers;
  private final Errands errands;
  private final Inquiries inquiries;
  private final Operator operator;
  private final Planners planners;
  private final long lastOperation;

  Episode(long seed, @Nullable Mutation mutation, Journal journal) {
    world = World.of(seed, journal);
    chance = world.chance();
    lastOperation = journal.operations() + Simulation.EPISODE_OPERATIONS;
    long waitMs = chance.of(List.of(300L, 2_000L, 8_000L));
    Scheduler scheduler = new Scheduler(world);
    Table table = new Table(world, mutation);
    SimulatedQueue queue = new SimulatedQueue(world, scheduler);
    Cluster cluster =
        new Cluster(
            world,
            scheduler,
            new SimulatedStore(world, scheduler, table),
            queue,
            settings(chance, waitMs));
    http = new Http(world, cluster);
    workers = new Workers(world, scheduler, cluster, queue);
    wishes = new Wishes(chance, town, waitMs);
    payers = new Payers(world, http, town);
    errands = new Errands(world, http, town, table.items());
    inquiries = new Inquiries(world, http, town);
    operator = new Operator(world, http);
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
    world.weather().calmly(this::recover);
    world.weather().calmly(this::inspect);
    world.model().outcomes().forEach(outcome -> world.journal().count(outcome, 1));
    world.journal().count("recorded by a schedule", world.model().scheduledRuns());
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
            "COIN_MAX_BACKLOG",
            chance.oneIn(5) ? "10" : "10000",
            "COIN_MAX_PENDING_PER_ACCOUNT",
            chance.oneIn(5) ? "10" : "5000"));
  }

  private void found() {
    payers.pay(wishes.mint(Town.HOARD, Long.MAX_VALUE - chance.upTo(5_000)));
    for (long left = chance.between(2, 7); left > 0; left--) {
      Citizen citizen = new Citizen(http, "citizen" + left, world.nowMs());
      town.citizens().add(citizen);
      errands.resetCard(citizen);
      payers.pay(wishes.mint(citizen.id(), chance.upTo(20_000)));
    }
  }

  private void turn() {
    int roll = chance.below(100);
    if (roll < 55 && world.journal().operations() < lastOperation) {
      payers.pay(wishes.next());
    } else if (roll < 71) {
      workers.consume();
    } else if (roll < 82) {
      inquiries.makeOne();
    } else if (roll < 89) {
      errands.runOne();
    } else if (roll < 93) {
      operator.act();
    } else if (roll < 95) {
      planners.act();
    } else {
      workers.tick();
    }
  }

  /** Long pauses come only between invocations, because none lasts that long. */
  private void idle() {
    long longMs = chance.oneIn(5) ? 6 * Millis.HOUR : 10 * Millis.MINUTE;
    world.time().pass(chance.upTo(chance.oneIn(15) ? longMs : 200));
    world.weather().calmly(this::renewSessions);
  }

  private void recover() {
    world.time().pass(Millis.MINUTE);
    operator.restoreService();
    world.time().pass(Millis.DAY);
    for (int minute = 0;
        minute < RECOVERY_MINUTES && !world.model().pending().isEmpty();
        minute++) {
      operator.retryDeadLetters();
      workers.tick();
      while (workers.consume()) {
        world.time().pass(1);
      }
      world.time().pass(Millis.MINUTE);
    }
    Guarantee.PROGRESS.require(
        world.model().pending().isEmpty(), "still pending: %s", world.model().pending());
  }

  private void inspect() {
    renewSessions();
    Balances balances = world.model().balances();
    Optional<String> minted = operator.audit();
    Guarantee.CONSERVATION.require(
        minted.equals(Optional.of(balances.mintedSats().toString())),
        "%s was minted and not %s",
        minted,
        balances.mintedSats());
    Guarantee.REFUSAL.require(
        world.weather().hasFaults() || world.model().deadLetters() == 0,
        "a dead letter without a fault");
    for (Citizen citizen : town.citizens()) {
      inquiries.readBalance(citizen);
      inquiries.readHistory(citizen);
    }
  }

  private void renewSessions() {
    town.citizens().forEach(citizen -> citizen.renewSession(http, world.nowMs()));
  }
}
