package org.coinledger.client;

import java.util.concurrent.CompletionException;
import org.jspecify.annotations.Nullable;

/**
 * Why a call failed: a {@link RefusedException}, an {@link UnavailableException} or an {@link
 * OutcomeUnknownException}.
 */
public abstract class CoinException extends RuntimeException {
  private static final long serialVersionUID = 1;

  CoinException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }

  /** The failure itself, without the wrapper in which a future may hand it over. */
  public static Throwable unwrap(Throwable failure) {
    Throwable cause = failure.getCause();
    return failure instanceof CompletionException && cause != null ? cause : failure;
  }
}
