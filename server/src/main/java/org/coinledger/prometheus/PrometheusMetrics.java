package org.coinledger.prometheus;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.Map;
import org.coinledger.http.Route;
import org.coinledger.metrics.Metric;
import org.coinledger.metrics.Metrics;
import org.coinledger.queue.QueueAdmin;
import org.coinledger.store.StoreException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Serves /metrics. Recording is an add to a striped counter; the Prometheus library is loaded, and
 * the queue is counted, only by a scrape.
 */
public final class PrometheusMetrics implements Metrics {
  private static final Logger LOG = LoggerFactory.getLogger(PrometheusMetrics.class);

  private final Map<Metric, Series> series = new EnumMap<>(Metric.class);
  private volatile @Nullable QueueAdmin queue;

  public PrometheusMetrics() {
    for (Metric metric : Metric.values()) {
      series.put(metric, new Series());
    }
  }

  /** The admin token guards this path. */
  public Route route() {
    return Route.get("/metrics", call -> Exposition.of(series, gauges()));
  }

  /** Names the queue whose gauges a scrape reads. It exists only once the bank has its metrics. */
  public void watch(QueueAdmin admin) {
    queue = admin;
  }

  @Override
  public void record(Metric metric, long value) {
    Series of = requireNonNull(series.get(metric));
    switch (metric.type()) {
      case COUNTER -> of.add(value);
      case TIMING -> of.observe(value);
      case GAUGE -> {} // A scrape reads its own, so that none is stale.
    }
  }

  /** The counters matter most when the store is down, so its gauges are then left out. */
  private Map<Metric, Long> gauges() {
    Map<Metric, Long> gauges = new EnumMap<>(Metric.class);
    QueueAdmin admin = queue;
    try {
      if (admin != null) {
        admin.reportGauges(gauges::put);
      }
    } catch (StoreException e) {
      LOG.warn("The queue could not be counted", e);
    }
    return gauges;
  }
}
