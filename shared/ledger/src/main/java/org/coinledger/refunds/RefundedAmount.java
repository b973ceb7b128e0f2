package org.coinledger.refunds;

import org.coinledger.accounts.Movement;
import org.coinledger.money.Amount;
import org.coinledger.operations.Operation;
import org.coinledger.operations.TxId;
import org.coinledger.problems.Code;
import org.coinledger.store.Kind;
import org.coinledger.store.Ref;
import org.coinledger.store.Stored;
import org.coinledger.store.Transaction;
import org.jspecify.annotations.Nullable;

/**
 * How much of a payment has gone back. Refunds and reversals all write this item, so that races
 * cannot pass the payment's amount.
 */
public record RefundedAmount(TxId payment, Amount amount) implements Stored {
  public static final Kind<RefundedAmount> KIND = new Kind<>("returned", RefundedAmount.class);

  /** Counts an amount, or without one all that remains, and returns what it counted. */
  static Amount add(Transaction tx, TxId payment, Movement paid, @Nullable Amount asked) {
    Amount before = tx.find(KIND.ref(payment)).map(RefundedAmount::amount).orElse(Amount.ZERO);
    Amount remaining = paid.amount().minus(before);
    Amount amount = asked == null ? remaining : asked;
    if (remaining.isZero() || amount.exceeds(remaining)) {
      throw Code.ALREADY_REFUNDED.because(
          remaining.isZero()
              ? "All of this payment has been given back."
              : "Only " + remaining + " of this payment is left to give back.");
    }
    tx.put(new RefundedAmount(payment, before.plus(amount)));
    return amount;
  }

  /** The operation of a payment or a mint. */
  static Operation payment(Transaction tx, TxId id) {
    Operation operation =
        tx.find(Operation.KIND.ref(id))
            .filter(found -> found.row().isPresent())
            .orElseThrow(() -> Code.INVALID_TRANSACTION.because("Transaction not found"));
    Movement movement = operation.row().orElseThrow().movement();
    boolean release =
        movement.from() == null && operation.order().command().note().holdId() != null;
    if (movement.leavesBalances() || release) {
      throw Code.NOT_REFUNDABLE.because(
          "A burn, a hold or a release paid nobody, so it cannot be given back.");
    }
    return operation;
  }

  @Override
  public Ref<RefundedAmount> ref() {
    return KIND.ref(payment);
  }
}
