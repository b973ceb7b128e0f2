package org.coinledger.operations;

import java.util.Optional;
import org.coinledger.problems.Code;
import org.coinledger.problems.Rejection;
import org.coinledger.store.Transaction;

/** The txId guard: decides whether a request is new, a replay or a conflict. */
public final class Admission {
  private Admission() {}

  /**
   * The operation already recorded for this request, if there is one. A refusal that has expired
   * gives way to the same request at once, but to a different one only when its item is gone:
   * someone may still be waiting for it, and must not be given a stranger's result.
   */
  public static Optional<Receipt> earlier(Transaction tx, Operation candidate) {
    return tx.find(candidate.ref())
        .map(found -> replay(found, candidate.order()))
        .filter(receipt -> !receipt.replay() || stillCounts(receipt.operation(), tx.nowMs()));
  }

  /** Screens a request that has no earlier operation, and returns it ready to be recorded. */
  public static Operation accept(Transaction tx, Operation candidate) {
    candidate.order().command().screen(tx, candidate.owner());
    if (candidate.state() == State.DELAYED) {
      candidate.order().options().requireUnexpiredAt(candidate.status().atMs());
    }
    return tx.find(candidate.ref())
        .map(expired -> candidate.with(new Tries(0, expired.tries().resends() + 1, 0)))
        .orElse(candidate);
  }

  public static Rejection conflict() {
    return Code.TXID_CONFLICT.because("This id was already used for a different request.");
  }

  private static boolean stillCounts(Operation operation, long nowMs) {
    return operation.isPermanent() || !operation.resultExpired(nowMs);
  }

  static boolean isSameRequest(Order recorded, Order asked) {
    // A limited card sees only what it ordered, and must not be told that it paid what another did.
    boolean stranger =
        asked.card() != null && asked.card().limited() && !asked.card().equals(recorded.card());
    return !stranger && recorded.fingerprint().equals(asked.fingerprint());
  }

  private static Receipt replay(Operation found, Order asked) {
    Order recorded = found.order();
    if (!isSameRequest(recorded, asked)) {
      throw conflict();
    }
    boolean ownWrite =
        recorded.nonce() == asked.nonce() && recorded.createdAtMs() == asked.createdAtMs();
    return new Receipt(found, !ownWrite);
  }
}
