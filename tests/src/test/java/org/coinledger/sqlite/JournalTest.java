package org.coinledger.sqlite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coinledger.problems.SetupException;
import org.coinledger.simulation.MemoryStore;
import org.coinledger.store.Index;
import org.coinledger.store.IndexKey;
import org.coinledger.store.Item;
import org.coinledger.store.Key;
import org.coinledger.store.Partition;
import org.coinledger.store.Range;
import org.coinledger.store.SortKeys;
import org.coinledger.store.Store;
import org.coinledger.store.Write;
import org.coinledger.testing.Races;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * What lies in the journal and what has been merged read as one store, in this process, beside it
 * and after a crash.
 */
class JournalTest {
  private static final Partition LIST = Index.GLOBAL.partition("list");
  private static final List<Partition> PARTITIONS =
      List.of(
          LIST,
          Index.OWNER.partition("rows/1"),
          Index.OTHER.partition("rows/1"),
          Index.OTHER.partition("rows/10"));

  private final Random random = new Random(1);
  private final Store model = new MemoryStore();

  @TempDir Path folder;

  @Test
  void theStoreAgreesWithTheModelAcrossMergesAndCrashes() throws IOException {
    List<Key> keys =
        IntStream.range(0, 45)
            .mapToObj(i -> new Key(List.of("op", "account", "card").get(i % 3), "" + i))
            .collect(Collectors.toList());
    Path file = folder.resolve("coin.db");
    for (int life = 0; life < 12; life++) {
      try (SqliteStore store = SqliteStore.open(file)) {
        for (int round = 0; round < 8; round++) {
          assertAgrees(store, keys);
          Collections.shuffle(keys, random);
          List<Write> writes = keys.subList(0, 10).stream().map(this::change).toList();
          model.commit(writes);
          store.commit(writes);
        }
        try (ReadOnlyStore beside = SqliteStore.openReadOnly(file)) {
          assertAgrees(beside, keys);
        }
        file = life % 3 == 0 ? file : asAfterACrash(file, name -> true);
      }
    }
  }

  @Test
  void aCopyWithoutTheJournalIsRefusedUntilTheOperatorGivesThatUp() throws IOException {
    Path file = folder.resolve("coin.db");
    try (SqliteStore store = SqliteStore.open(file)) {
      store.commit(List.of(change(new Key("op", "1"))));
      Path partial = asAfterACrash(file, name -> !name.contains("recent"));

      assertThatThrownBy(() -> SqliteStore.open(partial))
          .isInstanceOf(SetupException.class)
          .hasMessageContaining("coin.db-recent");
      assertThatThrownBy(() -> SqliteStore.openReadOnly(partial))
          .isInstanceOf(SetupException.class);
      Files.createFile(partial.resolveSibling("coin.db-recent"));
      SqliteStore.open(partial).close();
    }
    assertThat(folder.toFile().list((parent, name) -> name.startsWith("coin")))
        .containsExactly("coin.db");
  }

  /**
   * Enough is written for several merges. Two items change together, and no reader may see one go
   * back, or a scan see them differ.
   */
  @Test
  void readersBesideMergesSeeEveryCommitThatHasReturned() {
    List<Key> keys = List.of(new Key("account", "1"), new Key("op", "1"));
    AtomicLong committed = new AtomicLong();
    int commits = 150;
    try (SqliteStore store = SqliteStore.open(folder.resolve("coin.db"))) {
      Races.atOnce(
          3,
          role -> {
            while (committed.get() < commits) {
              long floor = committed.get();
              if (role == 0) {
                List<Write> writes =
                    new ArrayList<>(
                        List.of(
                            new Write.Put(
                                new Item(
                                    new Key("ballast", "" + floor),
                                    1,
                                    "x ".repeat(400_000),
                                    0,
                                    List.of()),
                                Write.ABSENT)));
                keys.forEach(
                    key ->
                        writes.add(
                            new Write.Put(
                                new Item(key, floor + 1, "{}", 0, List.of(LIST.at(floor, key))),
                                floor)));
                store.commit(writes);
                committed.incrementAndGet();
              } else if (role == 1 && floor > 0) {
                assertThat(store.get(keys).values())
                    .hasSize(2)
                    .allMatch(item -> item.version() >= floor);
              } else if (floor > 0) {
                List<Long> versions = new ArrayList<>();
                store.scan(Set.of("account", "op"), item -> versions.add(item.version()));
                assertThat(versions)
                    .hasSize(2)
                    .containsOnly(versions.get(0))
                    .allMatch(version -> version >= floor);
              }
            }
            return role;
          });
      assertThat(store.query(LIST.ascending(10)))
          .hasSize(2)
          .allMatch(entry -> SortKeys.timeOf(entry.sort()) == commits - 1);
    }
  }

  @Test
  void aRangeIsReadInOrderStraightFromTheTable() throws Exception {
    try (Link link = new Link(folder.resolve("coin.db"), false)) {
      Schema.createIfEmpty(link);
      for (String query : List.of(Tables.LIST_UP, Tables.LIST_DOWN)) {
        List<String> plan = new ArrayList<>();
        link.query("EXPLAIN QUERY PLAN " + query, row -> plan.add(row.getString("detail")));

        assertThat(plan)
            .containsExactly("SEARCH cells USING PRIMARY KEY (address>? AND address<?)");
      }
    }
  }

  private void assertAgrees(Store store, List<Key> keys) {
    assertThat(store.get(keys)).isEqualTo(model.get(keys));
    List<Item> scanned = new ArrayList<>();
    store.scan(Set.of(), scanned::add);
    assertThat(scanned).containsExactlyInAnyOrderElementsOf(model.get(keys).values());
    for (int i = 0; i < 20; i++) {
      Range range =
          new Range(
              PARTITIONS.get(random.nextInt(4)),
              bound(),
              bound(),
              random.nextBoolean(),
              1 + random.nextInt(12));
      assertThat(store.query(range)).as("%s", range).isEqualTo(model.query(range));
      assertThat(store.count(range)).as("%s", range).isEqualTo(model.count(range));
    }
  }

  private Write change(Key key) {
    Item old = model.get(List.of(key)).get(key);
    long version = old == null ? Write.ABSENT : old.version();
    if (old != null && random.nextInt(4) == 0) {
      return new Write.Delete(key, version);
    }
    List<IndexKey> places =
        Stream.of(PARTITIONS.get(1), PARTITIONS.get(2 + random.nextInt(2)), LIST)
            .filter(any -> random.nextInt(4) > 0)
            .map(partition -> partition.at(random.nextInt(3) + "/" + key))
            .toList();
    return new Write.Put(new Item(key, version + 1, "" + random.nextInt(), 0, places), version);
  }

  private String bound() {
    return random.nextBoolean()
        ? null
        : random.nextInt(3) + (random.nextBoolean() ? "" : "/card/" + random.nextInt(45));
  }

  /** The journal is copied first, as a merge may go on meanwhile. */
  private Path asAfterACrash(Path file, Predicate<String> which) throws IOException {
    Path copy = Files.createTempDirectory(folder, "after");
    for (String name : List.of("coin.db-recent", "coin.db-recent-wal", "coin.db", "coin.db-wal")) {
      if (which.test(name)) {
        Files.copy(file.resolveSibling(name), copy.resolve(name));
      }
    }
    return copy.resolve("coin.db");
  }
}
