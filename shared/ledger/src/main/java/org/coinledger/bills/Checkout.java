package org.coinledger.bills;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URI;
import java.net.URISyntaxException;
import org.coinledger.operations.Note;
import org.coinledger.problems.Code;
import org.coinledger.problems.Rejection;
import org.coinledger.text.Pasted;
import org.jspecify.annotations.Nullable;

/**
 * What a shop adds to a bill.
 *
 * @param reference the shop's order id, which only the shop sees
 * @param returnUrl where the bill's page leads once it is paid
 */
public record Checkout(
    @Nullable String memo, @Nullable String reference, @Nullable String returnUrl) {
  public static final Checkout NONE = new Checkout(null, null, null);
  public static final int MAX_REFERENCE_LENGTH = 128;
  private static final int MAX_URL_LENGTH = 1_000;

  /** An address that a browser may be sent to, in ASCII. */
  public static String parseReturnUrl(String text) {
    try {
      if (text.length() <= MAX_URL_LENGTH && UTF_8.newEncoder().canEncode(text)) {
        URI url = new URI(Pasted.trim(text));
        boolean web =
            "https".equalsIgnoreCase(url.getScheme()) || "http".equalsIgnoreCase(url.getScheme());
        if (web && url.getHost() != null && url.getRawUserInfo() == null) {
          return url.toASCIIString();
        }
      }
    } catch (URISyntaxException e) {
      throw invalidUrl();
    }
    throw invalidUrl();
  }

  public Note note() {
    return Note.of(memo).withReference(reference);
  }

  private static Rejection invalidUrl() {
    return Code.INVALID_URL.because(
        "returnUrl must be an http:// or https:// URL of at most "
            + MAX_URL_LENGTH
            + " characters, with a host in ASCII and no user name.");
  }
}
