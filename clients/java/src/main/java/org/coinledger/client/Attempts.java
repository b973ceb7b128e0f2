package org.coinledger.client;

import java.net.ConnectException;
import java.net.http.HttpConnectTimeoutException;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Sends one request until the bank has answered it or time is up, and knows what is in doubt. */
final class Attempts {
  private static final long FIRST_PAUSE_MS = 100;
  private static final long LONGEST_PAUSE_MS = 5000;

  private final Supplier<CompletableFuture<Reply>> send;
  private final @Nullable String key;
  private final Deadline deadline;
  private final CompletableFuture<Reply> result = new CompletableFuture<>();

  // Attempts follow one another, so these need no lock.
  private long pauseMs = FIRST_PAUSE_MS;
  private boolean inDoubt;

  Attempts(Supplier<CompletableFuture<Reply>> send, @Nullable String key, Deadline deadline) {
    this.send = send;
    this.key = key;
    this.deadline = deadline;
  }

  CompletableFuture<Reply> start() {
    if (deadline.remainingMs() > 0) {
      attemptAfter(0);
    } else {
      fail(
          new UnavailableException("Earlier calls took so long that this one was not sent.", null));
    }
    return result;
  }

  @SuppressWarnings("FutureReturnValueIgnored") // Every path ends in the result.
  private void attemptAfter(long waitMs) {
    Deadline.pause(waitMs)
        .thenCompose(due -> send.get())
        .whenComplete(
            (reply, failure) -> {
              if (failure == null) {
                answered(reply);
              } else {
                unanswered(CoinException.unwrap(failure));
              }
            });
  }

  private void answered(Reply reply) {
    long askedMs = reply.retryAfter().orElse(Duration.ZERO).toMillis();
    if (reply.isSuccess()) {
      result.complete(reply);
    } else if (reply.isInconclusive()) {
      inDoubt = true;
      retry(askedMs, new UnavailableException(reply.message(), null));
    } else if (reply.txId().isPresent()) {
      // The payment's own result, which also settles what became of earlier attempts.
      result.completeExceptionally(new RefusedException(reply));
    } else if (reply.isBusy()) {
      retry(askedMs, new RefusedException(reply));
    } else {
      fail(new RefusedException(reply));
    }
  }

  private void unanswered(Throwable cause) {
    inDoubt |= !(cause instanceof ConnectException || cause instanceof HttpConnectTimeoutException);
    retry(0, new UnavailableException("The bank did not answer: " + cause, cause));
  }

  private void retry(long askedMs, CoinException otherwise) {
    long waitMs = Math.max(0, askedMs) + ThreadLocalRandom.current().nextLong(pauseMs / 2, pauseMs);
    pauseMs = Math.min(2 * pauseMs, LONGEST_PAUSE_MS);
    if (waitMs < deadline.remainingMs()) {
      attemptAfter(waitMs);
    } else {
      fail(otherwise);
    }
  }

  private void fail(CoinException last) {
    result.completeExceptionally(
        inDoubt && key != null ? new OutcomeUnknownException(key, last) : last);
  }
}
