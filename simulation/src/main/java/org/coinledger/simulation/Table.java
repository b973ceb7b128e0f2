package org.coinledger.simulation;

import java.util.List;
import java.util.function.Supplier;
import org.coinledger.simulation.model.Commit;
import org.coinledger.simulation.model.Visit;
import org.coinledger.store.Item;
import org.coinledger.store.Write;
import org.coinledger.time.Millis;
import org.jspecify.annotations.Nullable;

/** The data of an episode. Every change to it is shown to the model as it takes effect. */
final class Table {
  private final World world;
  private final @Nullable Mutation mutation;
  private final MemoryStore items = new MemoryStore();
  private final StaleIndexes indexes;

  Table(World world, @Nullable Mutation mutation) {
    this.world = world;
    this.mutation = mutation;
    indexes = new StaleIndexes(world);
  }

  MemoryStore items() {
    return items;
  }

  StaleIndexes indexes() {
    return indexes;
  }

  void commit(List<Write> asked, Visit visit) {
    List<Write> writes = mutation == null ? asked : asked.stream().map(this::mutated).toList();
    items.commit(writes);
    Commit commit = Commits.of(writes);
    for (Commit.Result result : commit.results()) {
      world.journal().note(world.nowMs(), "  commit:", result.id(), result.state());
    }
    world.model().committed(commit, visit, world.nowMs());
    for (Write write : writes) {
      if (write instanceof Write.Put put) {
        indexes.follow(put.key(), put.item().indexKeys());
        scheduleExpiry(put.item());
      } else if (write instanceof Write.Delete) {
        indexes.follow(write.key(), List.of());
      }
    }
  }

  /** For a commit that nobody waits for. */
  void commitAfter(long delayMs, List<Write> writes, Supplier<Visit> visit) {
    world
        .time()
        .after(
            delayMs,
            () -> {
              if (writes.stream()
                  .allMatch(write -> items.version(write.key()) == write.expectedVersion())) {
                commit(writes, visit.get());
              }
            });
  }

  private void scheduleExpiry(Item item) {
    if (item.ttlEpochSeconds() != 0) {
      long lateMs = world.strikes(Fault.LATE_TTL) ? world.chance().upTo(2 * Millis.DAY) : 0;
      commitAfter(
          item.ttlEpochSeconds() * Millis.SECOND - world.nowMs() + lateMs,
          List.of(new Write.Delete(item.key(), item.version())),
          () -> Visit.plain(world.nowMs()));
    }
  }

  private Write mutated(Write write) {
    return mutation != null && write instanceof Write.Put put
        ? mutation.distort(put, items)
        : write;
  }
}
