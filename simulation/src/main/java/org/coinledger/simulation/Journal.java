package org.coinledger.simulation;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Counts what happens in a run, sums it up in a digest, and prints it if asked to. */
final class Journal {
  private final @Nullable Consumer<String> trace;
  private final Map<Fault, Long> faults = new EnumMap<>(Fault.class);
  private final Map<String, Long> outcomes = new TreeMap<>();
  private long operations;
  private long digest;

  Journal(@Nullable Consumer<String> trace) {
    this.trace = trace;
  }

  /** The parts must have the same hash codes in every JVM, as strings and numbers do. */
  void note(Object... parts) {
    digest = digest * 1_000_003 + Arrays.hashCode(parts);
    if (trace != null) {
      trace.accept(Arrays.stream(parts).map(Object::toString).collect(Collectors.joining(" ")));
    }
  }

  void fault(Fault fault) {
    faults.merge(fault, 1L, Long::sum);
    note("  fault:", fault.name());
  }

  void count(String outcome, long times) {
    if (times > 0) {
      outcomes.merge(outcome, times, Long::sum);
    }
  }

  void countOperation() {
    operations++;
  }

  long operations() {
    return operations;
  }

  Report report(long episodes, Report.@Nullable Failure failure) {
    return new Report(operations, episodes, faults, outcomes, digest, failure);
  }
}
