package org.coinledger.client;

import java.math.BigDecimal;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** An exact number of coins, never negative. One coin is 100,000,000 sats. */
public final class Amount implements Comparable<Amount> {
  private static final int DECIMALS = 8;
  private static final Pattern PLAIN = Pattern.compile("[0-9]{1,11}(\\.[0-9]{1,8})?");

  private final long sats;

  private Amount(long sats) {
    if (sats < 0) {
      throw new IllegalArgumentException("An amount cannot be negative.");
    }
    this.sats = sats;
  }

  public static Amount ofSats(long sats) {
    return new Amount(sats);
  }

  /** Reads coins such as "1.5". Anything that would have to be rounded or guessed is refused. */
  public static Amount of(String coins) {
    if (!PLAIN.matcher(coins).matches()) {
      throw new IllegalArgumentException("An amount is digits, with at most 8 after a point.");
    }
    return of(new BigDecimal(coins));
  }

  public static Amount of(BigDecimal coins) {
    try {
      return new Amount(coins.scaleByPowerOfTen(DECIMALS).longValueExact());
    } catch (ArithmeticException e) {
      throw new IllegalArgumentException("The amount is too large, or finer than a sat.", e);
    }
  }

  public long sats() {
    return sats;
  }

  public BigDecimal coins() {
    return BigDecimal.valueOf(sats, DECIMALS);
  }

  public Amount plus(Amount other) {
    return new Amount(Math.addExact(sats, other.sats));
  }

  public Amount minus(Amount other) {
    return new Amount(sats - other.sats);
  }

  public Amount times(long count) {
    return new Amount(Math.multiplyExact(sats, count));
  }

  @Override
  public int compareTo(Amount other) {
    return Long.compare(sats, other.sats);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Amount && ((Amount) other).sats == sats;
  }

  @Override
  public int hashCode() {
    return Long.hashCode(sats);
  }

  /** Coins with 8 decimals. */
  @Override
  public String toString() {
    return coins().toPlainString();
  }
}
