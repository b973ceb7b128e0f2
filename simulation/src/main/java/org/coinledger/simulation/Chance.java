package org.coinledger.simulation;

import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;

/** The one source of randomness in an episode, so that its seed decides everything. */
final class Chance {
  private final RandomGenerator random;

  Chance(long seed) {
    random = new SplittableRandom(seed);
  }

  /** A generator for the bank, whose draws then do not shift those of the simulation. */
  RandomGenerator fork() {
    return new SplittableRandom(random.nextLong());
  }

  boolean oneIn(int odds) {
    return random.nextInt(odds) == 0;
  }

  int below(int bound) {
    return random.nextInt(bound);
  }

  /** From 1 to {@code max}, with every order of magnitude equally likely. */
  long upTo(long max) {
    long ceiling = Math.max(1, max >> below(Long.SIZE - Long.numberOfLeadingZeros(max)));
    return random.nextLong(ceiling / 2, ceiling) + 1;
  }

  long between(long min, long max) {
    return random.nextLong(min, max + 1);
  }

  <T> T of(List<T> choices) {
    return choices.get(below(choices.size()));
  }

  /** Mostly one of the last few, which is where the races are. */
  <T> T lately(List<T> past) {
    return past.get(past.size() - (oneIn(3) ? 1 : (int) upTo(past.size())));
  }
}
