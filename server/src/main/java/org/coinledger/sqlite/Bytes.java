package org.coinledger.sqlite;

import java.nio.ByteBuffer;
import java.util.Arrays;

/** A growing array of bytes. */
final class Bytes {
  private byte[] array;
  private int size;

  Bytes(int capacity) {
    array = new byte[capacity];
  }

  int size() {
    return size;
  }

  Bytes add(int value) {
    makeRoom(1);
    array[size++] = (byte) value;
    return this;
  }

  Bytes add(byte[] more) {
    return add(more, 0, more.length);
  }

  Bytes add(byte[] more, int from, int length) {
    makeRoom(length);
    System.arraycopy(more, from, array, size, length);
    size += length;
    return this;
  }

  /** Adds again a part of what it holds. */
  void repeat(int from, int length) {
    makeRoom(length);
    add(array, from, length);
  }

  /** Seven bits to a byte, lowest first. */
  Bytes addVarint(long value) {
    long rest = value;
    while ((rest & ~0x7fL) != 0) {
      add((int) (rest | 0x80));
      rest >>>= 7;
    }
    return add((int) rest);
  }

  /** A number that is not negative, in decimal digits. */
  Bytes addDigits(long value) {
    int length = 1;
    for (long rest = value; rest >= 10; rest /= 10) {
      length++;
    }
    makeRoom(length);
    long rest = value;
    for (int i = size + length - 1; i >= size; i--) {
      array[i] = (byte) ('0' + rest % 10);
      rest /= 10;
    }
    size += length;
    return this;
  }

  /** Turns every bit from an offset on, which reverses the order of what stands there. */
  void invertFrom(int offset) {
    for (int i = offset; i < size; i++) {
      array[i] = (byte) ~array[i];
    }
  }

  byte[] toArray() {
    return Arrays.copyOf(array, size);
  }

  static long readVarint(ByteBuffer in) {
    long value = 0;
    for (int shift = 0; ; shift += 7) {
      byte next = in.get();
      value |= (next & 0x7fL) << shift;
      if (next >= 0) {
        return value;
      }
    }
  }

  private void makeRoom(int more) {
    if (size + more > array.length) {
      array = Arrays.copyOf(array, Math.max(size + more, 2 * array.length));
    }
  }
}
