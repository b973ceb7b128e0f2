package org.coinledger.bench;

import java.util.Locale;
import java.util.random.RandomGenerator;

/** Who pays whom. A game server's account is on one side of nearly every real payment. */
enum Shape {
  SPREAD,
  MANY_TO_ONE,
  ONE_TO_MANY;

  private static final int HOT_ACCOUNT = 0;

  /** Two different accounts, by their numbers in the {@link Population}. */
  record Pair(int payer, int payee) {}

  Pair next(RandomGenerator random, int accounts) {
    int other = 1 + random.nextInt(accounts - 1);
    return switch (this) {
      case SPREAD -> new Pair(other, (other + 1 + random.nextInt(accounts - 1)) % accounts);
      case MANY_TO_ONE -> new Pair(other, HOT_ACCOUNT);
      case ONE_TO_MANY -> new Pair(HOT_ACCOUNT, other);
    };
  }

  String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
