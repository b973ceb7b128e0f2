package org.coinledger.webhooks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import org.coinledger.problems.Code;
import org.coinledger.settings.ServerAddress;
import org.coinledger.text.Pasted;

/**
 * Refuses a URL that can be seen to be unusable. It resolves nothing: a name can change its
 * address, so the sender checks that each time it dials.
 */
public final class WebhookUrls {
  private static final int MAX_LENGTH = 1_000;
  private static final String OCTET = "(25[0-5]|2[0-4][0-9]|1[0-9]{2}|[1-9]?[0-9])";
  private static final Pattern LITERAL = Pattern.compile("\\[.*]|(" + OCTET + "\\.){3}" + OCTET);

  /** A name on the internet has a dot, and its last label begins with a letter. */
  private static final Pattern PUBLIC_NAME =
      Pattern.compile(".+\\.(?!(localhost|local|internal)\\.?$)[a-z][a-z0-9-]*\\.?");

  private WebhookUrls() {}

  public static URI parse(String text, boolean allowPrivate) {
    URI url = wellFormed(Pasted.trim(text));
    boolean secure = "https".equalsIgnoreCase(url.getScheme());
    if (!secure && !(allowPrivate && "http".equalsIgnoreCase(url.getScheme()))) {
      throw Code.INVALID_URL.because(
          "url must begin with https://" + (allowPrivate ? " or http://." : "."));
    }
    String authority = Objects.requireNonNullElse(url.getRawAuthority(), "");
    if (authority.contains("@") || url.getRawFragment() != null) {
      throw Code.INVALID_URL.because("url must have no user name, password or fragment.");
    }
    if (url.getHost() == null && authority.contains("%")) {
      throw Code.INVALID_URL.because("url must have an international name written in Punycode.");
    }
    String host =
        ServerAddress.of(url)
            .orElseThrow(() -> Code.INVALID_URL.because("url must have a valid host and port."))
            .host();
    if (secure && host.contains("_")) {
      throw Code.INVALID_URL.because(
          "url has a host with an underscore, which no certificate can name."
              + (allowPrivate ? " Use http://, or give the host another name." : ""));
    }
    if (!allowPrivate && !mayBePublic(host.toLowerCase(Locale.ROOT))) {
      throw Code.INVALID_URL.because("url must name a host on the public internet.");
    }
    return url;
  }

  private static URI wellFormed(String text) {
    if (text.length() > MAX_LENGTH || !UTF_8.newEncoder().canEncode(text)) {
      throw Code.INVALID_URL.because("url must be text of at most " + MAX_LENGTH + " characters.");
    }
    try {
      return new URI(new URI(text).toASCIIString());
    } catch (URISyntaxException e) {
      throw Code.INVALID_URL.because("url is not a valid URL.");
    }
  }

  private static boolean mayBePublic(String host) {
    try {
      return LITERAL.matcher(host).matches()
          ? PublicAddresses.contain(PublicAddresses.literal(host))
          : PUBLIC_NAME.matcher(host).matches();
    } catch (IllegalArgumentException e) {
      return false;
    }
  }
}
