package org.coinledger.client;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads JSON, since a library could clash with a game server's own. Numbers stay exact text. */
final class JsonReader {
  private static final int MAX_DEPTH = 32;
  private static final Pattern SCALAR =
      Pattern.compile("true|false|null|-?[0-9]+(\\.[0-9]+)?([eE][+-]?[0-9]+)?");
  private static final String ESCAPES = "\"\\/bfnrt";
  private static final String ESCAPED = "\"\\/\b\f\n\r\t";

  private final String text;
  private int at;

  private JsonReader(String text) {
    this.text = text;
  }

  /** Throws IllegalArgumentException for anything but one JSON object. */
  static Json read(String text) {
    JsonReader reader = new JsonReader(text.strip());
    Json object = reader.object(0);
    reader.require(reader.at == reader.text.length());
    return object;
  }

  private Json object(int depth) {
    require(take('{'));
    Json object = Json.EMPTY;
    if (take('}')) {
      return object;
    }
    do {
      String name = string();
      require(take(':'));
      object = object.with(name, value(depth + 1));
    } while (take(','));
    require(take('}'));
    return object;
  }

  private List<Object> array(int depth) {
    require(take('['));
    List<Object> elements = new ArrayList<>();
    if (take(']')) {
      return elements;
    }
    do {
      Optional.ofNullable(value(depth + 1)).ifPresent(elements::add);
    } while (take(','));
    require(take(']'));
    return elements;
  }

  private @Nullable Object value(int depth) {
    require(depth <= MAX_DEPTH);
    switch (peek()) {
      case '{':
        return object(depth);
      case '[':
        return array(depth);
      case '"':
        return string();
      default:
        Matcher scalar = SCALAR.matcher(text).region(at, text.length());
        require(scalar.lookingAt());
        at = scalar.end();
        return scalar.group().equals("null") ? null : scalar.group();
    }
  }

  private String string() {
    require(take('"'));
    StringBuilder string = new StringBuilder();
    for (char next = next(); next != '"'; next = next()) {
      string.append(next == '\\' ? escaped() : next);
    }
    return string.toString();
  }

  private char escaped() {
    char letter = next();
    if (letter == 'u') {
      return (char) Integer.parseUnsignedInt("" + next() + next() + next() + next(), 16);
    }
    require(ESCAPES.indexOf(letter) >= 0);
    return ESCAPED.charAt(ESCAPES.indexOf(letter));
  }

  private boolean take(char wanted) {
    boolean found = peek() == wanted;
    at += found ? 1 : 0;
    return found;
  }

  private char peek() {
    char next = next();
    while (Character.isWhitespace(next)) {
      next = next();
    }
    at--;
    return next;
  }

  private char next() {
    require(at < text.length());
    return text.charAt(at++);
  }

  private void require(boolean wellFormed) {
    if (!wellFormed) {
      throw new IllegalArgumentException("Not a JSON object, at character " + at);
    }
  }
}
