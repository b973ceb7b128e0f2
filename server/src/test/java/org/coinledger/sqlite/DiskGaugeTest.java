package org.coinledger.sqlite;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DiskGaugeTest {
  private static final long MILLISECOND = 1_000_000;

  private final DiskGauge gauge = new DiskGauge();

  @Test
  void followsMostReadsAndIgnoresOutliersAndLargeReads() {
    for (int i = 0; i < 100; i++) {
      gauge.note(1, 500 * MILLISECOND);
      gauge.note(1, 20_000);
      gauge.note(2_000, 10 * MILLISECOND);
    }
    assertThat(gauge.readsAreSlow()).isFalse();

    IntStream.range(0, 1_000).forEach(i -> gauge.note(2, MILLISECOND));
    assertThat(gauge.readsAreSlow()).isTrue();

    IntStream.range(0, 40).forEach(i -> gauge.note(2, 40_000));
    assertThat(gauge.readsAreSlow()).isFalse();
  }
}
