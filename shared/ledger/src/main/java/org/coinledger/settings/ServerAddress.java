package org.coinledger.settings;

import java.net.URI;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The host and port of a URL. {@link URI} has neither for names that containers often have, such as
 * shop_bot.
 *
 * @param port -1 if the URL has none
 */
public record ServerAddress(String host, int port) {
  private static final Pattern CONTAINER =
      Pattern.compile("(?!.*\\.\\.)(\\w[\\w.-]{0,252})(?::([0-9]{1,5})?)?");
  private static final int MAX_PORT = 65_535;

  /** Empty if there is no host, or the port cannot be dialled. */
  public static Optional<ServerAddress> of(URI url) {
    Optional<ServerAddress> found =
        url.getHost() != null
            ? Optional.of(new ServerAddress(url.getHost(), url.getPort()))
            : Optional.ofNullable(url.getRawAuthority()).flatMap(ServerAddress::ofContainer);
    return found.filter(address -> address.port != 0 && address.port <= MAX_PORT);
  }

  private static Optional<ServerAddress> ofContainer(String text) {
    Matcher parts = CONTAINER.matcher(text);
    // Digits and dots alone are a mistyped address, which a resolver might make another one of.
    if (!parts.matches() || parts.group(1).matches("[0-9.]+")) {
      return Optional.empty();
    }
    int port = parts.group(2) == null ? -1 : Integer.parseInt(parts.group(2));
    return Optional.of(new ServerAddress(parts.group(1), port));
  }
}
