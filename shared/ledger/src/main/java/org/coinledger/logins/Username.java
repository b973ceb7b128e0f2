package org.coinledger.logins;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;
import org.coinledger.problems.Code;
import org.coinledger.secrets.Digests;

/** A name as its owner spelt it. An imported one may break the rules for new ones. */
public record Username(@JsonValue String value) {
  private static final int MAX_LENGTH = 64;

  /** Normalising takes quadratic time, so longer text is compared as it is. */
  private static final int MAX_FOLDED_LENGTH = 1_000;

  private static final Pattern FORBIDDEN = Pattern.compile("[\\p{Cc}\\p{Cs}\\p{Zl}\\p{Zp}]");
  private static final Pattern INVISIBLE =
      Pattern.compile("[\\p{Cf}\\p{InVariationSelectors}\\x{34F}\\x{115F}\\x{1160}]");

  @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
  public Username {}

  public static Username parse(String text) {
    if (text.codePointCount(0, text.length()) > MAX_LENGTH || visible(text).isEmpty()) {
      throw Code.INVALID_USERNAME.because("username must have 1 to 64 characters.");
    }
    if (FORBIDDEN.matcher(text).find()) {
      throw Code.INVALID_USERNAME.because("username must not hold control characters.");
    }
    return new Username(text);
  }

  /** Equal for names that differ only in case, in Unicode form, or in what cannot be seen. */
  public String folded() {
    if (value.length() > MAX_FOLDED_LENGTH) {
      return Digests.shorten(Digests.sha256(value));
    }
    String caseless = visible(value).toLowerCase(Locale.ROOT).toUpperCase(Locale.ROOT);
    return Digests.shorten(Digests.sha256(Normalizer.normalize(caseless, Normalizer.Form.NFKC)));
  }

  @Override
  public String toString() {
    return value;
  }

  private static String visible(String text) {
    String normal = Normalizer.normalize(text, Normalizer.Form.NFKC);
    return INVISIBLE.matcher(normal).replaceAll("").strip();
  }
}
