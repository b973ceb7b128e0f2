package org.coinledger.telemetry;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.coinledger.metrics.Metric;
import org.coinledger.metrics.Metrics;
import org.coinledger.testing.CapturedLog;
import org.coinledger.testing.TestClock;
import org.junit.jupiter.api.Test;

class EmbeddedMetricsTest {
  private final List<String> lines = new ArrayList<>();
  private final TestClock clock = new TestClock();
  private final Metrics metrics = new EmbeddedMetrics("prod", clock, lines::add);

  @Test
  void aFlushSumsCountersListsTimingsKeepsTheLastGaugeAndStartsAfresh() {
    clock.setTo("2030-01-01T00:00:00Z");
    for (long value : new long[] {2, 3}) {
      metrics.record(Metric.OPERATIONS_DONE, value);
      metrics.record(Metric.SETTLEMENT_LATENCY, value);
      metrics.record(Metric.OLDEST_QUEUED_SECONDS, value);
    }

    metrics.flush();
    metrics.flush();

    assertThat(lines)
        .singleElement()
        .extracting(CapturedLog::parse)
        .isEqualTo(
            CapturedLog.parse(
                """
                {"_aws": {"Timestamp": 1893456000000, "CloudWatchMetrics": [{
                   "Namespace": "CoinLedger", "Dimensions": [["Stage"]], "Metrics": [
                     {"Name": "OperationsDone", "Unit": "Count"},
                     {"Name": "SettlementLatency", "Unit": "Milliseconds"},
                     {"Name": "OldestQueuedSeconds", "Unit": "Seconds"}]}]},
                 "Stage": "prod", "OperationsDone": 5, "SettlementLatency": [2, 3], "OldestQueuedSeconds": 3}
                """));
  }

  @Test
  void noLineHasMoreValuesThanCloudWatchTakes() {
    IntStream.range(0, 250).forEach(ms -> metrics.record(Metric.SETTLEMENT_LATENCY, ms));
    metrics.flush();

    assertThat(lines)
        .extracting(line -> CapturedLog.parse(line).get("SettlementLatency").size())
        .containsExactly(100, 100, 50);
  }
}
