package org.coinledger.operations;

import org.coinledger.accounts.Movement;
import org.jspecify.annotations.Nullable;

/** What a command did. */
public sealed interface Outcome {
  /**
   * It is done.
   *
   * @param movement null if no money moved under this operation's own id
   * @param alias the public id of the ledger row, if that is not the operation's
   * @param resolved replaces the stored command, with what settling found out for its {@link Note}
   */
  record Completed(@Nullable Movement movement, @Nullable String alias, @Nullable Command resolved)
      implements Outcome {
    public Completed(@Nullable Movement movement, @Nullable String alias) {
      this(movement, alias, null);
    }
  }

  /** It queued members, and is done when they are. The remainder replaces the stored command. */
  record Delegated(Command remainder) implements Outcome {}

  static Outcome moved(Movement movement) {
    return new Completed(movement, null);
  }

  static Outcome withoutRow() {
    return new Completed(null, null);
  }
}
