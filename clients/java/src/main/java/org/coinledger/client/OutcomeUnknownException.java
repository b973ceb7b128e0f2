package org.coinledger.client;

/**
 * The call may have taken effect, or may yet. Do not treat it as failed: repeat it with {@link
 * #key()}, which gives the outcome and never pays twice.
 */
public final class OutcomeUnknownException extends CoinException {
  private static final long serialVersionUID = 1;

  private final String key;

  OutcomeUnknownException(String key, Throwable cause) {
    super("The outcome is unknown. Repeat the call with the key " + key, cause);
    this.key = key;
  }

  public String key() {
    return key;
  }
}
