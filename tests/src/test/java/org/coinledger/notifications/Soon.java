package org.coinledger.notifications;

import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import org.awaitility.Awaitility;
import org.coinledger.errands.Chore;
import org.coinledger.live.LiveSocket;
import org.coinledger.testing.TestBank;

/** Waits for what the notifier does in the background. */
final class Soon {
  private Soon() {}

  static <T> T get(Callable<T> value, Predicate<T> ready) {
    return Awaitility.await()
        .pollInSameThread()
        .pollDelay(Duration.ZERO)
        .pollInterval(Duration.ofMillis(50))
        .atMost(Duration.ofSeconds(120))
        .until(value, ready);
  }

  /** Until no event or delivery waits, after which nothing more can arrive. */
  static void quiet(TestBank bank) {
    // A reading is no snapshot. The first shows that the events are gone, the second their
    // deliveries.
    for (int i = 0; i < 2; i++) {
      get(
          () -> bank.ledger().database().query(Chore.BY_REMINDER.ascending(200)),
          chores ->
              chores.stream().allMatch(chore -> chore.key().kind().equals(LiveSocket.KIND.name())));
    }
  }
}
