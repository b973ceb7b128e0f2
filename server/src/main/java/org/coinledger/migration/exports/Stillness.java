package org.coinledger.migration.exports;

import java.math.BigInteger;
import java.util.Set;
import org.coinledger.holds.Hold;
import org.coinledger.migration.Items;
import org.coinledger.operations.Operation;
import org.coinledger.secrets.Digests;
import org.coinledger.store.Item;
import org.coinledger.store.Store;
import org.coinledger.store.Stored;

/**
 * Turns a scan of DynamoDB into a snapshot. An item never has the same version twice, so if a
 * second scan finds the versions that the first did, the bank was just so between the two.
 */
final class Stillness {
  /** A sum of hashes, which does not depend on the order of a scan. */
  private BigInteger sum = BigInteger.ZERO;

  /**
   * Leaves out what changes while the queue is paused: items that expire, operations under which no
   * money has moved, and holds, which move none without their payer.
   */
  void add(Item item, Stored value) {
    boolean waiting =
        value instanceof Hold || (value instanceof Operation operation && !operation.isPermanent());
    if (item.ttlEpochSeconds() == 0 && !waiting && !Exporter.LOCAL.contains(item.key())) {
      sum = sum.add(new BigInteger(Digests.sha256(item.version() + " " + item.key())));
    }
  }

  boolean holdsIn(Store store) {
    Stillness again = new Stillness();
    store.scan(Set.of(), item -> Items.decode(item).ifPresent(value -> again.add(item, value)));
    return again.sum.equals(sum);
  }
}
