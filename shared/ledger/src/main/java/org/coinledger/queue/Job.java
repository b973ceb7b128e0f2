package org.coinledger.queue;

import org.coinledger.accounts.AccountId;
import org.coinledger.operations.Operation;
import org.coinledger.operations.TxId;
import org.jspecify.annotations.Nullable;

/**
 * One thing for a consumer to settle.
 *
 * @param unrecorded the operation itself, if it is to be recorded by the commit that settles it
 * @param busyAccount see {@link Message}
 */
public record Job(
    TxId id, String group, @Nullable Operation unrecorded, @Nullable AccountId busyAccount) {
  public Job(TxId id, String group, @Nullable Operation unrecorded) {
    this(id, group, unrecorded, null);
  }

  public static Job recorded(TxId id, String group) {
    return new Job(id, group, null);
  }

  /** It has a group of its own, because its caller waits and so sets the order. */
  public static Job unrecorded(Operation operation) {
    return new Job(operation.id(), operation.id().value(), operation);
  }
}
