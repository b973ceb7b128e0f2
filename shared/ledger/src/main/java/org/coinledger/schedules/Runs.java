package org.coinledger.schedules;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.coinledger.operations.TxId;
import org.jspecify.annotations.Nullable;

/**
 * What a schedule has done. It outlives edits, pauses and for a while deletion, so that none of
 * them pays again.
 *
 * @param lastAtMs the instant of the last run, or 0
 * @param open the runs that had not finished when the last was made, and that one
 */
public record Runs(long count, long lastAtMs, List<TxId> open, @Nullable Long lastSkippedAtMs) {
  static final Runs NONE = new Runs(0, 0, List.of(), null);

  public Optional<TxId> last() {
    return count == 0 ? Optional.empty() : Optional.of(open.get(open.size() - 1));
  }

  Runs plus(TxId run, long atMs, List<TxId> unfinished) {
    return new Runs(
        count + 1,
        atMs,
        Stream.concat(unfinished.stream(), Stream.of(run)).toList(),
        lastSkippedAtMs);
  }

  Runs skipping(long atMs) {
    return new Runs(count, lastAtMs, open, atMs);
  }

  /** With no date later than this one. */
  Runs clampedTo(long epochMs) {
    return new Runs(
        count,
        Math.min(lastAtMs, epochMs),
        open,
        lastSkippedAtMs == null ? null : Long.valueOf(Math.min(lastSkippedAtMs, epochMs)));
  }
}
