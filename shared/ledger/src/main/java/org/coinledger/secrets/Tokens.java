package org.coinledger.secrets;

import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.UUID;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;

/** Draws ids and codes. Outside a simulation the generator is a SecureRandom. */
public final class Tokens {
  private final RandomGenerator random;

  public Tokens(RandomGenerator random) {
    this.random = random;
  }

  public byte[] bytes(int count) {
    byte[] bytes = new byte[count];
    random.nextBytes(bytes);
    return bytes;
  }

  public String hex(int characters) {
    return HexFormat.of().formatHex(bytes(characters / 2));
  }

  public String letters(String alphabet, int count) {
    return random
        .ints(count, 0, alphabet.length())
        .mapToObj(i -> alphabet.substring(i, i + 1))
        .collect(Collectors.joining());
  }

  public int nonce() {
    return random.nextInt();
  }

  /** Eighteen digits, the first not zero. */
  public String accountNumber() {
    return Long.toString(random.nextLong(100_000_000_000_000_000L, 1_000_000_000_000_000_000L));
  }

  /** A version 4 UUID. */
  public String uuid() {
    ByteBuffer bits = ByteBuffer.wrap(bytes(16));
    return uuid(4, bits.getLong(), bits.getLong());
  }

  /** A version 4 UUID that follows from a keyed hash, and so looks as random as any. */
  public static String uuidOf(String keyedHash) {
    ByteBuffer bits = ByteBuffer.wrap(Digests.sha256(keyedHash));
    return uuid(4, bits.getLong(), bits.getLong());
  }

  /** A version 7 UUID. These sort by time, which keeps SQLite's key index appending. */
  public String timeOrderedUuid(long nowMs) {
    ByteBuffer bits = ByteBuffer.wrap(bytes(10));
    return uuid(7, nowMs << 16 | (bits.getShort() & 0xffffL), bits.getLong());
  }

  private static String uuid(long version, long high, long low) {
    return new UUID((high & ~0xf000L) | version << 12, low >>> 2 | Long.MIN_VALUE).toString();
  }
}
