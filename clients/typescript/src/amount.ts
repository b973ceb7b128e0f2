const DECIMALS = 8;
const MAX_SATS = 2n ** 63n - 1n;
const PLAIN = /^(\d{1,11})(?:\.(\d{1,8}))?$/;

/** An amount, or coins as text such as '1.5'. Never a number, which cannot hold every amount. */
export type AmountLike = Amount | string;

/** An exact number of coins, never negative. One coin is 100,000,000 sats. */
export class Amount {
  private constructor(readonly sats: bigint) {}

  /** Anything that would have to be rounded or guessed is refused. */
  static of(coins: AmountLike): Amount {
    if (coins instanceof Amount) return coins;
    if (typeof coins !== 'string') throw new TypeError("Give an amount as text, such as '1.5'.");
    const [, whole, fraction = ''] = PLAIN.exec(coins) ?? [];
    if (!whole) throw new RangeError('An amount is digits, with at most 8 after a point.');
    return Amount.ofSats(BigInt(whole + fraction.padEnd(DECIMALS, '0')));
  }

  static ofSats(sats: bigint): Amount {
    if (typeof sats !== 'bigint') throw new TypeError('Give sats as a bigint, such as 150n.');
    if (sats < 0n || sats > MAX_SATS) throw new RangeError('The amount is negative or too large.');
    return new Amount(sats);
  }

  plus(other: AmountLike): Amount {
    return Amount.ofSats(this.sats + Amount.of(other).sats);
  }

  minus(other: AmountLike): Amount {
    return Amount.ofSats(this.sats - Amount.of(other).sats);
  }

  times(count: bigint | number): Amount {
    return Amount.ofSats(this.sats * BigInt(count));
  }

  /** Negative, zero or positive, as for sorting. */
  compare(other: AmountLike): number {
    return Math.sign(Number(this.sats - Amount.of(other).sats));
  }

  /** Coins with 8 decimals. */
  toString(): string {
    const digits = this.sats.toString().padStart(DECIMALS + 1, '0');
    return `${digits.slice(0, -DECIMALS)}.${digits.slice(-DECIMALS)}`;
  }

  toJSON(): string {
    return this.toString();
  }

  /** `a < b` would compare text, and `a + b` would join it. */
  valueOf(): never {
    throw new TypeError('Use compare(), plus() or a template string on an Amount.');
  }
}
