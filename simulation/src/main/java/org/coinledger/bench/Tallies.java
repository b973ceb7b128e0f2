package org.coinledger.bench;

import java.util.Map;
import java.util.TreeMap;
import org.HdrHistogram.Histogram;

/** The replies of one run: how many had each status, and how long they took. */
final class Tallies {
  private final Map<Integer, Histogram> microsByStatus = new TreeMap<>();
  private double seconds;

  synchronized void record(int status, long nanos) {
    of(status).recordValue(nanos / 1_000);
  }

  void finish(long nanos) {
    seconds = nanos / 1e9;
  }

  long count(int status) {
    return of(status).getTotalCount();
  }

  long total() {
    return microsByStatus.values().stream().mapToLong(Histogram::getTotalCount).sum();
  }

  double perSecond(long count) {
    return count / seconds;
  }

  double percentileMs(int status, double percentile) {
    return of(status).getValueAtPercentile(percentile) / 1e3;
  }

  private Histogram of(int status) {
    return microsByStatus.computeIfAbsent(status, s -> new Histogram(3));
  }
}
