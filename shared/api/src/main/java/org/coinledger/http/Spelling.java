package org.coinledger.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.coinledger.problems.Code;

/**
 * Names that differ only in case, {@code _} or {@code -} are one name, in a body, a query or a
 * header.
 */
final class Spelling {
  private static final Map<String, String> SYNONYMS = Map.of("tz", "timezone");

  private Spelling() {}

  /** Whether what a caller wrote stands for a name. */
  static boolean means(String written, String name) {
    String synonym = SYNONYMS.get(name);
    return same(written, name) || (synonym != null && same(written, synonym));
  }

  static boolean meansAny(String written, List<String> names) {
    return names.contains(written) || names.stream().anyMatch(name -> means(written, name));
  }

  /** The one value that was given under any spelling of a name. */
  static <T> Optional<T> agreed(List<T> values, String name) {
    for (T value : values) {
      if (!value.equals(values.get(0))) {
        throw Code.INVALID_FIELD.because(name + " is given twice, with different values.");
      }
    }
    return values.isEmpty() ? Optional.empty() : Optional.of(values.get(0));
  }

  /** A caller's name for a field, cut short and safe in a header or a message. */
  static String quoted(String written) {
    String cut = written.length() > 64 ? written.substring(0, 64) : written;
    return URLEncoder.encode(cut, UTF_8)
        .replace("+", "%20")
        .replace("%5B", "[")
        .replace("%5D", "]");
  }

  private static boolean same(String one, String other) {
    int i = skip(one, 0);
    int j = skip(other, 0);
    while (i < one.length()
        && j < other.length()
        && lower(one.charAt(i)) == lower(other.charAt(j))) {
      i = skip(one, i + 1);
      j = skip(other, j + 1);
    }
    return i == one.length() && j == other.length();
  }

  private static int skip(String text, int from) {
    int at = from;
    while (at < text.length()
        && (text.charAt(at) == '_' || text.charAt(at) == '-' || text.charAt(at) == ' ')) {
      at++;
    }
    return at;
  }

  private static int lower(char c) {
    return c >= 'A' && c <= 'Z' ? c + ('a' - 'A') : c;
  }
}
