package org.coinledger.operations;

import java.util.Locale;
import org.coinledger.accounts.AccountId;
import org.coinledger.store.Index;
import org.coinledger.store.Partition;

/** The states of an operation, and every legal change between them. */
public enum State {
  DELAYED,
  QUEUED,
  DONE,
  REFUSED,
  CANCELLED,
  DEAD;

  private final String label = name().toLowerCase(Locale.ROOT);

  boolean canBecome(State next) {
    return switch (this) {
      case DELAYED -> next == DELAYED || next == QUEUED || next == CANCELLED;
      case QUEUED -> true;
      case DEAD -> next == QUEUED || next == CANCELLED || next == DEAD;
      case DONE, REFUSED, CANCELLED -> false;
    };
  }

  public boolean isFinal() {
    return this == DONE || this == REFUSED || this == CANCELLED;
  }

  public String label() {
    return label;
  }

  /** Everyone's operations in this state, by {@link Status#atMs}. */
  public Partition everyones() {
    return Index.GLOBAL.partition(label);
  }

  /** An account's operations in this state, by {@link Status#atMs}, ledger rows excepted. */
  public Partition of(AccountId owner) {
    return Index.OWNER.partition(label + '/' + owner);
  }
}
