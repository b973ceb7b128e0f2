package org.coinledger.sqlite;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.coinledger.settings.Resources;
import org.coinledger.store.Index;
import org.coinledger.store.IndexKey;
import org.coinledger.store.Item;
import org.coinledger.store.Key;
import org.junit.jupiter.api.Test;

/** What is written to a cell is read back as it was, and addresses sort as their texts do. */
class EncodingTest {
  private static final List<String> PIECES =
      List.of(
          "0",
          "1",
          "9",
          "00",
          "-",
          "-0",
          "/",
          ":",
          ":\"",
          "~",
          "\"",
          "a",
          "Z",
          "_",
          " ",
          "\0",
          "\u007f",
          "é",
          "€",
          "🪙",
          "|",
          "1797740878026",
          "999999999999999999",
          "9223372036854775807",
          "transfer",
          "true",
          "\",\"order\":{\"owner\":\"",
          "D9UPg00XDJ02I5ZUok4tmg",
          "D9UPg00XDJ02I5ZUok4tmh",
          "bfc716d7-903f-4d93-8aa3-d5fd1e42bfb1",
          "BFC716D7-903f-4d93-8aa3-d5fd1e42bfb1");

  private final Random random = new Random(1);

  @Test
  void anyItemIsReadBackAsItWas() {
    for (int i = 0; i < 20_000; i++) {
      List<IndexKey> places =
          Arrays.stream(Index.values())
              .filter(index -> random.nextBoolean())
              .map(index -> new IndexKey(index, "p" + text(3), text(4)))
              .toList();
      Item item =
          new Item(
              new Key("op", text(3)),
              random.nextLong(1, Long.MAX_VALUE) >> random.nextInt(63),
              text(i % 100 == 0 ? 400 : 30),
              random.nextInt(3),
              places);

      assertThat(ItemBytes.read(ItemBytes.of(item))).contains(item);
    }
  }

  @Test
  void damagedBytesGiveAnItemThatIsUnreadableAndNoException() {
    Key key = new Key("account", "1");
    for (int i = 0; i < 5_000; i++) {
      byte[] noise = new byte[1 + random.nextInt(40)];
      random.nextBytes(noise);

      assertThat(ItemBytes.read(key, noise).body()).startsWith("damaged");
    }
  }

  @Test
  void sortableTextSortsAsUtf8AndIsReadBack() {
    for (int i = 0; i < 20_000; i++) {
      String start = text(2);
      String one = start + text(3);
      String other = start + text(3);

      assertThat(Integer.signum(Arrays.compareUnsigned(encoded(one), encoded(other))))
          .as("%s against %s", one, other)
          .isEqualTo(
              Integer.signum(Arrays.compareUnsigned(one.getBytes(UTF_8), other.getBytes(UTF_8))));
      assertThat(SortableText.read(ByteBuffer.wrap(encoded(one)), false)).isEqualTo(one);
    }
  }

  @Test
  void thePhrasesFitTheirCodes() {
    assertThat(Resources.text("/sqlite/phrases.txt").lines())
        .doesNotHaveDuplicates()
        .doesNotContain("")
        .hasSizeLessThanOrEqualTo(Packer.REPEAT);
  }

  private static byte[] encoded(String text) {
    return SortableText.write(new Bytes(8), text).add(0).toArray();
  }

  private String text(int maxPieces) {
    return random
        .ints(random.nextInt(maxPieces + 1), 0, PIECES.size())
        .mapToObj(PIECES::get)
        .collect(Collectors.joining());
  }
}
