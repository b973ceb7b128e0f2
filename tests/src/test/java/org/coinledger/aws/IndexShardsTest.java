package org.coinledger.aws;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.coinledger.settings.Environment;
import org.coinledger.store.Index;
import org.coinledger.store.IndexEntry;
import org.coinledger.store.Item;
import org.coinledger.store.Key;
import org.coinledger.store.Partition;
import org.coinledger.store.Range;
import org.coinledger.store.Store;
import org.coinledger.store.Write;
import org.coinledger.testing.TestAws;
import org.coinledger.testing.TestClock;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import software.amazon.awssdk.services.dynamodb.DynamoDbClient;

/** Functions with different numbers of shards, on one table. */
class IndexShardsTest {
  private static final Partition LIST = Index.GLOBAL.partition("list");

  private final Environment environment = new Environment(TestAws.provision());
  private final DynamoDbClient client = new AwsClients(environment, List.of()).dynamoDb();
  private final String table = environment.required(TableSpec.VARIABLE);
  private final TestClock clock = new TestClock();
  private final List<String> written = new ArrayList<>();

  @AfterEach
  void close() {
    client.close();
  }

  @Test
  void everyFunctionFindsEveryEntryWhileTheSettingRisesAndFalls() {
    clock.setTo("2030-01-01T00:00:00Z");
    Store old = store(8);
    Store grown = store(16);
    write(old, 100);
    assertThat(read(old, LIST.ascending(1_000))).isEqualTo(written);

    write(grown, 40);
    assertThat(shardsInUse()).as("before the old function can know of more").isEqualTo(8);
    assertThat(read(old, LIST.ascending(1_000))).isEqualTo(written);

    clock.advance(Duration.ofMillis(IndexShards.NOTICE_MS));
    write(grown, 40);
    write(old, 20);
    assertThat(shardsInUse()).isBetween(12L, 16L);

    for (Store store : List.of(old, grown, store(8), store(12))) {
      write(store, 1);
      assertThat(read(store, LIST.ascending(1_000))).isEqualTo(written);
      // The oldest entries lie in half of the shards, which therefore have to be read on.
      assertThat(read(store, LIST.ascending(140))).isEqualTo(written.subList(0, 140));
    }
    List<Item> scanned = new ArrayList<>();
    grown.scan(Set.of(), scanned::add);
    assertThat(scanned).hasSameSizeAs(written);
  }

  @Test
  void aRangeThatLiesInOneShardIsReadWhole() {
    Store store = store(8);
    List<String> ids =
        IntStream.range(1_000, 3_000)
            .mapToObj(Integer::toString)
            .filter(id -> Math.floorMod(id.hashCode(), 8) == 3)
            .limit(100)
            .toList();
    store.commit(ids.stream().map(IndexShardsTest::entry).toList());

    assertThat(read(store, LIST.ascending(90))).isEqualTo(ids.subList(0, 90));
    assertThat(read(store, LIST.ascending(90).below(ids.get(80)))).isEqualTo(ids.subList(0, 80));
    assertThat(read(store, LIST.descending(90)))
        .hasSize(90)
        .startsWith(ids.get(99))
        .endsWith(ids.get(10));
  }

  private Store store(int shards) {
    return new DynamoStore(client, table, shards, clock);
  }

  private void write(Store store, int count) {
    List<String> ids =
        IntStream.range(0, count)
            .mapToObj(i -> Integer.toString(1_000 + written.size() + i))
            .toList();
    store.commit(ids.stream().map(IndexShardsTest::entry).toList());
    written.addAll(ids);
  }

  private static Write entry(String id) {
    return new Write.Put(
        new Item(new Key("test", id), 1, "{}", 0, List.of(LIST.at(id))), Write.ABSENT);
  }

  private static List<String> read(Store store, Range range) {
    return store.query(range).stream().map(IndexEntry::sort).toList();
  }

  private long shardsInUse() {
    return client.scanPaginator(request -> request.tableName(table)).items().stream()
        .filter(item -> item.containsKey("gp"))
        .map(item -> item.get("gp").s())
        .distinct()
        .count();
  }
}
