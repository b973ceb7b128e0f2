package org.coinledger.aws;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.List;
import org.coinledger.store.ConflictException;
import org.coinledger.store.Item;
import org.coinledger.store.Key;
import org.coinledger.store.Store;
import org.coinledger.store.Write;
import org.coinledger.time.Clock;
import org.coinledger.time.Millis;
import org.coinledger.time.Recent;
import org.jspecify.annotations.Nullable;

/**
 * How many DynamoDB partitions stand behind each global one. The table remembers the most that any
 * function has asked for, and every function reads that many whatever its own setting. A function
 * writes to new shards only when all readers have had time to learn of them. The setting can
 * therefore change either way while old and new functions run side by side.
 */
final class IndexShards {
  /** The item belongs to this table, so no scan shows it and no export carries it. */
  static final Key KEY = new Key("table", "shards");

  /** Twice as long as a reader's knowledge lasts, which leaves room for clocks that differ. */
  static final long NOTICE_MS = Millis.MINUTE;

  private static final ObjectMapper JSON = new ObjectMapper();

  private final Store table;
  private final int wanted;
  private final Clock clock;
  private final Recent<Layout> layout;

  /** Readers read {@code most} shards. Writers keep to {@code before} until {@code fromMs}. */
  record Layout(int most, int before, long fromMs) {
    static final Layout FIRST = new Layout(TableSpec.SHARDS, TableSpec.SHARDS, 0);

    int writable(long nowMs) {
      return nowMs < fromMs ? before : most;
    }
  }

  IndexShards(Store table, int wanted, Clock clock) {
    this.table = table;
    this.wanted = wanted;
    this.clock = clock;
    layout = new Recent<>(clock, NOTICE_MS / 2, () -> decode(stored()));
  }

  int toRead() {
    return layout.get().most();
  }

  int toWrite() {
    if (wanted <= TableSpec.SHARDS) {
      return wanted;
    }
    if (layout.get().most() < wanted) {
      announce();
    }
    return Math.min(wanted, layout.get().writable(clock.nowMs()));
  }

  private void announce() {
    Item item = stored();
    Layout old = decode(item);
    long nowMs = clock.nowMs();
    long version = item == null ? Write.ABSENT : item.version();
    String body =
        JSON.valueToTree(new Layout(wanted, old.writable(nowMs), nowMs + NOTICE_MS)).toString();
    try {
      if (old.most() < wanted) {
        table.commit(
            List.of(new Write.Put(new Item(KEY, version + 1, body, 0, List.of()), version)));
      }
    } catch (ConflictException anotherWasFirst) {
      // The next write sees what it announced.
    }
    layout.forget();
  }

  private @Nullable Item stored() {
    return table.get(List.of(KEY)).get(KEY);
  }

  private static Layout decode(@Nullable Item item) {
    try {
      return item == null ? Layout.FIRST : JSON.readValue(item.body(), Layout.class);
    } catch (JsonProcessingException e) {
      throw new IllegalStateException("Cannot read the item " + KEY, e);
    }
  }
}
