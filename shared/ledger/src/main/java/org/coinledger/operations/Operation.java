package org.coinledger.operations;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import org.coinledger.accounts.AccountId;
import org.coinledger.problems.Problem;
import org.coinledger.store.IndexKey;
import org.coinledger.store.Kind;
import org.coinledger.store.Ref;
import org.coinledger.store.Stored;
import org.coinledger.time.Millis;
import org.jspecify.annotations.Nullable;

/**
 * The one item under a txId: first the queued request, then its result and, if money moved, the
 * ledger row. Every step is a conditional write to this item, so no two steps can both happen.
 *
 * @param progress set once a batch has made members
 */
public record Operation(
    TxId id, Order order, Status status, Tries tries, @Nullable Progress progress)
    implements Stored {

  public static final Kind<Operation> KIND = new Kind<>("op", Operation.class);

  /** Longer than SQS remembers a deduplication id, so that an id used again gets a new one. */
  private static final long MIN_RETENTION_MS = 10 * Millis.MINUTE;

  public static Operation start(TxId id, Order order, Status status) {
    return new Operation(id, order, status, Tries.NONE, null);
  }

  public State state() {
    return status.state();
  }

  public AccountId owner() {
    return order.owner();
  }

  public Optional<LedgerRow> row() {
    if (status instanceof Status.Done done && done.movement() != null) {
      String publicId = Objects.requireNonNullElse(done.alias(), id.value());
      return Optional.of(new LedgerRow(publicId, done.movement()));
    }
    return Optional.empty();
  }

  /** Why it ended without moving money, if it did. */
  public Optional<Problem> problem() {
    if (status instanceof Status.Cancelled cancelled) {
      return Optional.of(cancelled.reason().problem());
    }
    return status instanceof Status.Refused refused
        ? Optional.of(refused.problem())
        : Optional.empty();
  }

  public long resultExpiresAtMs() {
    return status.atMs() + order.options().resultTtlMs();
  }

  public boolean resultExpired(long nowMs) {
    return state().isFinal() && resultExpiresAtMs() <= nowMs;
  }

  /** Whether money moved under it or its members, which makes its id taken for good. */
  public boolean isPermanent() {
    return state() == State.DONE || progress != null;
  }

  /**
   * Whether this is a later state of another, and not a stranger that has its id since it expired.
   */
  public boolean continues(Operation earlier) {
    return Admission.isSameRequest(order, earlier.order);
  }

  /** Whether it is queued and the request that made it is still waiting. */
  public boolean isAttended() {
    return status instanceof Status.Queued queued && queued.attended();
  }

  /** Whether a consumer has something to do for it. A batch that only awaits members has not. */
  public boolean needsConsumer() {
    return state() == State.QUEUED && (progress == null || progress.started() < progress.total());
  }

  /** From the request to the result, for an operation that was to run at once and did. */
  public OptionalLong latencyMs() {
    boolean ran = state() == State.DONE || state() == State.REFUSED;
    return ran && tries.resends() == 0 && progress == null
        ? OptionalLong.of(Math.max(0, status.atMs() - order.createdAtMs()))
        : OptionalLong.empty();
  }

  /** Whether it has neither run nor, as a batch, begun to. */
  public boolean canBeStopped() {
    return !state().isFinal() && progress == null;
  }

  /** Whether its caller, who has no key, has not been told yet that it goes on. */
  boolean endsWithItsWait() {
    return order.cancelAtMs() != null && tries.attempts() == 0;
  }

  public Operation with(Status next) {
    return new Operation(id, order, next, tries, progress);
  }

  public Operation with(Tries next) {
    return new Operation(id, order, status, next, progress);
  }

  Operation with(@Nullable Progress next) {
    return new Operation(id, order, status, tries, next);
  }

  Operation with(Order next) {
    return new Operation(id, next, status, tries, progress);
  }

  @Override
  public Ref<Operation> ref() {
    return KIND.ref(id);
  }

  @Override
  public int formatVersion() {
    return order.formatVersion();
  }

  @Override
  public long discardAtMs() {
    if (!state().isFinal() || isPermanent()) {
      return FOREVER;
    }
    return Math.max(resultExpiresAtMs(), status.atMs() + MIN_RETENTION_MS);
  }

  @Override
  public List<IndexKey> indexKeys() {
    List<IndexKey> keys = new ArrayList<>(3);
    if (state() != State.QUEUED || needsConsumer()) {
      keys.add(state().everyones().at(status.atMs(), IndexHints.idAmongEveryones(this)));
    }
    Optional<LedgerRow> row = row();
    if (row.isPresent()) {
      keys.addAll(row.get().historyKeys(owner()));
    } else if (!isAttended()) {
      // Listing an attended operation for the moment that it waits would cost two write units.
      keys.add(state().of(owner()).at(status.atMs(), IndexHints.idAmongOwners(this)));
    }
    return keys;
  }
}
