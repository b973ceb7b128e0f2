package org.coinledger.sqlite;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The key of a cell. Addresses sort as their bytes do, here and in SQLite. */
final class Address implements Comparable<Address> {
  /** The first byte of a ledger row's address. Its number follows. */
  static final byte ROW = 'R';

  private final byte[] bytes;
  private final int listLength;
  private final int hash;

  /**
   * Makes one.
   *
   * @param listLength how many of its bytes name the list that it is an entry of; 0 for a cell that
   *     is found by its address
   */
  Address(byte[] bytes, int listLength) {
    this.bytes = bytes;
    this.listLength = listLength;
    // A multiplier of 31, as in Arrays.hashCode, would make the numbers of rows collide.
    int mixed = 0;
    for (int i = 0; i < (listLength == 0 ? bytes.length : 0); i++) {
      mixed = (mixed + bytes[i]) * 0x9e3779b1;
    }
    hash = mixed ^ (mixed >>> 15);
  }

  static Address ofRow(long number) {
    return new Address(ByteBuffer.allocate(1 + Long.BYTES).put(ROW).putLong(number).array(), 0);
  }

  boolean isRow() {
    return bytes[0] == ROW;
  }

  boolean startsWith(byte[] start) {
    return bytes.length >= start.length
        && Arrays.equals(bytes, 0, start.length, start, 0, start.length);
  }

  long rowNumber() {
    return ByteBuffer.wrap(bytes).getLong(1);
  }

  /** Not to be changed. */
  byte[] bytes() {
    return bytes;
  }

  int listLength() {
    return listLength;
  }

  /** The start that it shares with the other entries of its list. */
  Address list() {
    return new Address(Arrays.copyOf(bytes, listLength), 0);
  }

  @Override
  public int compareTo(Address other) {
    return Arrays.compareUnsigned(bytes, other.bytes);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Address address
        && hash == address.hash
        && Arrays.equals(bytes, address.bytes);
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
