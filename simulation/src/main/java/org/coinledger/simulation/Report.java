package org.coinledger.simulation;

import java.util.Map;
import org.coinledger.simulation.model.Guarantee;
import org.jspecify.annotations.Nullable;

/**
 * The result of a run.
 *
 * @param operations how many requests to move money were sent. A batch counts once.
 * @param outcomes how many operations, batch members included, ended in each way
 * @param digest of every request, commit and fault. Two runs with one seed have the same.
 */
public record Report(
    long operations,
    long episodes,
    Map<Fault, Long> faults,
    Map<String, Long> outcomes,
    long digest,
    @Nullable Failure failure) {

  /** The first violation. A run from this seed meets it in its first episode. */
  public record Failure(long seed, Guarantee guarantee, String message) {}
}
