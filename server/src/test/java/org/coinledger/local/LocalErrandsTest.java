package org.coinledger.local;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.awaitility.Awaitility;
import org.coinledger.errands.Errand;
import org.junit.jupiter.api.Test;

class LocalErrandsTest {
  @Test
  void oneAccountsSlowReceiversLeaveThreadsForAnother() throws Exception {
    CompletableFuture<Void> slow = new CompletableFuture<>();
    CompletableFuture<Errand> others = new CompletableFuture<>();
    AtomicInteger held = new AtomicInteger();
    Consumer<Errand> notifier =
        errand -> {
          if (errand.lane().contains("/ann/")) {
            held.incrementAndGet();
            slow.join();
          } else {
            others.complete(errand);
          }
        };

    try (LocalErrands errands = new LocalErrands(notifier)) {
      errands.send(IntStream.range(0, 3_000).mapToObj(i -> deliver("webhook/ann/" + i)).toList());
      errands.send(List.of(deliver("webhook/bob/0").after(1)));

      assertThat(others.get(60, TimeUnit.SECONDS)).isEqualTo(deliver("webhook/bob/0"));
      Awaitility.await().atMost(Duration.ofSeconds(60)).until(() -> held.get() >= 32);
      slow.complete(null);
    }
    assertThat(held).hasValue(32);
  }

  private static Errand deliver(String lane) {
    return Errand.of(Errand.Task.DELIVER, lane, "id");
  }
}
