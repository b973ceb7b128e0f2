package org.coinledger.sqlite;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;

/**
 * Text as bytes that sort as its UTF-8 does, with two digits to a byte. Ids and times are mostly
 * digits. The bytes 0 and 255 never occur, so they can end a text.
 */
final class SortableText {
  private static final int FIRST_DIGIT = 1 + '0';

  /**
   * A digit has a code for each digit that may follow it, and one on either side for anything else.
   */
  private static final int CODES_PER_DIGIT = 12;

  private static final int AFTER_DIGITS = FIRST_DIGIT + 10 * CODES_PER_DIGIT;
  private static final int BEYOND_ASCII = 0xf0;

  private SortableText() {}

  static Bytes write(Bytes out, String text) {
    byte[] bytes = text.getBytes(UTF_8);
    for (int i = 0; i < bytes.length; i++) {
      int c = bytes[i] & 0xff;
      if (c < '0') {
        out.add(1 + c);
      } else if (c <= '9') {
        int next = i + 1 < bytes.length ? bytes[i + 1] & 0xff : 0;
        int follower = Math.max(0, Math.min(CODES_PER_DIGIT - 1, next - '0' + 1));
        out.add(FIRST_DIGIT + (c - '0') * CODES_PER_DIGIT + follower);
        i += next >= '0' && next <= '9' ? 1 : 0;
      } else if (c < 0x80) {
        out.add(AFTER_DIGITS + c - ('9' + 1));
      } else {
        out.add(BEYOND_ASCII + ((c >> 4) & 7)).add(1 + (c & 15));
      }
    }
    return out;
  }

  /**
   * Reads up to a byte that ends the text, or to the end of the buffer.
   *
   * @param inverted whether its bits were turned
   */
  static String read(ByteBuffer in, boolean inverted) {
    int mask = inverted ? 0xff : 0;
    Bytes text = new Bytes(2 * in.remaining());
    while (in.hasRemaining()) {
      int code = (in.get() & 0xff) ^ mask;
      if (code == 0) {
        break;
      } else if (code < FIRST_DIGIT) {
        text.add(code - 1);
      } else if (code < AFTER_DIGITS) {
        int follower = (code - FIRST_DIGIT) % CODES_PER_DIGIT;
        text.add('0' + (code - FIRST_DIGIT) / CODES_PER_DIGIT);
        if (follower >= 1 && follower <= 10) {
          text.add('0' + follower - 1);
        }
      } else if (code < BEYOND_ASCII) {
        text.add(code - AFTER_DIGITS + '9' + 1);
      } else {
        text.add(0x80 | ((code - BEYOND_ASCII) << 4) | (((in.get() & 0xff) ^ mask) - 1));
      }
    }
    return new String(text.toArray(), UTF_8);
  }
}
