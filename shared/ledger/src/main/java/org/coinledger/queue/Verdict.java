package org.coinledger.queue;

import java.util.concurrent.CompletableFuture;
import org.coinledger.operations.Receipt;
import org.coinledger.problems.Problem;

/** What became of a job. Only a failed one needs to be delivered again. */
public sealed interface Verdict {
  /** The answer of a queue that leaves an unrecorded job alone. */
  static CompletableFuture<Verdict> notTaken() {
    return CompletableFuture.completedFuture(new Skipped());
  }

  /** Whether it is of a batch that has queued some of its members, and has more. */
  default boolean isUnfinished() {
    return this instanceof Settled settled
        && settled.receipt().operation().progress() != null
        && settled.receipt().operation().needsConsumer();
  }

  /** The operation as the consumer left it. */
  record Settled(Receipt receipt) implements Verdict {}

  /** An unrecorded operation was not admitted. */
  record Rejected(Problem problem) implements Verdict {}

  /** Nothing was done. The operation is gone, or the queue is paused or at its rate limit. */
  record Skipped() implements Verdict {}

  /** This job, or an earlier one of its group, met a fault. */
  record Failed(RuntimeException cause) implements Verdict {}
}
