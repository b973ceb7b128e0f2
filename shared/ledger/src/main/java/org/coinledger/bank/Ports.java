package org.coinledger.bank;

import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.coinledger.limits.RateLimiter;
import org.coinledger.metrics.Metrics;
import org.coinledger.notifications.ChatBot;
import org.coinledger.notifications.Outlets;
import org.coinledger.queue.OperationQueue;
import org.coinledger.queue.Wakeups;
import org.coinledger.store.Store;
import org.coinledger.time.Clock;

/**
 * All that the ledger needs from a back end.
 *
 * @param masterKey seals the {@link Keyring}. It is asked for when it is first needed.
 */
public record Ports(
    Store store,
    OperationQueue queue,
    Wakeups wakeups,
    RateLimiter limiter,
    Metrics metrics,
    Clock clock,
    RandomGenerator random,
    Supplier<String> masterKey,
    Pace pace,
    Outlets outlets) {

  public Ports withStore(Store other) {
    return new Ports(
        other, queue, wakeups, limiter, metrics, clock, random, masterKey, pace, outlets);
  }

  public Ports withQueue(OperationQueue other) {
    return new Ports(
        store, other, wakeups, limiter, metrics, clock, random, masterKey, pace, outlets);
  }

  public Ports withClock(Clock other) {
    return new Ports(
        store, queue, wakeups, limiter, metrics, other, random, masterKey, pace, outlets);
  }

  public Ports withChat(ChatBot chat) {
    return new Ports(
        store,
        queue,
        wakeups,
        limiter,
        metrics,
        clock,
        random,
        masterKey,
        pace,
        outlets.withChat(chat));
  }

  public Ports withLimiter(RateLimiter other) {
    return new Ports(
        store, queue, wakeups, other, metrics, clock, random, masterKey, pace, outlets);
  }
}
