package org.coinledger.history;

import org.coinledger.accounts.AccountId;
import org.coinledger.accounts.Movement;
import org.coinledger.operations.Operation;
import org.jspecify.annotations.Nullable;

/**
 * Which of an account's rows to list. Both times are inclusive.
 *
 * @param with the other party
 * @param before the id of one of the account's rows, to list only those older than it
 */
public record HistoryFilter(
    @Nullable AccountId with,
    @Nullable Long sinceMs,
    @Nullable Long untilMs,
    @Nullable String before) {
  boolean accepts(Operation operation, AccountId account) {
    Movement movement = operation.row().orElseThrow().movement();
    return with == null
        || with.equals(
            movement.sender().equals(account) ? movement.recipient() : movement.sender());
  }
}
