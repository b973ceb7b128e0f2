package org.coinledger.telemetry;

import java.util.Set;
import org.coinledger.metrics.Metric;
import org.coinledger.metrics.Metrics;
import org.coinledger.settings.Environment;

/**
 * Passes on only what a small stage's alarms read, and only while it is not zero. CloudWatch bills
 * a metric for each hour in which it gets a value, and these alarms take silence for health.
 */
public final class AlarmMetrics implements Metrics {
  /** The stack sets it. */
  public static final String ONLY = "COIN_ALARM_METRICS_ONLY";

  public static final Set<Metric> KEPT = Set.of(Metric.DEAD_LETTERS);

  private final Metrics all;

  private AlarmMetrics(Metrics all) {
    this.all = all;
  }

  public static Metrics ifChosen(Environment environment, Metrics all) {
    return environment.flag(ONLY) ? new AlarmMetrics(all) : all;
  }

  @Override
  public void record(Metric metric, long value) {
    if (value != 0 && KEPT.contains(metric)) {
      all.record(metric, value);
    }
  }

  @Override
  public boolean needsGauges() {
    return all.needsGauges();
  }

  @Override
  public void flush() {
    all.flush();
  }
}
