package org.coinledger.queue;

import org.coinledger.accounts.AccountId;
import org.coinledger.operations.Lane;
import org.coinledger.operations.TxId;
import org.jspecify.annotations.Nullable;

/**
 * Tells a consumer to look at an operation. All else is read from the store.
 *
 * @param busyAccount an account whose other waiting payments the consumer should {@link
 *     BusyAccountSettler gather}
 */
public record Message(
    TxId id,
    Lane lane,
    String group,
    String deduplicationId,
    Workload workload,
    @Nullable AccountId busyAccount) {
  public Message(TxId id, Lane lane, String group, String deduplicationId) {
    this(id, lane, group, deduplicationId, new Workload(group, 1), null);
  }

  /** The job that a consumer makes of it. */
  public Job job() {
    return new Job(id, group, null, busyAccount);
  }
}
