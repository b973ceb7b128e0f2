package org.coinledger.discord;

import java.text.NumberFormat;
import java.util.Locale;

/** The language of a reply, and the way that its reader writes numbers. The names are stored. */
enum Language {
  ENGLISH,
  PORTUGUESE,
  /** Gets English replies, but may write thousands with a point. */
  OTHER;

  static final String PORTUGUESE_LOCALE = "pt-BR";

  static Language of(String locale) {
    if (locale.equals(PORTUGUESE_LOCALE)) {
      return PORTUGUESE;
    }
    return locale.isEmpty() || locale.startsWith("en-") ? ENGLISH : OTHER;
  }

  String pick(String english, String portuguese) {
    return this == PORTUGUESE ? portuguese : english;
  }

  char decimalSign() {
    return this == PORTUGUESE ? ',' : '.';
  }

  String count(Number whole) {
    return NumberFormat.getIntegerInstance(Locale.US).format(whole).replace(",", pick(",", "."));
  }
}
