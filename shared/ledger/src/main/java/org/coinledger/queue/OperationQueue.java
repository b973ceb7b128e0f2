package org.coinledger.queue;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.coinledger.operations.Lane;
import org.coinledger.operations.Operation;
import org.coinledger.operations.TxId;
import org.coinledger.time.Deadline;

/**
 * The queue port. It delivers at least once and in order within a group, and it may drop a message
 * whose deduplication id it has seen lately. The store knows what is queued, so a message that is
 * lost only makes its operation late.
 */
public interface OperationQueue {
  void send(List<Message> messages);

  /** Roughly how many messages wait in a lane. It is asked on every payment. */
  int backlog(Lane lane);

  /**
   * Whether the queue and its store are services across a network, where every read is billed and a
   * consumer gets only a few messages at a time.
   */
  default boolean isRemote() {
    return false;
  }

  /** Throws if the queue is not working. */
  void probe();

  /**
   * Records and settles an operation in one commit, if this queue's consumer runs in this process.
   * The future never fails. {@link Verdict.Skipped} means that nothing was recorded, and that the
   * operation must go the usual way.
   */
  default CompletableFuture<Verdict> settleAtOnce(Operation unrecorded) {
    return Verdict.notTaken();
  }

  /** Hands over the messages that the queue gave up on, and removes those taken without a fault. */
  default void drainDeadLetters(Deadline deadline, DeadLetterSink sink) {}

  /** Takes messages that were not, or could not be, consumed. */
  interface DeadLetterSink {
    void undelivered(TxId id);

    void unreadable(String messageId, String body);
  }
}
