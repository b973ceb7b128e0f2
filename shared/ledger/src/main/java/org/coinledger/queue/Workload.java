package org.coinledger.queue;

import org.coinledger.accounts.AccountId;
import org.coinledger.operations.Command;
import org.coinledger.operations.Operation;

/**
 * What an operation asks of a consumer, so that a queue can share its time fairly.
 *
 * @param account among whose operations it keeps its order: the payer, or the payee of a mint
 */
public record Workload(String account, int transfers) {
  public static Workload of(Operation operation) {
    Command command = operation.order().command();
    AccountId owner = operation.owner();
    AccountId account = owner.equals(AccountId.SYSTEM) ? command.payee().orElse(owner) : owner;
    return new Workload(account.value(), Math.max(1, command.size()));
  }
}
