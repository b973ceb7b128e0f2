package org.coinledger.limits;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FairPoolTest {
  @Test
  void eachGreedyHolderGetsHalfOfWhatTheOthersLeave() {
    FairPool pool = new FairPool(16);

    assertThat(IntStream.range(0, 6).map(i -> takeAll(pool, "holder " + i)))
        .containsExactly(8, 4, 2, 1, 1, 0);
  }

  @Test
  void whatIsReleasedCanBeTakenAgain() {
    FairPool pool = new FairPool(16);
    pool.release("ann", takeAll(pool, "ann"));

    assertThat(takeAll(pool, "ann")).isEqualTo(8);
  }

  @Test
  void anAmountIsTakenWholeOrNotAtAllAndNeverPastTheLargestShare() {
    FairPool pool = new FairPool(100, 10);

    assertThat(pool.tryTake("ann", 7)).isTrue();
    assertThat(pool.tryTake("ann", 4)).isFalse();
    assertThat(takeAll(pool, "ann")).isEqualTo(3);
  }

  private static int takeAll(FairPool pool, String holder) {
    int taken = 0;
    while (pool.tryTake(holder, 1)) {
      taken++;
    }
    return taken;
  }
}
