package org.coinledger.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HexFormat;
import java.util.Random;
import org.junit.jupiter.api.Test;

class WeakTokenTest {
  @Test
  void aShortOrRepetitiveTokenIsWarnedOfAndNotQuoted() {
    assertThat(WeakToken.warning("hunter2", "COIN_ADMIN_TOKEN").orElseThrow())
        .contains("COIN_ADMIN_TOKEN", "fewer than 24 characters")
        .doesNotContain("hunter2");
    for (String token : new String[] {"a".repeat(64), "changeme123".repeat(4), "01".repeat(40)}) {
      assertThat(WeakToken.warning(token, "admin.token").orElseThrow()).contains("repeats itself");
    }
  }

  @Test
  void aRandomTokenIsNot() {
    Random random = new Random(1);
    byte[] bytes = new byte[16];
    for (int i = 0; i < 1_000; i++) {
      random.nextBytes(bytes);
      assertThat(WeakToken.warning(HexFormat.of().formatHex(bytes), "admin.token")).isEmpty();
    }
  }
}
