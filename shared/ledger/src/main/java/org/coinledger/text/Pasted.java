package org.coinledger.text;

import java.util.Locale;
import java.util.regex.Pattern;

/** Takes off what copying adds to a code, an id or a number. */
public final class Pasted {
  private static final Pattern HEX = Pattern.compile("[0-9a-fA-F-]{1,128}");

  private Pasted() {}

  /** Without spaces of any kind, or invisible marks, at either end. */
  public static String trim(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && isStray(text.charAt(start))) {
      start++;
    }
    while (end > start && isStray(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  /** A code or a UUID as the bank issues it, which is in lower case. Other text keeps its case. */
  public static String code(String text) {
    String code = trim(text);
    return HEX.matcher(code).matches() ? code.toLowerCase(Locale.ROOT) : code;
  }

  private static boolean isStray(char c) {
    return Character.isWhitespace(c)
        || Character.isSpaceChar(c)
        || Character.getType(c) == Character.FORMAT;
  }
}
