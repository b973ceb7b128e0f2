package org.coinledger.client;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;

/** Asks again until there is an answer. Cancelling the result stops it. */
final class Polling {
  private Polling() {}

  static <T> CompletableFuture<T> until(
      Supplier<CompletableFuture<Optional<T>>> ask, long pauseMs) {
    CompletableFuture<T> result = new CompletableFuture<>();
    askAfter(0, ask, pauseMs, result);
    return result;
  }

  @SuppressWarnings("FutureReturnValueIgnored") // Every path ends in the result.
  private static <T> void askAfter(
      long waitMs,
      Supplier<CompletableFuture<Optional<T>>> ask,
      long pauseMs,
      CompletableFuture<T> result) {
    Deadline.pause(waitMs)
        .thenCompose(due -> result.isDone() ? result.thenApply(Optional::of) : ask.get())
        .whenComplete(
            (answer, failure) -> {
              if (failure != null) {
                result.completeExceptionally(CoinException.unwrap(failure));
              } else {
                answer.ifPresentOrElse(
                    result::complete, () -> askAfter(pauseMs, ask, pauseMs, result));
              }
            });
  }
}
