package org.coinledger.client;

import org.jspecify.annotations.Nullable;

/** The bank gave no answer in time, and this call moved no money. */
public final class UnavailableException extends CoinException {
  private static final long serialVersionUID = 1;

  UnavailableException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
