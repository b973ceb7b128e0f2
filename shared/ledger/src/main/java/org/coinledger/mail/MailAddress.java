package org.coinledger.mail;

import java.util.Locale;
import java.util.regex.Pattern;
import org.coinledger.problems.Code;
import org.coinledger.text.Pasted;

/** A bare address in ASCII. It can hold nothing that would mean something in a header. */
public record MailAddress(String value) {
  private static final int MAX_LENGTH = 254;
  private static final String ATOM = "[A-Za-z0-9#$&'*+/=?^_`{|}~-]+";
  private static final String LABEL = "[A-Za-z0-9]([A-Za-z0-9-]{0,61}[A-Za-z0-9])?";
  private static final Pattern FORM =
      Pattern.compile(
          "(?=[^@]{1,64}@)" + ATOM + "(\\." + ATOM + ")*@" + LABEL + "(\\." + LABEL + ")+");

  public static MailAddress parse(String text) {
    String address = Pasted.trim(text);
    if (address.length() > MAX_LENGTH || !FORM.matcher(address).matches()) {
      throw Code.INVALID_EMAIL.because(
          "address must be one mail address in ASCII, as in name@example.org.");
    }
    return new MailAddress(address);
  }

  /** The same for the usual other spellings of one mailbox. */
  String folded() {
    return value.toLowerCase(Locale.ROOT).replaceFirst("\\+[^@]*", "");
  }

  @Override
  public String toString() {
    return "MailAddress";
  }
}
