package org.coinledger.local;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.coinledger.problems.SetupException;

/** A file with one secret, as an editor or a shell of any system may have saved it. */
final class KeyFile {
  private static final int MAX_BYTES = 1 << 20;
  private static final String BYTE_ORDER_MARK = "\ufeff";
  private static final String BLANK = "[\\s\\p{Z}\\p{Cf}\\p{Cc}]";
  private static final Pattern MARGINS = Pattern.compile("^%1$s+|(?<!%1$s)%1$s+$".formatted(BLANK));
  private static final Pattern QUOTED = Pattern.compile("[\"'`“”„‘’](.*)[\"'`“”‘’]");
  private static final Pattern GENERATED = Pattern.compile("[0-9a-f]{64}");

  private final Path path;
  private final byte[] bytes;

  private KeyFile(Path path, byte[] bytes) {
    this.path = path;
    this.bytes = bytes;
  }

  static KeyFile read(Path path) {
    try (InputStream in = Files.newInputStream(path)) {
      byte[] bytes = in.readNBytes(MAX_BYTES + 1);
      if (bytes.length > MAX_BYTES) {
        throw new SetupException(path + " is over 1 MB, which no key is.");
      }
      return new KeyFile(path, bytes);
    } catch (IOException e) {
      throw new SetupException(
          Files.notExists(path)
              ? "There is no " + path + ". Is --data the server's data folder?"
              : "Cannot read " + path + ". Run this as the user who owns it.",
          e);
    }
  }

  /** Quotes go only from around a secret that the bank made: one that was chosen may have them. */
  String secret() {
    String text = trimmed(decode());
    if (text.isEmpty()) {
      throw new SetupException(path + " is empty.");
    }
    return GENERATED.matcher(unquoted(text)).matches() ? unquoted(text) : text;
  }

  /**
   * What data may have been sealed with, the likeliest first. Release 1 took a byte-order mark and
   * all other invisible characters as part of the key.
   */
  List<String> readings() {
    String literal = new String(bytes, UTF_8).strip();
    String secret = secret();
    return Stream.of(secret, literal, unquoted(secret), BYTE_ORDER_MARK + secret)
        .filter(reading -> !reading.isEmpty())
        .distinct()
        .toList();
  }

  private String decode() {
    try {
      return charset().newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException e) {
      throw new SetupException(path + " is not text in UTF-8 or UTF-16. Save it as UTF-8.", e);
    }
  }

  /** By the byte-order mark, or by where the zeros of the first two characters stand. */
  private Charset charset() {
    String start = HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length));
    if (start.matches("fffe0000|0000feff")) {
      return Charset.forName("UTF-32");
    }
    if (start.matches("fffe.*|..00..00")) {
      return UTF_16LE;
    }
    return start.matches("feff.*|00..00..") ? UTF_16BE : UTF_8;
  }

  private static String unquoted(String text) {
    Matcher quoted = QUOTED.matcher(text);
    return quoted.matches() ? trimmed(quoted.group(1)) : text;
  }

  private static String trimmed(String text) {
    return MARGINS.matcher(text).replaceAll("");
  }
}
