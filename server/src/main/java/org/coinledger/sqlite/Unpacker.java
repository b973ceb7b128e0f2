package org.coinledger.sqlite;

import java.nio.ByteBuffer;
import java.util.Base64;
import java.util.HexFormat;

/**
 * Undoes what {@link Packer} did. It throws an unchecked exception on bytes that are not its work.
 */
final class Unpacker {
  private static final Base64.Encoder BASE64 = Base64.getUrlEncoder().withoutPadding();
  private static final HexFormat HEX = HexFormat.of();

  private final ByteBuffer in;
  private final Bytes text;
  private final int[] starts = new int[Packer.MAX_REMEMBERED];
  private final int[] lengths = new int[Packer.MAX_REMEMBERED];
  private int remembered;
  private long lastTime;

  private Unpacker(byte[] packed) {
    in = ByteBuffer.wrap(packed);
    text = new Bytes(4 * packed.length + 128);
  }

  static byte[] unpack(byte[] packed) {
    return new Unpacker(packed).run();
  }

  private byte[] run() {
    while (in.hasRemaining()) {
      int code = in.get() & 0xff;
      int start = text.size();
      if (code < Packer.REPEAT) {
        text.add(Phrases.get(code));
      } else if (code < Packer.SHORT_TEXT) {
        text.repeat(starts[code - Packer.REPEAT], lengths[code - Packer.REPEAT]);
      } else {
        spell(code);
        if (text.size() - start >= Packer.MIN_REMEMBERED_LENGTH && remembered < starts.length) {
          starts[remembered] = start;
          lengths[remembered++] = text.size() - start;
        }
      }
    }
    return text.toArray();
  }

  private void spell(int code) {
    switch (code) {
      case Packer.LONG_TEXT -> text.add(next((int) Bytes.readVarint(in)));
      case Packer.NUMBER -> text.addDigits(Bytes.readVarint(in));
      case Packer.NEGATIVE -> text.add('-').addDigits(Bytes.readVarint(in));
      case Packer.TIME -> {
        long zigzag = Bytes.readVarint(in);
        lastTime += (zigzag >>> 1) ^ -(zigzag & 1);
        text.addDigits(lastTime);
      }
      case Packer.UUID_BITS -> uuid();
      case Packer.DIGEST -> text.add(BASE64.encode(next(16)));
      default -> {
        if (code >= Packer.SMALL) {
          text.addDigits(code - Packer.SMALL);
        } else {
          text.add(next(code - Packer.SHORT_TEXT + 1));
        }
      }
    }
  }

  private void uuid() {
    int start = text.size();
    for (byte bits : next(16)) {
      if (Packer.isHyphenOfUuid(text.size() - start)) {
        text.add('-');
      }
      text.add(HEX.toHighHexDigit(bits)).add(HEX.toLowHexDigit(bits));
    }
  }

  private byte[] next(int length) {
    byte[] bytes = new byte[Math.min(length, in.remaining() + 1)];
    in.get(bytes);
    return bytes;
  }
}
