package org.coinledger.simulation.model;

/** A broken guarantee. It is an error, so that none of the bank's handlers catches it. */
public final class Violation extends AssertionError {
  private static final long serialVersionUID = 1;

  private final Guarantee guarantee;

  Violation(Guarantee guarantee, String what) {
    super(guarantee + ": " + what);
    this.guarantee = guarantee;
  }

  public Guarantee guarantee() {
    return guarantee;
  }
}
