package org.coinledger.store;

import java.util.List;

/** A record that is kept as one item. Its components' names are part of the stored format. */
public interface Stored {
  long FOREVER = 0;

  Ref<?> ref();

  default List<IndexKey> indexKeys() {
    return List.of();
  }

  /** From this instant on the record reads as absent, and the store may delete it. */
  default long discardAtMs() {
    return FOREVER;
  }

  /**
   * The first format that can hold all of this record. While a deployment rolls out, older code
   * would drop the fields that it does not know, so a record of a later format is written in a way
   * that it cannot read.
   */
  default int formatVersion() {
    return 1;
  }
}
