package org.coinledger.awslocal;

import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import org.coinledger.settings.Environment;
import org.coinledger.time.Clock;

/** Lambda's quota of invocations under way at once, which all functions of an account share. */
final class Concurrency {
  static final String QUOTA = "COIN_LAMBDA_QUOTA";
  private static final int USUAL_QUOTA = 1_000;
  private static final long FIRST_RETRY_MS = 100;
  private static final long LAST_RETRY_MS = 2_000;

  private final int quota;
  private final Semaphore free;

  Concurrency(Environment environment) {
    quota = environment.integer(QUOTA, USUAL_QUOTA, 1, 100_000);
    free = new Semaphore(quota);
  }

  /** Whether the account is one that the stages without reserved concurrency are made for. */
  boolean isScarce() {
    return quota < USUAL_QUOTA;
  }

  /** As a gateway calls: nothing if the function is throttled, and then it has not run. */
  <T> Optional<T> invoke(Supplier<T> function) {
    if (!free.tryAcquire()) {
      return Optional.empty();
    }
    try {
      return Optional.of(function.get());
    } finally {
      free.release();
    }
  }

  /** As an event source calls: it backs off and tries again, with no claim on the next place. */
  <T> T invokePatiently(Supplier<T> function) {
    for (long pauseMs = FIRST_RETRY_MS; ; pauseMs = Math.min(LAST_RETRY_MS, 2 * pauseMs)) {
      Optional<T> result = invoke(function);
      if (result.isPresent()) {
        return result.get();
      }
      Clock.SYSTEM.sleepMs(pauseMs);
    }
  }
}
