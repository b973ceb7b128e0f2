package org.coinledger.migration.exports;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.cfg.JsonNodeFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.TextNode;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.coinledger.migration.Figures;
import org.coinledger.migration.Items;
import org.coinledger.store.IndexKey;
import org.coinledger.store.Item;
import org.coinledger.store.Key;
import org.coinledger.store.Stored;
import org.jspecify.annotations.Nullable;

/** The lines of an export: one header, any number of items, one trailer. */
final class Lines {
  static final int VERSION = 1;

  /** The header's first field, by which an export is recognised. */
  static final String MARK = "coinLedgerExport";

  static final ObjectMapper JSON =
      JsonMapper.builder()
          .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
          .disable(JsonNodeFeature.STRIP_TRAILING_BIGDECIMAL_ZEROES)
          .enable(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES)
          .build();

  private static final long MAX_TTL = Long.MAX_VALUE / 2_000;

  private Lines() {}

  /**
   * The first line.
   *
   * @param coinLedgerExport the version of the file's layout
   * @param dataFormat the {@link Format} of the items
   * @param dataKey in plain text; null for a bank that has never needed one, and in an export
   *     without the master key, whose items include the sealed keyring
   */
  record Header(int coinLedgerExport, int dataFormat, String exportedAt, @Nullable String dataKey) {
    Header {
      if (coinLedgerExport < 1
          || dataFormat < 1
          || !exportedAt.matches("[-+:.0-9TZ]{1,40}")
          || "".equals(dataKey)) {
        throw new IllegalArgumentException("No release wrote such a header");
      }
    }

    @Override
    public String toString() {
      return "Header[" + exportedAt + "]";
    }
  }

  /** An item without its version, which means something only in its own store. */
  record ItemLine(String key, long ttl, List<IndexKey> places, JsonNode body) {
    ItemLine {
      boolean placed =
          places.stream()
                  .allMatch(p -> p.index() != null && isName(p.partition()) && isName(p.sort()))
              && places.stream().map(IndexKey::index).distinct().count() == places.size();
      if (key.indexOf('/') < 1 || ttl < 0 || ttl > MAX_TTL || !placed || body.isNull()) {
        throw new IllegalArgumentException("No store holds such an item");
      }
    }

    /** A damaged body that is no JSON object or array travels as a string. */
    static ItemLine of(Item item) {
      JsonNode body;
      try {
        body =
            JSON.reader()
                .with(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                .readTree(item.body());
      } catch (JsonProcessingException e) {
        body = JSON.missingNode();
      }
      return new ItemLine(
          item.key().toString(),
          item.ttlEpochSeconds(),
          item.indexKeys(),
          body.isContainerNode() ? body : TextNode.valueOf(item.body()));
    }

    Item item() {
      return new Item(
          Key.parse(key), 1, body.isTextual() ? body.textValue() : body.toString(), ttl, places);
    }

    /** The record's fields, which from format 2 on may follow a version in an array. */
    JsonNode fields() {
      return body.isArray() ? body.path(1) : body;
    }

    /** Given what {@link Items#decode} made of it. */
    boolean isUnreadable(Optional<Stored> decoded) {
      return !body.isContainerNode() || (decoded.isEmpty() && Items.isKnown(Key.parse(key)));
    }

    private static boolean isName(@Nullable String text) {
      return text != null && !text.isEmpty();
    }
  }

  /**
   * The last line, without which a file is cut short.
   *
   * @param checksum of the header, the items and the totals, as {@link #write} spells them
   */
  record Trailer(long items, Sums totals, String checksum) {}

  /** For people who read the file. The fields are fixed, because the checksum covers them. */
  record Sums(
      long accounts,
      BigInteger totalSats,
      long logins,
      long cards,
      long backupCodes,
      long sessions,
      long openBills,
      long historyRows,
      long pendingOperations) {
    static Sums of(Figures all) {
      return new Sums(
          all.accounts(),
          all.totalSats(),
          all.logins(),
          all.cards(),
          all.backupCodes(),
          all.sessions(),
          all.openBills(),
          all.historyRows(),
          all.pendingOperations());
    }
  }

  static String write(Object line) {
    try {
      return JSON.writeValueAsString(line);
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }
}
