package org.coinledger.queue;

import java.util.List;
import org.coinledger.accounts.AccountId;
import org.coinledger.operations.TxId;
import org.coinledger.store.Kind;
import org.coinledger.store.Ref;
import org.coinledger.store.Stored;

/**
 * The large batches that an account was just given room for, and that its index may not show yet.
 * Batches that race each other meet on this item, so they cannot all take the same room.
 */
record Reservations(AccountId owner, List<Reservation> batches) implements Stored {
  static final Kind<Reservations> KIND = new Kind<>("reservations", Reservations.class);

  /** Room for one batch. By its end the batch is in the index, or was never recorded. */
  record Reservation(TxId id, int size, long endsAtMs) {}

  @Override
  public Ref<Reservations> ref() {
    return KIND.ref(owner);
  }

  @Override
  public long discardAtMs() {
    return batches.stream().mapToLong(Reservation::endsAtMs).max().orElseThrow();
  }
}
