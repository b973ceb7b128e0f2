package org.coinledger.testing;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Phaser;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Runs the same thing on many threads at once. */
public final class Races {
  private Races() {}

  public static <T> List<T> atOnce(int count, IntFunction<T> task) {
    ExecutorService threads = Executors.newFixedThreadPool(count);
    Phaser start = new Phaser(count);
    try {
      List<CompletableFuture<T>> results =
          IntStream.range(0, count)
              .mapToObj(
                  i ->
                      CompletableFuture.supplyAsync(
                          () -> {
                            start.arriveAndAwaitAdvance();
                            return task.apply(i);
                          },
                          threads))
              .toList();
      return results.stream().map(CompletableFuture::join).toList();
    } finally {
      threads.shutdownNow();
    }
  }
}
