package org.coinledger.sqlite;

import java.util.List;
import java.util.concurrent.atomic.AtomicLongArray;
import org.coinledger.store.StoreException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A Bloom filter of the keyed cells. A payment looks for its id among the operations and the bills,
 * and nearly always in vain; this answers such a search without the tables.
 */
final class KeyFilter {
  private static final Logger LOG = LoggerFactory.getLogger(KeyFilter.class);

  /** 16 MB, which is wrong once in 70 times at 12,000,000 keys. More keys only cost speed. */
  private static final int MAX_WORDS = 1 << 21;

  private static final int BITS_PER_KEY = 4;
  private static final int PAGE = 4_096;

  private final AtomicLongArray words =
      new AtomicLongArray((int) Math.min(MAX_WORDS, Runtime.getRuntime().maxMemory() / 128));

  private volatile boolean complete;

  /** Before the cell can be read. */
  void add(Address address) {
    if (address.bytes()[0] == Layout.KEYED) {
      long hash = hash(address);
      words.accumulateAndGet(word(hash), bits(hash), (old, added) -> old | added);
    }
  }

  /** Whether there is surely no such cell. */
  boolean excludes(Address address) {
    if (!complete || address.bytes()[0] != Layout.KEYED) {
      return false;
    }
    long hash = hash(address);
    return (~words.get(word(hash)) & bits(hash)) != 0;
  }

  /** Adds the keys in the tables, a page at a time. Until that is done, it excludes nothing. */
  void learn(ReaderPool readers) {
    Address end = new Address(new byte[] {Layout.KEYED + 1}, 0);
    List<Address> page = List.of(new Address(new byte[] {Layout.KEYED}, 0));
    try {
      do {
        Span rest = new Span(page.get(page.size() - 1), end, false, PAGE);
        page = readers.read(link -> Tables.list(link, rest));
        page.forEach(this::add);
      } while (page.size() == PAGE);
      complete = true;
    } catch (StoreException e) {
      LOG.debug("Every key will be looked for in the tables", e);
    }
  }

  private int word(long hash) {
    return (int) (((hash >>> Integer.SIZE) * words.length()) >>> Integer.SIZE);
  }

  private static long bits(long hash) {
    long bits = 0;
    for (int i = 0; i < BITS_PER_KEY; i++) {
      bits |= 1L << (hash >>> (6 * i)); // A shift uses six bits of its distance.
    }
    return bits;
  }

  private static long hash(Address address) {
    long hash = 0;
    for (byte next : address.bytes()) {
      hash = (hash + next) * 0x9e3779b97f4a7c15L;
      hash ^= hash >>> 29;
    }
    return hash;
  }
}
