package org.coinledger.migration.coinapi;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Optional;
import java.util.regex.Pattern;
import org.coinledger.operations.TxId;
import org.coinledger.secrets.Digests;

/** Makes the ledger's values out of whatever the old server stored. */
final class Values {
  private static final Pattern CONTROL = Pattern.compile("\\p{Cc}");
  private static final BigDecimal LAST_MS = BigDecimal.valueOf(9_999_999_999_999L);

  /** A user could store any text as a hash, so scrypt's cost is bounded here, at 128 MiB. */
  private static final Pattern PASSWORD_HASH =
      Pattern.compile(
          "[0-9a-fA-F]{64}|s2\\$(1024|2048|4096|8192|16384|32768|65536|131072)(\\$[\\w+/=]{1,88}){2}");

  private static final DateTimeFormatter DATE =
      DateTimeFormatter.ISO_DATE_TIME.withZone(ZoneOffset.UTC);

  private Values() {}

  /** Whether both stores can hold the text in a key, and a request can name it. */
  static boolean fitsKey(String id) {
    return !id.isEmpty() && id.length() <= TxId.MAX_LENGTH && !CONTROL.matcher(id).find();
  }

  /** The id itself if it fits a key, or else a stand-in that is the same in every table. */
  static String accountId(String id) {
    return fitsKey(id) ? id : standIn(id);
  }

  /** No client can choose an id with a tilde. */
  static String standIn(String seed) {
    return TxId.derived("import", Digests.shorten(Digests.sha256(seed))).value();
  }

  static boolean isPasswordHash(String text) {
    return PASSWORD_HASH.matcher(text).matches();
  }

  /** To the nearest sat, because a sum of doubles falls short as often as it overshoots. */
  static BigInteger wholeSats(BigDecimal sats) {
    return sats.setScale(0, RoundingMode.HALF_UP).toBigInteger();
  }

  static boolean hasFraction(BigDecimal sats) {
    return sats.stripTrailingZeros().scale() > 0;
  }

  /** Empty if it is negative or too large. */
  static Optional<Long> amount(BigDecimal sats) {
    return Optional.of(wholeSats(sats))
        .filter(whole -> whole.signum() >= 0 && whole.bitLength() < Long.SIZE)
        .map(BigInteger::longValue);
  }

  /** Reads epoch milliseconds or an ISO date, which is in UTC unless it has an offset. */
  static Optional<Long> epochMs(Row row, String column) {
    return row.decimal(column)
        .or(() -> isoMs(row.text(column).strip()).map(BigDecimal::valueOf))
        .filter(ms -> ms.signum() > 0)
        .map(ms -> ms.min(LAST_MS).longValue());
  }

  private static Optional<Long> isoMs(String text) {
    if (text.isEmpty()) {
      return Optional.empty();
    }
    try {
      return Optional.of(Instant.from(DATE.parse(text.replace(' ', 'T'))).toEpochMilli());
    } catch (DateTimeException | ArithmeticException notADate) {
      return Optional.empty();
    }
  }
}
