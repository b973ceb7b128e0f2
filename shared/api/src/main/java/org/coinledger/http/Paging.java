package org.coinledger.http;

import java.util.regex.Pattern;
import org.coinledger.problems.Code;
import org.coinledger.store.Page;

/** Reads which page of a list a request asks for. */
final class Paging {
  private static final Pattern WHOLE_NUMBER = Pattern.compile("[0-9]{1,9}");
  private static final Pattern HUGE_NUMBER = Pattern.compile("[1-9][0-9]{9,}");

  private Paging() {}

  /** Anything but a positive number means the first. */
  static Page page(String text, int size) {
    if (WHOLE_NUMBER.matcher(text).matches()) {
      return new Page(Math.max(1, Integer.parseInt(text)), size);
    }
    return new Page(HUGE_NUMBER.matcher(text).matches() ? Integer.MAX_VALUE : 1, size);
  }

  static int number(String name, String text, int min, int max) {
    int number = WHOLE_NUMBER.matcher(text).matches() ? Integer.parseInt(text) : -1;
    if (number < min || number > max) {
      throw Code.INVALID_FIELD.because(
          name + " must be a whole number from " + min + " to " + max + ".");
    }
    return number;
  }
}
