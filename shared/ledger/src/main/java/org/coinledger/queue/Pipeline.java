package org.coinledger.queue;

import java.util.List;
import org.coinledger.limits.RateLimiter;
import org.coinledger.metrics.Metrics;
import org.coinledger.operations.Lifecycle;
import org.coinledger.operations.OperationObserver;
import org.coinledger.operations.Operations;
import org.coinledger.operations.Settler;
import org.coinledger.secrets.Tokens;
import org.coinledger.store.Database;
import org.coinledger.time.Clock;
import org.coinledger.time.Duty;

/** The parts of the queue, put together. */
public record Pipeline(
    QueueSettings settings,
    Lifecycle lifecycle,
    Operations operations,
    Capacity capacity,
    Drafter drafter,
    Intake intake,
    ResultWatcher watcher,
    QueueConsumer consumer,
    DeadLetters deadLetters,
    Sweeper sweeper,
    QueueAdmin admin,
    List<Duty> duties) {

  /** The ports that the queue runs on. */
  public record Parts(
      OperationQueue queue, Wakeups wakeups, RateLimiter limiter, Metrics metrics) {}

  public static Pipeline assemble(
      Database database,
      Tokens tokens,
      Parts parts,
      OperationObserver observer,
      QueueSettings settings) {
    Clock clock = database.clock();
    OperationQueue queue = parts.queue();
    Switchboard switchboard = new Switchboard(database);
    Dispatcher dispatcher = new Dispatcher(database, queue, switchboard, settings.busyRate());
    Announcer announcer = new Announcer(parts.wakeups(), parts.metrics());
    Lifecycle lifecycle = new Lifecycle(observer, dispatcher::sendUnattended, announcer::announce);
    Operations operations = new Operations(database, lifecycle);
    Capacity capacity = new Capacity(database, queue, switchboard, settings);
    ResultWatcher watcher = new ResultWatcher(database, parts.wakeups(), settings);
    DeadLetters deadLetters = new DeadLetters(database, lifecycle);
    BatchSettler settler = new BatchSettler(database, new Settler(lifecycle));
    Sweeper sweeper = new Sweeper(database, dispatcher, switchboard);
    return new Pipeline(
        settings,
        lifecycle,
        operations,
        capacity,
        new Drafter(clock, tokens, settings),
        new Intake(
            database,
            lifecycle,
            capacity,
            operations,
            queue,
            new ResultAwaiter(dispatcher, watcher, clock),
            settings),
        watcher,
        new QueueConsumer(settler, switchboard, deadLetters, parts.limiter(), clock),
        deadLetters,
        sweeper,
        new QueueAdmin(database, switchboard, sweeper, new StateCounts(database, queue.isRemote())),
        List.of(
            new DelayRelease(database, lifecycle),
            sweeper,
            deadline -> queue.drainDeadLetters(deadline, deadLetters)));
  }
}
