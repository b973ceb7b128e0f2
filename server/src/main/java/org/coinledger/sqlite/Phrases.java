package org.coinledger.sqlite;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.coinledger.settings.Resources;

/**
 * The pieces of text that {@link Packer} writes as one byte: what stands between the values of the
 * commonest items, and a few of those values. A phrase's place in the list is part of the stored
 * format, so the list may only grow at its end, and only with a new format.
 */
final class Phrases {
  /** A line each. A bar stands for the separator of an item's parts. */
  private static final List<byte[]> ALL =
      Resources.text("/sqlite/phrases.txt")
          .lines()
          .map(
              line ->
                  line.replace('|', (char) ItemBytes.SEPARATOR)
                      .getBytes(StandardCharsets.ISO_8859_1))
          .toList();

  private static final int SLOTS = 1_024;

  /** Open addressing, with each phrase's number plus one. */
  private static final int[] TABLE = table();

  private Phrases() {}

  static byte[] get(int number) {
    return ALL.get(number);
  }

  /** The number of the phrase that a part of a text is, or -1. */
  static int find(byte[] text, int from, int to) {
    for (int slot = slotOf(text, from, to); TABLE[slot] != 0; slot = (slot + 1) % SLOTS) {
      byte[] phrase = ALL.get(TABLE[slot] - 1);
      if (Arrays.equals(phrase, 0, phrase.length, text, from, to)) {
        return TABLE[slot] - 1;
      }
    }
    return -1;
  }

  private static int slotOf(byte[] text, int from, int to) {
    int length = to - from;
    return (length * 961
            + text[from + length / 2] * 31
            + text[from + length / 3] * 7
            + text[to - 1])
        & (SLOTS - 1);
  }

  private static int[] table() {
    int[] table = new int[SLOTS];
    for (int number = 0; number < ALL.size(); number++) {
      int slot = slotOf(ALL.get(number), 0, ALL.get(number).length);
      while (table[slot] != 0) {
        slot = (slot + 1) % SLOTS;
      }
      table[slot] = number + 1;
    }
    return table;
  }
}
