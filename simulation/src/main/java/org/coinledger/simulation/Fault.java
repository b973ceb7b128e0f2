package org.coinledger.simulation;

import java.util.Locale;

/** What goes wrong, and the odds against it at each occasion in an episode that has it. */
public enum Fault {
  /** DynamoDB cancels a commit whose conditions hold, because another overlaps it. */
  CONFLICT(15),
  /** The store turns one call away. */
  THROTTLE(40),
  /** The store turns every call away, for up to twenty seconds. */
  OUTAGE(1_500),
  /** A commit succeeds, and its caller gets an error. */
  LOST_REPLY(20),
  /** A commit gives its caller an error, and takes effect afterwards. */
  LATE_COMMIT(40),
  /** Others write between the items of one read. */
  TORN_READ(3),
  /** A write reaches the indexes up to half a minute late. */
  STALE_INDEX(2),
  /** An expired item stays for up to two days. */
  LATE_TTL(2),
  /** A send fails, perhaps after the queue has taken some of its messages. */
  FAILED_SEND(25),
  /** A message or an errand is delivered again, to any consumer and up to ten minutes later. */
  DUPLICATE_DELIVERY(8),
  /** An errand, or a message and so its group, is held up for up to a minute. */
  LATE_DELIVERY(40),
  /** A consumer fails on one operation in every attempt, which makes it a dead letter. */
  POISON(40),
  /** The cache drops a wake-up. */
  LOST_WAKEUP(3),
  /** A process's clock jumps to another distance from the true time. */
  CLOCK_SKEW(20),
  /** The clock of one process, or of all, is hours ahead or behind for up to a minute. */
  CLOCK_JUMP(150),
  /** An errand never reaches the notifier. */
  LOST_ERRAND(10),
  /** A webhook's receiver answers with an error, or not in time. */
  FAILING_RECEIVER(5),
  /** A process dies just before or just after a call to a port. */
  CRASH(400);

  private final int odds;

  Fault(int odds) {
    this.odds = odds;
  }

  int odds() {
    return odds;
  }

  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
