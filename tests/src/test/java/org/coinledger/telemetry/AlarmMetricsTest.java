package org.coinledger.telemetry;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.coinledger.metrics.Metric;
import org.coinledger.metrics.Metrics;
import org.coinledger.settings.Environment;
import org.coinledger.time.Clock;
import org.junit.jupiter.api.Test;

class AlarmMetricsTest {
  private final List<String> metricLines = new ArrayList<>();

  @Test
  void aSmallStageReportsOnlyItsDeadLettersAndOnlyIfItHasAny() {
    Metrics metrics =
        AlarmMetrics.ifChosen(
            new Environment(Map.of(AlarmMetrics.ONLY, "true")),
            new EmbeddedMetrics("small", Clock.SYSTEM, metricLines::add));

    for (int value : List.of(0, 2)) {
      Stream.of(Metric.values()).forEach(metric -> metrics.record(metric, value));
      metrics.flush();
    }

    assertThat(metrics.needsGauges()).isTrue();
    assertThat(metricLines)
        .singleElement()
        .asString()
        .endsWith("\"Stage\":\"small\",\"DeadLetters\":2}");
  }
}
