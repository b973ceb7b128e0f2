package org.coinledger.simulation;

import java.time.Instant;
import org.coinledger.simulation.model.Change;
import org.coinledger.simulation.model.Keys;
import org.coinledger.simulation.model.Model;
import org.coinledger.simulation.model.Visit;
import org.coinledger.time.Millis;

/** What all parts of an episode share. */
record World(Chance chance, Time time, Weather weather, Journal journal, Model model) {
  private static final long FIRST_MIDNIGHT_MS =
      Instant.parse("2030-01-01T00:00:00Z").toEpochMilli();

  /** Many episodes run across midnight, when daily limits begin afresh. */
  static World of(long seed, Journal journal) {
    Chance chance = new Chance(seed);
    long midnightMs = FIRST_MIDNIGHT_MS + chance.below(365) * Millis.DAY;
    Time time = new Time(midnightMs - chance.upTo(Millis.DAY));
    return new World(chance, time, new Weather(chance, journal), journal, new Model());
  }

  long nowMs() {
    return time.nowMs();
  }

  Keys keys() {
    return model.books().keys();
  }

  Visit visit(Change change) {
    return Visit.changing(nowMs(), change);
  }

  boolean strikes(Fault fault) {
    return weather.strikes(fault);
  }
}
