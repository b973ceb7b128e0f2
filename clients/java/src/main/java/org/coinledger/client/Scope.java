package org.coinledger.client;

import java.util.Locale;

/** What a limited card may do. */
public enum Scope {
  READ,
  RECEIVE,
  CLAIM,
  PAY,
  HISTORY;

  String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
