package org.coinledger.cards;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** What a card may be used for. */
public enum Scope {
  READ,
  RECEIVE,
  CLAIM,
  PAY,

  /** Only a limited card that was given it has it. Main cards lie in other people's bots. */
  HISTORY;

  @JsonValue
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
