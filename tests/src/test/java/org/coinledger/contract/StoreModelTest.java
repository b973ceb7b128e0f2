package org.coinledger.contract;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.coinledger.simulation.MemoryStore;
import org.coinledger.store.Index;
import org.coinledger.store.IndexKey;
import org.coinledger.store.Item;
import org.coinledger.store.Key;
import org.coinledger.store.Partition;
import org.coinledger.store.Range;
import org.coinledger.store.Store;
import org.coinledger.store.Write;
import org.coinledger.testing.OnBothBackends;
import org.coinledger.testing.TestBank;

/**
 * Random commits and ranges, on a store and on the one in memory. SQLite keeps accounts and their
 * histories apart from other items.
 */
class StoreModelTest {
  private static final List<String> PARTITIONS =
      List.of("rows/1", "rows/10", "rows/2", "rows", "list");

  private final Random random = new Random(1);
  private final Store model = new MemoryStore();

  @OnBothBackends
  void aStoreAgreesWithTheModel(TestBank bank) {
    Store store = bank.ledger().ports().store();
    List<Key> keys = new ArrayList<>(List.of(new Key("account", "1"), new Key("account", "10")));
    IntStream.range(0, 38).forEach(i -> keys.add(new Key("test", "n" + i)));

    for (int round = 1; round <= 25; round++) {
      Collections.shuffle(keys, random);
      List<Write> writes = keys.subList(0, 12).stream().map(this::change).toList();
      model.commit(writes);
      store.commit(writes);

      assertThat(store.get(keys)).isEqualTo(model.get(keys));
      for (int i = 0; i < 8; i++) {
        Range range = range();
        assertThat(store.query(range)).as("%s", range).isEqualTo(model.query(range));
        assertThat(store.count(range)).as("%s", range).isEqualTo(model.count(range));
      }
    }
    List<Item> scanned = new ArrayList<>();
    store.scan(Set.of("account", "test"), scanned::add);
    assertThat(scanned).containsExactlyInAnyOrderElementsOf(model.get(keys).values());
    store.commit(
        scanned.stream().<Write>map(item -> new Write.Delete(item.key(), item.version())).toList());
  }

  private Write change(Key key) {
    Item old = model.get(List.of(key)).get(key);
    long version = old == null ? Write.ABSENT : old.version();
    int choice = random.nextInt(5);
    if (old != null && choice == 0) {
      return new Write.Delete(key, version);
    }
    List<IndexKey> places = old != null && choice == 1 ? old.indexKeys() : places(key);
    return new Write.Put(new Item(key, version + 1, "" + random.nextInt(), 0, places), version);
  }

  private List<IndexKey> places(Key key) {
    return Arrays.stream(Index.values())
        .filter(index -> random.nextInt(4) > 0)
        .map(
            index ->
                index
                    .partition(key.kind().equals("account") ? "list" : partition())
                    .at(letter() + key.id()))
        .toList();
  }

  private Range range() {
    Partition partition = Index.values()[random.nextInt(3)].partition(partition());
    return new Range(
        partition,
        random.nextBoolean() ? null : letter(),
        random.nextBoolean() ? null : letter(),
        random.nextBoolean(),
        1 + random.nextInt(8));
  }

  private String partition() {
    return PARTITIONS.get(random.nextInt(PARTITIONS.size()));
  }

  private String letter() {
    return "" + (char) ('a' + random.nextInt(8));
  }
}
