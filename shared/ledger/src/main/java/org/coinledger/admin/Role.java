package org.coinledger.admin;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** What an operator's token allows. Each role includes those before it. */
public enum Role {
  /** Reads, and sees no secret. */
  VIEWER,
  /** Also freezes accounts and steers the queue. */
  MODERATOR,
  OWNER;

  @JsonValue
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  public boolean includes(Role other) {
    return compareTo(other) >= 0;
  }
}
