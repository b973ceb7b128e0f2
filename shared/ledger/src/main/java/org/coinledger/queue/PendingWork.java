package org.coinledger.queue;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.coinledger.accounts.AccountId;
import org.coinledger.operations.IndexHints;
import org.coinledger.operations.Operation;
import org.coinledger.operations.State;
import org.coinledger.operations.TxId;
import org.coinledger.store.Database;
import org.coinledger.store.IndexEntry;
import org.coinledger.store.Transaction;
import org.coinledger.time.Millis;

/** Counts each account's delayed and asynchronous transfers. A batch counts with its size. */
final class PendingWork {
  /** Above this size a batch reserves its room. Smaller work may pass the limit in a race. */
  private static final int LARGE = 20;

  private static final int MAX_ACCOUNTS = 10_000;

  private final Database database;
  private final int max;
  private final LoadingCache<AccountId, RoughCount> pending;
  private final LoadingCache<AccountId, RoughCount> queued;

  PendingWork(Database database, int max) {
    this.database = database;
    this.max = max;
    pending = counts(State.DELAYED, State.QUEUED);
    queued = counts(State.QUEUED);
  }

  boolean tryAdd(AccountId owner, int wanted) {
    return pending.get(owner).tryAdd(wanted, max);
  }

  boolean tryAdd(Operation operation) {
    int size = operation.order().command().size();
    return tryAdd(operation.owner(), size)
        && (size <= LARGE
            || database.transact(tx -> reserve(tx, operation.owner(), operation.id(), size)));
  }

  /** Whether the account has fewer than so many transfers in the queue itself. */
  boolean hasFewerQueued(AccountId owner, int limit) {
    return queued.get(owner).tryAdd(1, limit);
  }

  private boolean reserve(Transaction tx, AccountId owner, TxId id, int size) {
    List<Reservations.Reservation> earlier =
        tx.find(Reservations.KIND.ref(owner)).map(Reservations::batches).orElse(List.of());
    List<IndexEntry> listed = entries(owner, State.DELAYED, State.QUEUED);
    Set<String> ids = listed.stream().map(entry -> entry.key().id()).collect(Collectors.toSet());
    List<Reservations.Reservation> unlisted = new ArrayList<>();
    for (Reservations.Reservation batch : earlier) {
      if (!batch.id().equals(id) && !ids.contains(batch.id().value()) && stands(tx, batch)) {
        unlisted.add(batch);
      }
    }
    unlisted.add(new Reservations.Reservation(id, size, tx.nowMs() + Millis.MINUTE));
    if (sizeOf(listed) + unlisted.stream().mapToInt(Reservations.Reservation::size).sum() > max) {
      return false;
    }
    tx.put(new Reservations(owner, unlisted));
    return true;
  }

  private static boolean stands(Transaction tx, Reservations.Reservation batch) {
    return batch.endsAtMs() > tx.nowMs()
        && tx.find(Operation.KIND.ref(batch.id())).filter(op -> op.state().isFinal()).isEmpty();
  }

  private LoadingCache<AccountId, RoughCount> counts(State... states) {
    return Caffeine.newBuilder()
        .maximumSize(MAX_ACCOUNTS)
        .executor(Runnable::run)
        .build(owner -> new RoughCount(database.clock(), () -> read(owner, states)));
  }

  private RoughCount.Reading read(AccountId owner, State... states) {
    List<IndexEntry> listed = entries(owner, states);
    return new RoughCount.Reading(sizeOf(listed), listed.size());
  }

  private List<IndexEntry> entries(AccountId owner, State... states) {
    return Arrays.stream(states)
        .flatMap(state -> database.query(state.of(owner).ascending(max)).stream())
        .toList();
  }

  private static int sizeOf(List<IndexEntry> entries) {
    return entries.stream().mapToInt(IndexHints::size).sum();
  }
}
