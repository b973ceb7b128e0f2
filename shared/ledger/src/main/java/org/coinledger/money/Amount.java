package org.coinledger.money;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.regex.Pattern;
import org.coinledger.problems.Code;
import org.coinledger.text.Pasted;

/** A number of sats, never negative. One coin is 100,000,000 sats. */
public record Amount(@JsonValue long sats) implements Comparable<Amount> {
  public static final Amount ZERO = new Amount(0);
  public static final Amount MAX = new Amount(Long.MAX_VALUE);

  private static final int DECIMALS = 8;
  private static final int MAX_TEXT_LENGTH = 400;
  private static final BigDecimal MIN_COINS = BigDecimal.valueOf(1, DECIMALS);
  private static final BigDecimal FLOAT_NOISE = BigDecimal.valueOf(1, DECIMALS + 2);
  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?([0-9]+(\\.[0-9]*)?|\\.[0-9]+)([eE][+-]?[0-9]{1,9})?");
  private static final Pattern THOUSANDS = Pattern.compile("\\+?[1-9][0-9]{0,2},[0-9]{3}");

  @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
  public Amount {
    if (sats < 0) {
      throw new IllegalArgumentException("An amount cannot be negative");
    }
  }

  /** Reads a positive amount of coins, with a decimal point or comma and an optional exponent. */
  public static Amount parse(String field, String text) {
    String number = Pasted.trim(text);
    if (THOUSANDS.matcher(number).matches()) {
      throw Code.INVALID_AMOUNT.because(
          field
              + " is ambiguous: the comma could mark thousands or decimals. Write 1000 or 1.000.");
    }
    number = number.replace(',', '.');
    if (number.length() > MAX_TEXT_LENGTH || !DECIMAL.matcher(number).matches()) {
      throw Code.INVALID_AMOUNT.because(field + " must be a number of coins, such as 0.5.");
    }
    return ofCoins(field, new BigDecimal(number));
  }

  /** A positive amount of coins, cut to 8 decimals. */
  public static Amount ofCoins(String field, BigDecimal coins) {
    // Comparing is quick whatever the exponent; rescaling is not, so it comes last.
    if (coins.compareTo(MIN_COINS) < 0) {
      throw Code.INVALID_AMOUNT.because(field + " must be at least 0.00000001.");
    }
    if (coins.compareTo(MAX.coins()) > 0) {
      throw Code.INVALID_AMOUNT.because(field + " must be at most " + MAX + ".");
    }
    return new Amount(coins.setScale(DECIMALS, RoundingMode.DOWN).unscaledValue().longValueExact());
  }

  /**
   * As {@link #ofCoins}, for a number that its sender held in a double. Less than a hundredth of a
   * sat below a whole sat, it is that sat: 0.3 - 0.1 is sent as 0.19999999999999998.
   */
  public static Amount ofNumber(String field, BigDecimal coins) {
    if (coins.compareTo(FLOAT_NOISE) < 0 || coins.compareTo(MAX.coins()) > 0) {
      return ofCoins(field, coins);
    }
    BigDecimal nextSat = coins.setScale(DECIMALS, RoundingMode.UP);
    return ofCoins(field, nextSat.subtract(coins).compareTo(FLOAT_NOISE) < 0 ? nextSat : coins);
  }

  /** Coins with 8 decimals, for a total that may not fit an amount. */
  public static String format(BigInteger sats) {
    return new BigDecimal(sats, DECIMALS).toPlainString();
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

  public boolean exceeds(Amount other) {
    return sats > other.sats;
  }

  public boolean isZero() {
    return sats == 0;
  }

  @Override
  public int compareTo(Amount other) {
    return Long.compare(sats, other.sats);
  }

  /** Coins with exactly 8 decimals. */
  @Override
  public String toString() {
    return coins().toPlainString();
  }
}
