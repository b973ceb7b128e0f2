package org.coinledger.store;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Part of a list.
 *
 * @param next where the next part begins, if there may be one
 */
public record Slice<T>(List<T> items, @Nullable Cursor next) {
  /** The same place in the list, with other items made from these. */
  public <R> Slice<R> map(Function<List<T>, List<R>> change) {
    return new Slice<>(change.apply(items), next);
  }
}
