package org.coinledger.accounts;

import java.math.BigInteger;
import java.util.Objects;
import org.coinledger.money.Amount;

/**
 * Bank-wide counts, or a change to them.
 *
 * @param mintedSats net of what was burnt
 */
public record Totals(
    long accounts,
    BigInteger mintedSats,
    long cards,
    long openBills,
    long claims,
    BigInteger burnedSats) {
  public static final Totals ZERO = new Totals(0, BigInteger.ZERO, 0, 0, 0);

  public Totals {
    burnedSats = Objects.requireNonNullElse(burnedSats, BigInteger.ZERO); // Format 1 has none.
  }

  public Totals(long accounts, BigInteger mintedSats, long cards, long openBills, long claims) {
    this(accounts, mintedSats, cards, openBills, claims, BigInteger.ZERO);
  }

  static Totals ofBurned(Amount amount) {
    BigInteger sats = BigInteger.valueOf(amount.sats());
    return new Totals(0, sats.negate(), 0, 0, 0, sats);
  }

  public static Totals ofAccounts(long change) {
    return new Totals(change, BigInteger.ZERO, 0, 0, 0);
  }

  public static Totals ofMinted(Amount amount) {
    return new Totals(0, BigInteger.valueOf(amount.sats()), 0, 0, 0);
  }

  public static Totals ofCards(long change) {
    return new Totals(0, BigInteger.ZERO, change, 0, 0);
  }

  public static Totals ofOpenBills(long change) {
    return new Totals(0, BigInteger.ZERO, 0, change, 0);
  }

  public static Totals ofClaims(long change) {
    return new Totals(0, BigInteger.ZERO, 0, 0, change);
  }

  public Totals plus(Totals other) {
    return new Totals(
        accounts + other.accounts,
        mintedSats.add(other.mintedSats),
        cards + other.cards,
        openBills + other.openBills,
        claims + other.claims,
        burnedSats.add(other.burnedSats));
  }
}
