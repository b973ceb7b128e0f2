package org.coinledger.server;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.zip.GZIPInputStream;
import java.util.zip.InflaterInputStream;
import org.coinledger.http.Request;
import org.coinledger.limits.FairPool;

/**
 * The memory of one exchange, taken from its address's share before it is used. Small bodies and
 * replies are free, because the limit on connections bounds them, and so they always get through.
 */
final class Buffers {
  /** For all exchanges together. */
  static final long TOTAL_BYTES = 24L * Request.MAX_BODY_BYTES;

  static final int FREE_BODY_BYTES = 4_096;
  private static final int FREE_REPLY_BYTES = 8_192;
  private static final int MAX_KEPT = Request.MAX_BODY_BYTES + 1;

  /** A parsed body is a tree, of about so many bytes for each one of a batch's JSON. */
  private static final int TREE_FACTOR = 8;

  /** The parser's limit on tokens keeps a tree within this. */
  private static final int MAX_TREE_BYTES = 2 * Request.MAX_BODY_BYTES;

  private static final byte[] NONE = {};

  private final FairPool pool;
  private final Supplier<String> holder;
  private byte[] body = NONE;
  private int length;
  private long received;
  private long taken;
  private boolean refused;

  Buffers(FairPool pool, Supplier<String> holder) {
    this.pool = pool;
    this.holder = holder;
  }

  /**
   * Keeps the next part of the body, up to one byte more than the API takes. Without room it gives
   * up the whole body, and only counts the rest.
   */
  synchronized void append(ByteBuffer part, long declaredLength) {
    received += part.remaining();
    int wanted = (int) Math.min(MAX_KEPT, received);
    if (!refused && wanted > body.length) {
      long most = declaredLength < 0 ? MAX_KEPT : Math.min(MAX_KEPT, declaredLength);
      int capacity = (int) Math.max(wanted, Math.min(most, 2L * wanted));
      refused = wanted > FREE_BODY_BYTES && !hold(capacity);
      if (refused) {
        release();
      } else {
        body = Arrays.copyOf(body, wanted > FREE_BODY_BYTES ? capacity : wanted);
      }
    }
    if (!refused) {
      part.get(body, length, wanted - length);
      length = wanted;
    }
  }

  synchronized long received() {
    return received;
  }

  synchronized ByteBuffer body() {
    return ByteBuffer.wrap(body, 0, length);
  }

  /** Whether the whole body was kept, and there is room for what it turns into. */
  synchronized boolean holdForParsing(String contentEncoding) {
    long plain =
        contentEncoding.isEmpty() || contentEncoding.equalsIgnoreCase("identity")
            ? length
            : inflatedLength(contentEncoding);
    return !refused
        && (plain <= FREE_BODY_BYTES
            || length == MAX_KEPT
            || hold(Math.max(length, plain) + Math.min(MAX_TREE_BYTES, TREE_FACTOR * plain)));
  }

  /** Gives up the body for a reply, and returns whether there was room for that. */
  synchronized boolean holdForReply(int bytes) {
    release();
    return bytes <= FREE_REPLY_BYTES || hold(bytes);
  }

  synchronized void release() {
    if (taken > 0) {
      pool.release(holder.get(), taken);
    }
    taken = 0;
    body = NONE;
    length = 0;
  }

  private boolean hold(long bytes) {
    if (bytes > taken && !pool.tryTake(holder.get(), bytes - taken)) {
      return false;
    }
    taken = Math.max(taken, bytes);
    return true;
  }

  /** Inflates into nothing. A body that is not what it claims to be is the API's to refuse. */
  private long inflatedLength(String contentEncoding) {
    InputStream packed = new ByteArrayInputStream(body, 0, length);
    try (InputStream plain =
        contentEncoding.toLowerCase(Locale.ROOT).contains("gzip")
            ? new GZIPInputStream(packed)
            : new InflaterInputStream(packed)) {
      return Math.max(length, plain.skip(MAX_KEPT));
    } catch (IOException | StackOverflowError e) {
      return MAX_KEPT;
    }
  }
}
