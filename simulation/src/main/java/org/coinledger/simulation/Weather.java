package org.coinledger.simulation;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.Supplier;

/** The faults of one episode. Each has only some, because one fault can hide what another shows. */
final class Weather {
  private final Chance chance;
  private final Journal journal;
  private final Set<Fault> faults = EnumSet.noneOf(Fault.class);
  private boolean calm;

  Weather(Chance chance, Journal journal) {
    this.chance = chance;
    this.journal = journal;
    if (!chance.oneIn(10)) {
      Arrays.stream(Fault.values()).filter(fault -> chance.oneIn(2)).forEach(faults::add);
    }
  }

  boolean strikes(Fault fault) {
    boolean strikes = !calm && faults.contains(fault) && chance.oneIn(fault.odds());
    if (strikes) {
      journal.fault(fault);
    }
    return strikes;
  }

  void exclude(Fault fault) {
    faults.remove(fault);
  }

  boolean has(Fault fault) {
    return faults.contains(fault);
  }

  boolean hasFaults() {
    return !faults.isEmpty();
  }

  boolean isCalm() {
    return calm;
  }

  /** Runs something with no new fault, and with nobody but consumers in between. */
  void calmly(Runnable work) {
    calmlyGet(
        () -> {
          work.run();
          return true;
        });
  }

  <T> T calmlyGet(Supplier<T> work) {
    boolean before = calm;
    calm = true;
    T result = work.get();
    calm = before;
    return result;
  }
}
