package org.coinledger.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HexFormat;
import java.util.regex.Pattern;
import org.coinledger.problems.Code;
import org.coinledger.text.Pasted;

/**
 * A place in a list that is ordered by time. Clients see it as opaque text that is safe in a URL.
 */
public record Cursor(String sort) {
  private static final Pattern SORT = Pattern.compile("[0-9]{13}/[^\\p{Cc}\\x{FFFD}]{1,200}");
  private static final Pattern TEXT = Pattern.compile("[0-9a-f]{2,600}");

  public static Cursor parse(String field, String text) {
    String hex = Pasted.trim(text);
    boolean wellFormed = hex.length() % 2 == 0 && TEXT.matcher(hex).matches();
    String sort = wellFormed ? new String(HexFormat.of().parseHex(hex), UTF_8) : "";
    if (!SORT.matcher(sort).matches()) {
      throw Code.INVALID_FIELD.because(
          field + " must be a cursor from an earlier page of this list.");
    }
    return new Cursor(sort);
  }

  @Override
  public String toString() {
    return HexFormat.of().formatHex(sort.getBytes(UTF_8));
  }
}
