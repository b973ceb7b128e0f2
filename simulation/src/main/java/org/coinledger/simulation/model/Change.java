package org.coinledger.simulation.model;

import org.jspecify.annotations.Nullable;

/** What a request asks for that moves no money itself, but decides whether money will. */
public sealed interface Change {
  /** Cancelling an operation, or discarding a dead one. */
  record Cancel(String txId, boolean byOperator) implements Change {}

  /** Giving a delayed operation another time. */
  record Move(String txId, long delayMs, boolean byOperator) implements Change {}

  /** An operator freezes or unfreezes an account. */
  record Freeze(String account, boolean frozen) implements Change {}

  /**
   * Securing or unregistering an account.
   *
   * @param keptSession the one that goes on, if any
   */
  record LockOut(String account, @Nullable String keptSession, boolean byOperator)
      implements Change {}

  /** Cancelling a bill. */
  record Withdraw(String billId) implements Change {}

  /** An operator's change of which the model sees only the log entry, such as a pause. */
  record Other() implements Change {}
}
