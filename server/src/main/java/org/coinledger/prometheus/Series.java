package org.coinledger.prometheus;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** A running total and, for a timing, how many values fell in each bucket. */
final class Series {
  /** Inclusive upper bounds. One more bucket takes the rest. */
  private static final long[] BOUNDS_MS = {
    1, 2, 5, 10, 25, 50, 100, 250, 500, 1_000, 2_500, 5_000, 10_000, 30_000
  };

  private final LongAdder total = new LongAdder();
  private final List<LongAdder> buckets =
      Stream.generate(LongAdder::new).limit(BOUNDS_MS.length + 1).toList();

  static double[] boundsSeconds() {
    return DoubleStream.concat(
            Arrays.stream(BOUNDS_MS).mapToDouble(ms -> ms / 1000.0),
            DoubleStream.of(Double.POSITIVE_INFINITY))
        .toArray();
  }

  void add(long value) {
    total.add(value);
  }

  void observe(long ms) {
    int found = Arrays.binarySearch(BOUNDS_MS, ms);
    buckets.get(found >= 0 ? found : -found - 1).increment();
    total.add(Math.max(0, ms));
  }

  long total() {
    return total.sum();
  }

  long[] counts() {
    return buckets.stream().mapToLong(LongAdder::sum).toArray();
  }
}
