package org.coinledger.migration;

import java.util.List;
import org.coinledger.store.Ref;

/** A piece of a source that is written whole, and once. */
public interface Entry {
  /** What {@link #write} will read, to be fetched in one go. */
  List<Ref<?>> reads();

  /** How much of a commit it takes at most, in items. */
  default int weight() {
    return reads().size();
  }

  /** The bank may have been used since the import began, and what was done there must stand. */
  void write(Arrival arrival);
}
