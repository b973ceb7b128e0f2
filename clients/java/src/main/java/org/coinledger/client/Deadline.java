package org.coinledger.client;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** A moment on the monotonic clock. */
final class Deadline {
  private final long startNanos = System.nanoTime();
  private final long lengthMs;

  Deadline(Duration fromNow) {
    lengthMs = TimeUnit.MILLISECONDS.convert(fromNow);
  }

  /** Uses the JDK's own timer, so that the client has no thread to stop. */
  static CompletableFuture<Void> pause(long ms) {
    return CompletableFuture.runAsync(
        () -> {}, CompletableFuture.delayedExecutor(ms, TimeUnit.MILLISECONDS));
  }

  long remainingMs() {
    return lengthMs - TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - startNanos);
  }
}
