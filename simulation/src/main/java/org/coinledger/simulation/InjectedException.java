package org.coinledger.simulation;

/** A failure that the simulation made, as opposed to one that it found. */
final class InjectedException extends RuntimeException {
  private static final long serialVersionUID = 1;

  InjectedException(Fault fault) {
    super(fault.label(), null, false, false);
  }
}
