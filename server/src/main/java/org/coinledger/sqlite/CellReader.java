package org.coinledger.sqlite;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads cells, as of the latest commit or of one instant. */
interface CellReader {
  /** A value for each address, in order, or null where there is no cell. */
  byte[] @Nullable [] get(List<Address> addresses);

  List<Address> list(Span span);

  int count(Span span);
}
