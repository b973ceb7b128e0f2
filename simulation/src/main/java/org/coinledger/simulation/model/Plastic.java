package org.coinledger.simulation.model;

/** A card, as its holder was told of it. A limit that it lacks is {@link #UNLIMITED}. */
public record Plastic(
    String id, String code, long perPaymentSats, long dailySats, long expiresAtMs) {
  public static final long UNLIMITED = Long.MAX_VALUE;

  boolean isLimited() {
    return dailySats != UNLIMITED;
  }

  @Override
  public String toString() {
    return "card " + id;
  }
}
