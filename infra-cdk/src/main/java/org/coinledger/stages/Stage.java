package org.coinledger.stages;

import java.util.Locale;
import java.util.Optional;

/** The stages, and what is fixed about each. */
public enum Stage {
  DEV(false, 100, 3, 3),
  /** For a community of a few hundred players, at the least cost. */
  SMALL(false, 100, 0, 3),
  STAGING(true, 200, 50, 100),
  PROD(true, 1_000, 200, 100);

  private final boolean cache;
  private final int requestsPerSecond;
  private final int consumers;
  private final int notifiers;

  Stage(boolean cache, int requestsPerSecond, int consumers, int notifiers) {
    this.cache = cache;
    this.requestsPerSecond = requestsPerSecond;
    this.consumers = consumers;
    this.notifiers = notifiers;
  }

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The name of the stack, the table and the cache, and the start of every other name. */
  public String prefix() {
    return "coin-ledger-" + label();
  }

  /** The name of the stack that guards a permanent stage. */
  public String guard() {
    return prefix() + "-guard";
  }

  /** Whether it holds real money, and so data that must outlive the stack. */
  public boolean permanent() {
    return this == PROD || this == SMALL;
  }

  /** Whether it does without the dashboard, and the alarms and metrics that are not vital. */
  public boolean frugal() {
    return this == SMALL;
  }

  boolean reserves() {
    return this == PROD;
  }

  boolean cache() {
    return cache;
  }

  int requestsPerSecond() {
    return requestsPerSecond;
  }

  /** None means no cap, which lets Lambda poll an idle queue less often. */
  Optional<Integer> consumers() {
    return consumers == 0 ? Optional.empty() : Optional.of(consumers);
  }

  int notifiers() {
    return notifiers;
  }

  @Override
  public String toString() {
    return label();
  }
}
