package org.coinledger.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ThreadSharesTest {
  @Test
  void whatIsOverAnAddresssShareWaitsForItsOwnThreadsAndIsNotLost() {
    List<Runnable> threads = new ArrayList<>();
    List<String> done = new ArrayList<>();
    ThreadShares shares = new ThreadShares(threads::add, 8);

    IntStream.range(0, 100).forEach(i -> shares.execute("greedy", () -> done.add("greedy")));
    shares.execute("other", () -> done.add("other"));

    assertThat(threads).hasSize(5);
    threads.remove(4).run();
    assertThat(done).containsExactly("other");
    threads.forEach(Runnable::run);
    assertThat(done).hasSize(101);

    threads.clear();
    IntStream.range(0, 100).forEach(i -> shares.execute("greedy", () -> {}));
    assertThat(threads).as("all were given back").hasSize(4);
  }

  @Test
  void anAddressWithALongLineIsSwampedUntilThatShortens() {
    List<Runnable> threads = new ArrayList<>();
    ThreadShares shares = new ThreadShares(threads::add, 8);

    IntStream.range(0, 260).forEach(i -> shares.execute("greedy", () -> {}));

    assertThat(shares.isSwamped(() -> "greedy")).isTrue();
    assertThat(shares.isSwamped(() -> "other")).isFalse();
    threads.get(0).run();
    assertThat(shares.isSwamped(() -> "greedy")).isFalse();
  }
}
