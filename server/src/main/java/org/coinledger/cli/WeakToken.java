package org.coinledger.cli;

import java.util.Optional;
import java.util.stream.IntStream;

/** Notices an admin token that could be guessed. */
final class WeakToken {
  private static final int MIN_LENGTH = 24;

  /** Pairs of neighbours are counted, so that a repeated word fails as a repeated letter does. */
  private static final int MIN_DIFFERENT_PAIRS = 16;

  private WeakToken() {}

  /**
   * A warning that does not give the token away.
   *
   * @param source the variable or file that holds it
   */
  static Optional<String> warning(String token, String source) {
    long pairs =
        IntStream.range(1, token.length())
            .mapToObj(i -> token.substring(i - 1, i + 1))
            .distinct()
            .count();
    if (token.length() >= MIN_LENGTH && pairs >= MIN_DIFFERENT_PAIRS) {
      return Optional.empty();
    }
    return Optional.of(
        "The admin token in %s is weak: it %s. Whoever guesses it can mint. Make one with: openssl rand -hex 32"
            .formatted(
                source,
                token.length() < MIN_LENGTH
                    ? "has fewer than " + MIN_LENGTH + " characters"
                    : "repeats itself"));
  }
}
