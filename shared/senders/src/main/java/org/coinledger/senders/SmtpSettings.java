package org.coinledger.senders;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.coinledger.mail.MailAddress;
import org.coinledger.mail.MailSender;
import org.coinledger.problems.SetupException;
import org.coinledger.settings.Environment;
import org.coinledger.settings.ServerAddress;

/** The mail server, and whom mail comes from. */
record SmtpSettings(
    Security security,
    String host,
    int port,
    Optional<String> user,
    String fromName,
    MailAddress from) {
  static final String USER = "COIN_SMTP_USER";

  private static final String FROM = "COIN_MAIL_FROM";
  private static final Pattern NAMED = Pattern.compile("\"?([^<>\"\\p{Cntrl}]*)\"? *<(.*)>");

  /** How the connection is protected. */
  enum Security {
    STARTTLS("smtp", 587),
    TLS("smtps", 465),
    NONE("smtp+plain", 25);

    private final String scheme;
    private final int port;

    Security(String scheme, int port) {
      this.scheme = scheme;
      this.port = port;
    }
  }

  static Optional<SmtpSettings> from(Environment environment) {
    return environment.text(MailSender.URL).map(url -> of(parse(url), environment));
  }

  private static SmtpSettings of(URI url, Environment environment) {
    Security security =
        Arrays.stream(Security.values())
            .filter(s -> s.scheme.equalsIgnoreCase(url.getScheme()))
            .findFirst()
            .orElseThrow(SmtpSettings::badUrl);
    ServerAddress server = ServerAddress.of(url).orElseThrow(SmtpSettings::badUrl);
    Matcher named = NAMED.matcher(environment.required(FROM));
    boolean hasName = named.matches();
    MailAddress from =
        environment
            .parsed(
                FROM,
                "an address such as Bank <bank@example.org>",
                text -> MailAddress.parse(hasName ? named.group(2) : text))
            .orElseThrow();
    return new SmtpSettings(
        security,
        server.host(),
        server.port() < 0 ? security.port : server.port(),
        environment.text(USER),
        hasName && !named.group(1).isBlank() ? named.group(1).strip() : "Coin Ledger",
        from);
  }

  private static URI parse(String text) {
    try {
      URI url = new URI(text);
      if (url.getRawUserInfo() != null) {
        throw badUrl();
      }
      return url;
    } catch (URISyntaxException e) {
      throw badUrl();
    }
  }

  /** It does not quote the value, in case that holds a password. */
  private static SetupException badUrl() {
    return new SetupException(
        MailSender.URL
            + " must be smtp://HOST[:PORT], smtps://HOST[:PORT] or smtp+plain://HOST[:PORT]. The"
            + " login belongs in "
            + USER
            + " and "
            + Senders.SMTP_PASSWORD
            + ".");
  }
}
