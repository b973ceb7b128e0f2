package org.coinledger.store;

import org.coinledger.problems.SetupException;

/** The version of the stored data. Raising it needs a migration from every earlier version. */
public record Format(int version) implements Stored {
  public static final int CURRENT = 2;
  public static final Ref<Format> REF = new Kind<>("format", Format.class).ref("data");

  /**
   * Marks the store as this release's, and refuses one that a later release has written. Format 2
   * only adds to format 1, so no item has to change.
   */
  public static void check(Database database) {
    database.update(
        tx -> {
          int version = tx.find(REF).map(Format::version).orElse(0);
          require(version);
          if (version < CURRENT) {
            tx.put(new Format(CURRENT));
          }
        });
  }

  public static void require(int version) {
    if (version > CURRENT) {
      throw new SetupException(
          "The data has format version %d, and this release reads up to version %d. Upgrade Coin Ledger."
              .formatted(version, CURRENT));
    }
  }

  @Override
  public Ref<Format> ref() {
    return REF;
  }
}
