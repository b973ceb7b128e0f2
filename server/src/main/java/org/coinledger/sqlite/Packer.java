package org.coinledger.sqlite;

import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;
import java.util.stream.IntStream;

/**
 * Shrinks an item's text to about a quarter, without loss and without knowing what it means. The
 * text is cut into values and what stands between them, and each piece becomes a {@link Phrases
 * phrase}, a number, a repeat of an earlier value, or stays as it is. General compressors need
 * several times as long for texts this short, and save less.
 */
final class Packer {
  /** The first byte of a piece. Those below this one are phrases. */
  static final int REPEAT = 160;

  static final int MAX_REMEMBERED = 32;
  static final int SHORT_TEXT = REPEAT + MAX_REMEMBERED;
  static final int MAX_SHORT = 32;
  static final int LONG_TEXT = SHORT_TEXT + MAX_SHORT;
  static final int NUMBER = LONG_TEXT + 1;
  static final int NEGATIVE = NUMBER + 1;

  /** A time, as its distance from the last one. */
  static final int TIME = NEGATIVE + 1;

  static final int UUID_BITS = TIME + 1;

  /** 128 bits in 22 characters of Base64. */
  static final int DIGEST = UUID_BITS + 1;

  /** From here on, the numbers from 0. */
  static final int SMALL = DIGEST + 1;

  static final int MIN_REMEMBERED_LENGTH = 5;
  static final int UUID_LENGTH = 36;
  static final int DIGEST_LENGTH = 22;
  private static final int TIME_LENGTH = 13;
  private static final int MAX_DIGITS = 18;
  private static final boolean[] IN_VALUE = new boolean[256];

  static {
    IntStream.range(0, 128)
        .forEach(c -> IN_VALUE[c] = Character.isLetterOrDigit(c) || c == '-' || c == '_');
  }

  private final byte[] text;
  private final Bytes out;
  private final int[] starts = new int[MAX_REMEMBERED];
  private final int[] ends = new int[MAX_REMEMBERED];
  private int remembered;
  private long lastTime;

  private Packer(byte[] text) {
    this.text = text;
    out = new Bytes(text.length / 2 + 16);
  }

  static byte[] pack(byte[] text) {
    return new Packer(text).run();
  }

  private byte[] run() {
    int done = 0;
    for (int at = 0; at < text.length; at++) {
      if (startsValue(at)) {
        between(done, at);
        done = at;
        while (done < text.length && IN_VALUE[text[done] & 0xff]) {
          done++;
        }
        value(at, done);
        at = done;
      }
    }
    between(done, text.length);
    return out.toArray();
  }

  /** A field's name follows none of these, and so stays in one piece with the marks around it. */
  private boolean startsValue(int at) {
    if (at == 0 || !IN_VALUE[text[at] & 0xff]) {
      return false;
    }
    byte before = text[at - 1];
    return before == ':'
        || before == '/'
        || before == '~'
        || before == (byte) ItemBytes.SEPARATOR
        || (before == '"' && at > 1 && text[at - 2] == ':');
  }

  private void between(int from, int to) {
    if (from < to && !phrase(from, to)) {
      verbatim(from, to);
    }
  }

  /**
   * Every piece that is spelt out, and long enough, can be repeated. {@link Unpacker} counts along.
   */
  private void value(int from, int to) {
    if (repeat(from, to) || (text[from] > '9' && phrase(from, to))) {
      return;
    }
    if (number(from, to) || uuid(from, to) || digest(from, to)) {
      remember(from, to);
    } else {
      verbatim(from, to);
    }
  }

  private boolean phrase(int from, int to) {
    int number = Phrases.find(text, from, to);
    if (number >= 0) {
      out.add(number);
    }
    return number >= 0;
  }

  private boolean repeat(int from, int to) {
    for (int i = 0; i < remembered; i++) {
      if (ends[i] - starts[i] == to - from
          && Arrays.equals(text, starts[i], ends[i], text, from, to)) {
        out.add(REPEAT + i);
        return true;
      }
    }
    return false;
  }

  /** Only digits that a number prints as: no leading zero, and no minus zero. */
  private boolean number(int from, int to) {
    boolean negative = text[from] == '-';
    int first = negative ? from + 1 : from;
    if (first == to || to - first > MAX_DIGITS || (text[first] == '0' && to - from > 1)) {
      return false;
    }
    long value = 0;
    for (int i = first; i < to; i++) {
      if (text[i] < '0' || text[i] > '9') {
        return false;
      }
      value = 10 * value + (text[i] - '0');
    }
    if (negative) {
      out.add(NEGATIVE).addVarint(value);
    } else if (to - from == TIME_LENGTH) {
      long distance = value - lastTime;
      out.add(TIME).addVarint((distance << 1) ^ (distance >> 63));
      lastTime = value;
    } else if (value < 256 - SMALL) {
      out.add(SMALL + (int) value);
    } else {
      out.add(NUMBER).addVarint(value);
    }
    return true;
  }

  private boolean uuid(int from, int to) {
    if (to - from != UUID_LENGTH) {
      return false;
    }
    byte[] bits = new byte[16];
    for (int i = 0, digits = 0; i < UUID_LENGTH; i++) {
      byte c = text[from + i];
      boolean hex = (c >= '0' && c <= '9') || (c >= 'a' && c <= 'f');
      if (isHyphenOfUuid(i) ? c != '-' : !hex) {
        return false;
      }
      if (hex) {
        bits[digits / 2] = (byte) ((bits[digits / 2] << 4) | HexFormat.fromHexDigit(c));
        digits++;
      }
    }
    out.add(UUID_BITS).add(bits);
    return true;
  }

  static boolean isHyphenOfUuid(int offset) {
    return offset == 8 || offset == 13 || offset == 18 || offset == 23;
  }

  /** Every character of a value is one of Base64's, and these four leave no bits over. */
  private boolean digest(int from, int to) {
    if (to - from != DIGEST_LENGTH || "AQgw".indexOf(text[to - 1]) < 0) {
      return false;
    }
    out.add(DIGEST).add(Base64.getUrlDecoder().decode(Arrays.copyOfRange(text, from, to)));
    return true;
  }

  private void verbatim(int from, int to) {
    if (to - from <= MAX_SHORT) {
      out.add(SHORT_TEXT + to - from - 1);
    } else {
      out.add(LONG_TEXT).addVarint(to - from);
    }
    out.add(text, from, to - from);
    remember(from, to);
  }

  private void remember(int from, int to) {
    if (to - from >= MIN_REMEMBERED_LENGTH && remembered < MAX_REMEMBERED) {
      starts[remembered] = from;
      ends[remembered++] = to;
    }
  }
}
