package org.coinledger.simulation;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.coinledger.operations.Operation;
import org.coinledger.operations.State;
import org.coinledger.simulation.model.Visit;
import org.coinledger.store.ConflictException;
import org.coinledger.store.IndexEntry;
import org.coinledger.store.Item;
import org.coinledger.store.Key;
import org.coinledger.store.Range;
import org.coinledger.store.Store;
import org.coinledger.store.StoreUnavailableException;
import org.coinledger.store.Write;
import org.coinledger.time.Millis;

/**
 * The table as the processes see it: over a network, and with all that DynamoDB may do to a call.
 */
final class SimulatedStore implements Store {
  /** How long after its timeout a commit can take effect. */
  static final long MAX_LATENESS_MS = Millis.SECOND;

  private final World world;
  private final Scheduler scheduler;
  private final Table table;
  private final Set<Key> poisoned = new HashSet<>();
  private long downUntilMs;

  SimulatedStore(World world, Scheduler scheduler, Table table) {
    this.world = world;
    this.scheduler = scheduler;
    this.table = table;
  }

  @Override
  public Map<Key, Item> get(Collection<Key> keys) {
    reach();
    List<Key> wanted = List.copyOf(keys);
    int cut =
        wanted.size() > 1 && world.strikes(Fault.TORN_READ)
            ? 1 + world.chance().below(wanted.size() - 1)
            : 0;
    Map<Key, Item> found = new HashMap<>(table.items().get(wanted.subList(cut, wanted.size())));
    if (cut > 0) {
      scheduler.gap();
      found.putAll(table.items().get(wanted.subList(0, cut)));
    }
    return found;
  }

  @Override
  public List<IndexEntry> query(Range range) {
    reach();
    return table.indexes().query(range);
  }

  @Override
  public void commit(List<Write> writes) {
    reach();
    scheduler.beforeCommit();
    Visit visit = scheduler.current();
    if (visit.isConsumer() && writes.stream().anyMatch(this::meetsPoison)) {
      throw new InjectedException(Fault.POISON);
    }
    if (world.strikes(Fault.CONFLICT)) {
      throw new ConflictException("TransactionConflict");
    }
    if (world.strikes(Fault.LATE_COMMIT)) {
      table.commitAfter(world.chance().upTo(MAX_LATENESS_MS), writes, () -> visit);
      throw new StoreUnavailableException("The commit timed out", null);
    }
    table.commit(writes, visit);
    scheduler.gap();
    if (world.strikes(Fault.LOST_REPLY)) {
      throw new StoreUnavailableException("The reply was lost", null);
    }
  }

  @Override
  public int maxWrites() {
    return table.items().maxWrites();
  }

  @Override
  public void scan(Set<String> kinds, Consumer<Item> visitor) {
    reach();
    table.items().scan(kinds, visitor);
  }

  /**
   * The commit that would settle a poisoned operation fails; the one that gives up on it does not.
   */
  private boolean meetsPoison(Write write) {
    if (write.key().kind().equals(Operation.KIND.name()) && world.strikes(Fault.POISON)) {
      poisoned.add(write.key());
    }
    return poisoned.contains(write.key())
        && !world.weather().isCalm()
        && Commits.stateOf(write) == State.DONE;
  }

  private void reach() {
    scheduler.gap();
    if (world.strikes(Fault.OUTAGE)) {
      downUntilMs = world.nowMs() + world.chance().upTo(20 * Millis.SECOND);
    }
    if ((world.nowMs() < downUntilMs && !world.weather().isCalm())
        || world.strikes(Fault.THROTTLE)) {
      throw new StoreUnavailableException("Throttled", null);
    }
  }
}
