package org.coinledger.operations;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.util.regex.Pattern;
import org.coinledger.accounts.AccountId;
import org.coinledger.problems.Code;
import org.coinledger.secrets.Vault;

/**
 * The id of an operation. Ids that the server derives hold a tilde, which no client may use, so
 * nobody can take one ahead of time.
 */
public record TxId(@JsonValue String value) {
  /** No id is longer, so a longer text needs no look-up. */
  public static final int MAX_LENGTH = 128;

  private static final Pattern CHOSEN = Pattern.compile("[A-Za-z0-9_.:-]{1,80}");
  public static final int MAX_KEY_LENGTH = 255;

  @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
  public TxId {}

  public static TxId chosen(String text) {
    // A URL cannot name "." or "..", so a payment under either could never be looked up.
    if (!CHOSEN.matcher(text).matches() || text.equals(".") || text.equals("..")) {
      throw Code.INVALID_TX_ID.because("txId must be 1 to 80 of letters, digits and _ . : -");
    }
    return new TxId(text);
  }

  /** The id behind an Idempotency-Key, which is private to the account. */
  public static TxId fromKey(Vault vault, AccountId owner, String key) {
    if (key.isEmpty() || key.length() > MAX_KEY_LENGTH) {
      throw Code.INVALID_TX_ID.because("Idempotency-Key must have 1 to 255 characters.");
    }
    return derived("key", vault.hash("idempotency", owner + "\n" + key));
  }

  public static TxId derived(String prefix, String name) {
    return new TxId(prefix + '~' + name);
  }

  /** The id of a batch's member. */
  public TxId member(int index) {
    // A second tilde keeps the members of a batch named "key" apart from derived ids.
    return new TxId(value + "~~" + Integer.toString(1_000 + index).substring(1));
  }

  @Override
  public String toString() {
    return value;
  }
}
