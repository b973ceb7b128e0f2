package org.coinledger.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.SplittableRandom;
import java.util.zip.GZIPOutputStream;
import org.coinledger.limits.FairPool;
import org.junit.jupiter.api.Test;

class BuffersTest {
  private final FairPool pool = new FairPool(1_000_000);

  @Test
  void aBodyInPartsComesOutWhole() {
    byte[] sent = new byte[50_000];
    new SplittableRandom(1).nextBytes(sent);
    Buffers buffers = of("ann");

    for (int from = 0; from < sent.length; from += 1_000) {
      buffers.append(ByteBuffer.wrap(sent, from, 1_000), -1);
    }

    assertThat(buffers.holdForParsing("")).isTrue();
    assertThat(buffers.body()).isEqualTo(ByteBuffer.wrap(sent));
  }

  @Test
  void aCompressedBodyCountsAsWhatItInflatesTo() throws IOException {
    assertThat(gzipped(2_000).holdForParsing("gzip")).isTrue();
    assertThat(gzipped(900_000).holdForParsing("gzip")).isFalse();
  }

  @Test
  void repliesThatAreNotReadUseUpOnlyTheirOwnAddresssShare() {
    Buffers unread = of("ann");
    assertThat(unread.holdForReply(500_000)).isTrue();

    assertThat(of("ann").holdForReply(100_000)).isFalse();
    assertThat(of("ann").holdForReply(1_000)).isTrue();
    assertThat(of("bob").holdForReply(100_000)).isTrue();
    unread.release();
    assertThat(of("ann").holdForReply(100_000)).isTrue();
  }

  private Buffers gzipped(int bytes) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (GZIPOutputStream out = new GZIPOutputStream(packed)) {
      out.write(new byte[bytes]);
    }
    Buffers buffers = of("ann");
    buffers.append(ByteBuffer.wrap(packed.toByteArray()), packed.size());
    return buffers;
  }

  private Buffers of(String holder) {
    return new Buffers(pool, () -> holder);
  }
}
