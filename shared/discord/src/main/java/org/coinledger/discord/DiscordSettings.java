package org.coinledger.discord;

import java.net.URI;
import java.security.GeneralSecurityException;
import java.security.PublicKey;
import java.util.Optional;
import java.util.regex.Pattern;
import org.coinledger.problems.SetupException;
import org.coinledger.settings.Environment;
import org.coinledger.text.Pasted;

/**
 * The settings of the bot.
 *
 * @param apiUrl without a slash at the end
 * @param hasBotToken whether this process has the token, or the name of its secret
 */
public record DiscordSettings(
    Optional<PublicKey> publicKey,
    Optional<String> applicationId,
    String apiUrl,
    boolean hasBotToken) {
  static final String PUBLIC_KEY = "COIN_DISCORD_PUBLIC_KEY";
  static final String APPLICATION_ID = "COIN_DISCORD_APPLICATION_ID";
  static final String BOT_TOKEN = "COIN_DISCORD_BOT_TOKEN";

  /** Tokens travel in the clear to this machine only. */
  private static final Pattern API_URL =
      Pattern.compile(
          "(https://[A-Za-z0-9.-]+|http://(localhost|127(\\.[0-9]{1,3}){3}|\\[::1]))(:[0-9]{1,5})?(/[\\w./-]*)?");

  public static DiscordSettings from(Environment environment) {
    return new DiscordSettings(
        environment.text(PUBLIC_KEY).map(DiscordSettings::publicKey),
        environment.text(APPLICATION_ID).map(DiscordSettings::applicationId),
        environment
            .parsed(
                "COIN_DISCORD_API_URL",
                "an https:// URL, or an http:// one on loopback",
                DiscordSettings::apiUrl)
            .orElse("https://discord.com/api/v10"),
        environment.text(BOT_TOKEN).or(() -> environment.text(BOT_TOKEN + "_SECRET")).isPresent());
  }

  private static PublicKey publicKey(String text) {
    try {
      return Signatures.parseKey(Pasted.trim(text));
    } catch (GeneralSecurityException | IllegalArgumentException e) {
      throw misplaced(PUBLIC_KEY, "the 64 hex digits under Public Key");
    }
  }

  private static String applicationId(String text) {
    String id = Pasted.trim(text);
    if (!Interaction.isId(id)) {
      throw misplaced(APPLICATION_ID, "the number under Application ID");
    }
    return id;
  }

  /** It does not quote the value, which may be the bot's token in the wrong place. */
  private static SetupException misplaced(String name, String expected) {
    return new SetupException(name + " must be " + expected + " in Discord's developer portal.");
  }

  private static String apiUrl(String text) {
    if (!API_URL.matcher(text).matches() || URI.create(text).getHost() == null) {
      throw new IllegalArgumentException("not a URL");
    }
    return text.replaceFirst("/+$", "");
  }
}
