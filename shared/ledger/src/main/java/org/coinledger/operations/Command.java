package org.coinledger.operations;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonTypeName;
import java.util.List;
import java.util.Optional;
import org.coinledger.accounts.AccountId;
import org.coinledger.money.Amount;
import org.coinledger.store.Ref;
import org.coinledger.store.Transaction;
import org.jspecify.annotations.Nullable;

/** What an operation does. It is stored, so it holds no secret, and its type name never changes. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
public interface Command {
  /** Every argument as text. Replays are recognised by it, so its form never changes. */
  String arguments();

  /** Moves the money, or throws a {@link Rejection}, which becomes the stored result. */
  Outcome apply(Settlement settlement);

  /** What {@link #apply} will read besides the owner's account, to be fetched in one go. */
  default List<Ref<?>> reads(AccountId owner) {
    return List.of();
  }

  /** The account to be paid, where that is known in advance. */
  default Optional<AccountId> payee() {
    return Optional.empty();
  }

  /** The amount, where the request names one. */
  default Optional<Amount> amountAsked() {
    return Optional.empty();
  }

  /** How many transfers this stands for, in the limits of the queue. */
  default int size() {
    return 1;
  }

  /** Rejects a new operation that names something unknown, so that nothing is queued. */
  default void screen(Transaction tx, AccountId owner) {}

  default Note note() {
    return Note.NONE;
  }

  /** Set if an operator ordered it. */
  default @Nullable OperatorRequest by() {
    return null;
  }

  /** See {@link Stored#formatVersion}. */
  default int formatVersion() {
    return note().equals(Note.NONE) ? 1 : 2;
  }

  default String kind() {
    return getClass().getAnnotation(JsonTypeName.class).value();
  }
}
