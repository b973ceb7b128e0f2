package org.coinledger.text;

import java.util.Optional;
import java.util.regex.Pattern;
import org.coinledger.problems.Code;

/** One line that a person wrote for another to read: a memo, a label, a reason. */
public final class Line {
  public static final int MAX_MEMO_LENGTH = 140;

  /**
   * Control characters, halves of a pair, line breaks, and marks that reverse the text after them.
   */
  private static final Pattern FORBIDDEN =
      Pattern.compile("[\\p{Cc}\\p{Cs}\\p{Zl}\\p{Zp}\\x{202A}-\\x{202E}\\x{2066}-\\x{2069}]");

  private Line() {}

  /** Empty if the text is blank. */
  public static Optional<String> parse(String field, String text, int maxLength) {
    String line = text.strip();
    if (line.codePointCount(0, line.length()) > maxLength || FORBIDDEN.matcher(line).find()) {
      throw Code.INVALID_FIELD.because(
          field + " must be one line of at most " + maxLength + " printable characters.");
    }
    return line.isEmpty() ? Optional.empty() : Optional.of(line);
  }
}
