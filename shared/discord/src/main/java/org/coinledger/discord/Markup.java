package org.coinledger.discord;

import java.util.regex.Pattern;
import org.coinledger.accounts.AccountId;
import org.coinledger.text.Line;
import org.coinledger.time.Millis;
import org.jspecify.annotations.Nullable;

/** Discord's markup. Whatever a user wrote goes through {@link #verbatim}. */
final class Markup {
  private static final Pattern UNPRINTABLE =
      Pattern.compile("[\\p{Cc}\\p{Cs}\\p{Zl}\\p{Zp}\\x{202A}-\\x{202E}\\x{2066}-\\x{2069}]");
  private static final int MAX_LENGTH = 2 * Line.MAX_MEMO_LENGTH;

  private Markup() {}

  static String verbatim(String text) {
    return verbatim(text, MAX_LENGTH);
  }

  /**
   * As inline code, in which nothing formats, links or mentions, and which cannot pass for the
   * bank's own words. Nothing escapes a backtick there, so it becomes a look-alike.
   */
  static String verbatim(String text, int maxLength) {
    String shown = text;
    if (text.length() > maxLength) {
      int end =
          Character.isHighSurrogate(text.charAt(maxLength - 2)) ? maxLength - 2 : maxLength - 1;
      shown = text.substring(0, end) + "…";
    }
    shown = UNPRINTABLE.matcher(shown).replaceAll("?").replace('`', 'ˋ');
    return "`" + (shown.isBlank() ? "?" : shown) + "`";
  }

  /** A line of its own, or nothing. */
  static String memo(@Nullable String memo, Language language) {
    return memo == null ? "" : "\n" + language.pick("Memo: ", "Nota: ") + verbatim(memo);
  }

  static String mention(AccountId user) {
    return "<@" + user + ">";
  }

  /** In the reader's time zone and language. */
  static String time(long epochMs) {
    return "<t:" + epochMs / Millis.SECOND + ":f>";
  }

  /** As in "in 5 minutes", and never too early. */
  static String countdown(long epochMs) {
    return "<t:" + (epochMs + Millis.SECOND - 1) / Millis.SECOND + ":R>";
  }

  /** Without a preview. */
  static String link(String url) {
    return "<" + url + ">";
  }
}
