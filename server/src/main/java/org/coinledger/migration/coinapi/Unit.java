package org.coinledger.migration.coinapi;

import java.math.BigDecimal;
import java.util.Locale;

/** What the numbers in a database's money columns count. */
public enum Unit {
  COINS(8),
  SATS(0);

  private final int decimals;

  Unit(int decimals) {
    this.decimals = decimals;
  }

  BigDecimal toSats(BigDecimal number) {
    return number.movePointRight(decimals);
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
