package org.coinledger.prometheus;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.prometheus.metrics.expositionformats.PrometheusTextFormatWriter;
import io.prometheus.metrics.model.snapshots.ClassicHistogramBuckets;
import io.prometheus.metrics.model.snapshots.CounterSnapshot;
import io.prometheus.metrics.model.snapshots.CounterSnapshot.CounterDataPointSnapshot;
import io.prometheus.metrics.model.snapshots.GaugeSnapshot;
import io.prometheus.metrics.model.snapshots.GaugeSnapshot.GaugeDataPointSnapshot;
import io.prometheus.metrics.model.snapshots.HistogramSnapshot;
import io.prometheus.metrics.model.snapshots.HistogramSnapshot.HistogramDataPointSnapshot;
import io.prometheus.metrics.model.snapshots.MetricSnapshot;
import io.prometheus.metrics.model.snapshots.MetricSnapshots;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.coinledger.http.Response;
import org.coinledger.metrics.Metric;

/** Writes measurements in Prometheus's text format. */
final class Exposition {
  private Exposition() {}

  static Response of(Map<Metric, Series> series, Map<Metric, Long> gauges) {
    List<MetricSnapshot> snapshots = new ArrayList<>();
    series.forEach(
        (metric, values) -> {
          switch (metric.type()) {
            case COUNTER -> snapshots.add(counter(metric, values));
            case TIMING -> snapshots.add(histogram(metric, values));
            case GAUGE -> {}
          }
        });
    gauges.forEach((metric, value) -> snapshots.add(gauge(metric, value)));
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    try {
      PrometheusTextFormatWriter.create().write(text, new MetricSnapshots(snapshots));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return Response.text(PrometheusTextFormatWriter.CONTENT_TYPE, text.toString(UTF_8))
        .with("Cache-Control", "no-store");
  }

  private static MetricSnapshot counter(Metric metric, Series values) {
    return CounterSnapshot.builder()
        .name(name(metric))
        .help(metric.help())
        .dataPoint(CounterDataPointSnapshot.builder().value((double) values.total()).build())
        .build();
  }

  private static MetricSnapshot gauge(Metric metric, long value) {
    return GaugeSnapshot.builder()
        .name(name(metric))
        .help(metric.help())
        .dataPoint(GaugeDataPointSnapshot.builder().value((double) value).build())
        .build();
  }

  private static MetricSnapshot histogram(Metric metric, Series values) {
    return HistogramSnapshot.builder()
        .name(name(metric) + "_seconds")
        .help(metric.help())
        .dataPoint(
            HistogramDataPointSnapshot.builder()
                .classicHistogramBuckets(
                    ClassicHistogramBuckets.of(Series.boundsSeconds(), values.counts()))
                .sum(values.total() / 1000.0)
                .build())
        .build();
  }

  private static String name(Metric metric) {
    return "coin_" + metric.name().toLowerCase(Locale.ROOT);
  }
}
