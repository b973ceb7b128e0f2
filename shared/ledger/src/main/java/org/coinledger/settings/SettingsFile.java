package org.coinledger.settings;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.coinledger.problems.SetupException;

/** Reads lines of NAME=value, as in a .env file. Its errors quote no value. */
public final class SettingsFile {
  private static final int MAX_BYTES = 64 * 1024;
  private static final Pattern LINE =
      Pattern.compile("(?:export\\s+)?([A-Za-z_]\\w*)\\s*=(.*)", Pattern.DOTALL);
  private static final Pattern QUOTED = Pattern.compile("([\"'])(.*?)\\1\\s*(?:#.*)?");

  private SettingsFile() {}

  public static Map<String, String> read(Path file) {
    Map<String, String> settings = new LinkedHashMap<>();
    List<String> lines = text(file).lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i).replace('\u00a0', ' ').strip();
      if (line.isEmpty() || line.startsWith("#")) {
        continue;
      }
      String place = file + ", line " + (i + 1) + ": ";
      Matcher setting = LINE.matcher(line);
      if (!setting.matches()) {
        throw new SetupException(place + "expected NAME=value.");
      }
      if (settings.put(setting.group(1), value(setting.group(2), place)) != null) {
        throw new SetupException(place + setting.group(1) + " is set twice.");
      }
    }
    return settings;
  }

  private static String value(String text, String place) {
    Matcher quoted = QUOTED.matcher(text.strip());
    if (quoted.matches()) {
      return quoted.group(2);
    }
    // A quote may also close early, as in: "Coin Bank" <bank@example.org>
    if (text.strip().matches("\"[^\"]*|'[^']*")) {
      throw new SetupException(place + "a quote is not closed.");
    }
    return text.replaceFirst("\\s#.*", "").strip();
  }

  private static String text(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(MAX_BYTES + 1);
      if (bytes.length > MAX_BYTES) {
        throw new SetupException(file + " is over 64 KB, which is too large for settings.");
      }
      boolean utf16 = bytes.length > 1 && (bytes[0] & 0xFE) == 0xFE;
      Charset charset = utf16 ? StandardCharsets.UTF_16 : UTF_8;
      String text = charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
      if (text.indexOf('\0') >= 0) {
        throw new CharacterCodingException();
      }
      return text.replace("\uFEFF", "");
    } catch (CharacterCodingException e) {
      throw new SetupException(file + " is not UTF-8 text. Save it as UTF-8.", e);
    } catch (IOException e) {
      throw new SetupException("Cannot read the settings file " + file + ".", e);
    }
  }
}
