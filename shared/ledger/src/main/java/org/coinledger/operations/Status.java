package org.coinledger.operations;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import org.coinledger.accounts.Movement;
import org.coinledger.problems.Code;
import org.coinledger.problems.Problem;
import org.jspecify.annotations.Nullable;

/** An operation's state, with the facts that belong to it. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "state")
@JsonSubTypes({
  @JsonSubTypes.Type(value = Status.Delayed.class, name = "delayed"),
  @JsonSubTypes.Type(value = Status.Queued.class, name = "queued"),
  @JsonSubTypes.Type(value = Status.Done.class, name = "done"),
  @JsonSubTypes.Type(value = Status.Refused.class, name = "refused"),
  @JsonSubTypes.Type(value = Status.Cancelled.class, name = "cancelled"),
  @JsonSubTypes.Type(value = Status.Dead.class, name = "dead")
})
public sealed interface Status {
  /** When the state began, or for a delay, when it ends. */
  long atMs();

  State state();

  /** Waits for its time. */
  record Delayed(long atMs) implements Status {
    @Override
    public State state() {
      return State.DELAYED;
    }
  }

  /** Waits for a consumer. It is attended while the request that made it is still waiting. */
  record Queued(long atMs, boolean attended) implements Status {
    @Override
    public State state() {
      return State.QUEUED;
    }
  }

  /** Settled for good. See {@link Outcome.Completed}. */
  record Done(long atMs, @Nullable Movement movement, @Nullable String alias) implements Status {
    @Override
    public State state() {
      return State.DONE;
    }
  }

  /** Turned down by a rule of the ledger. */
  record Refused(long atMs, Problem problem) implements Status {
    @Override
    public State state() {
      return State.REFUSED;
    }
  }

  /** Withdrawn before it ran. */
  record Cancelled(long atMs, Reason reason) implements Status {
    /** Who or what withdrew it. */
    public enum Reason {
      OWNER,
      TIMEOUT,
      OPERATOR,
      EXPIRED,
      REVOKED;

      Problem problem() {
        return switch (this) {
          case OWNER ->
              Code.CANCELLED.because("The operation was cancelled by its owner.").problem();
          case OPERATOR -> Code.CANCELLED.because("An operator discarded the operation.").problem();
          case EXPIRED ->
              Code.CANCELLED
                  .because("The payment had not run by its expiresAt. No money moved.")
                  .problem();
          case REVOKED ->
              Code.CANCELLED
                  .because("The account was secured or unregistered before the payment ran.")
                  .problem();
          case TIMEOUT ->
              Code.QUEUE_TIMEOUT
                  .because(
                      "The payment was not settled in time and is cancelled. No money moved, and"
                          + " none will.")
                  .problem();
        };
      }
    }

    @Override
    public State state() {
      return State.CANCELLED;
    }
  }

  /** Failed so often that it waits for an operator. */
  record Dead(long atMs, String cause) implements Status {
    @Override
    public State state() {
      return State.DEAD;
    }
  }
}
