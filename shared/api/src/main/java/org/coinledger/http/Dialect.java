package org.coinledger.http;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.coinledger.problems.Code;
import org.jspecify.annotations.Nullable;

/**
 * How one route words its failures, where Coin API clients expect something other than the default.
 *
 * @param falseFlags fields that every failure of the route carries as false
 */
public record Dialect(Map<Code, Wording> wordings, List<String> falseFlags) {
  public static final Dialect PLAIN = new Dialect(Map.of(), List.of());

  /**
   * A status, and the text of the {@code error} field.
   *
   * @param alias the code to give in place of the true one
   */
  public record Wording(int status, String error, @Nullable Code alias) {
    public Wording(int status, String error) {
      this(status, error, null);
    }
  }

  public Dialect saying(Code code, int status, String error) {
    return saying(code, new Wording(status, error));
  }

  public Dialect saying(Code code, Wording wording) {
    Map<Code, Wording> all = new HashMap<>(wordings);
    all.put(code, wording);
    return new Dialect(all, falseFlags);
  }

  public Dialect whenMissing(String error) {
    return saying(Code.MISSING_FIELD, 400, error);
  }

  public Dialect denying(String... flags) {
    return new Dialect(wordings, List.of(flags));
  }
}
