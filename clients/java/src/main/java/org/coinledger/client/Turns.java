package org.coinledger.client;

import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;

/** Lets a few calls run at once, so that a burst does not open a connection for each. */
final class Turns {
  private static final int AT_ONCE = 32;

  private final Queue<CompletableFuture<Boolean>> waiting = new ArrayDeque<>();
  private int running;

  <T> CompletableFuture<T> run(Supplier<CompletableFuture<T>> call) {
    return take().thenCompose(turn -> call.get()).whenComplete((value, failure) -> pass());
  }

  private synchronized CompletableFuture<Boolean> take() {
    if (running < AT_ONCE) {
      running++;
      return CompletableFuture.completedFuture(true);
    }
    CompletableFuture<Boolean> turn = new CompletableFuture<>();
    waiting.add(turn);
    return turn;
  }

  @SuppressWarnings("FutureReturnValueIgnored") // It is the future that take() handed out.
  private synchronized void pass() {
    CompletableFuture<Boolean> next = waiting.poll();
    if (next == null) {
      running--;
    } else {
      next.completeAsync(() -> true);
    }
  }
}
