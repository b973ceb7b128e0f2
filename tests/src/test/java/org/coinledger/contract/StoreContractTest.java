package org.coinledger.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coinledger.store.ConflictException;
import org.coinledger.store.Index;
import org.coinledger.store.IndexEntry;
import org.coinledger.store.IndexKey;
import org.coinledger.store.Item;
import org.coinledger.store.Key;
import org.coinledger.store.Partition;
import org.coinledger.store.Range;
import org.coinledger.store.Store;
import org.coinledger.store.Write;
import org.coinledger.testing.OnBothBackends;
import org.coinledger.testing.Races;
import org.coinledger.testing.TestBank;
import org.junit.jupiter.api.BeforeEach;

/** What the ledger relies on from any store. */
class StoreContractTest {
  private static final Partition LIST = Index.OWNER.partition("list");

  private Store store;

  @BeforeEach
  void takeStore(TestBank bank) {
    store = bank.ledger().ports().store();
  }

  @OnBothBackends
  void anItemComesBackAsItWasWritten() {
    List<IndexKey> places =
        Arrays.stream(Index.values()).map(index -> index.partition("p#1/é").at("s/1")).toList();
    Item item =
        new Item(
            key("a/b 'x' \uD83D\uDCB0"),
            Long.MAX_VALUE,
            "{\"text\":\"ü\\u0000\"}",
            4_000_000_000L,
            places);

    store.commit(List.of(new Write.Put(item, Write.ABSENT)));

    assertThat(store.get(List.of(item.key(), key("absent")))).isEqualTo(Map.of(item.key(), item));
  }

  @OnBothBackends
  void everyKindOfWriteNeedsTheExpectedVersion() {
    store.commit(List.of(create("a")));
    List<Write> stale =
        List.of(
            create("a"),
            new Write.Put(item("a", 3), 2),
            new Write.Put(item("absent", 2), 1),
            new Write.Delete(key("a"), 2),
            new Write.Check(key("a"), 2),
            new Write.Check(key("a"), Write.ABSENT));

    for (Write write : stale) {
      assertThatThrownBy(() -> store.commit(List.of(write))).isInstanceOf(ConflictException.class);
      assertThatThrownBy(() -> store.commit(List.of(create("before"), write, create("after"))))
          .isInstanceOf(ConflictException.class);
    }

    assertThat(scan()).containsExactly(item("a", 1));
    store.commit(
        List.of(
            new Write.Check(key("a"), 1),
            new Write.Check(key("absent"), Write.ABSENT),
            create("b")));
    store.commit(List.of(new Write.Put(item("a", 2), 1), new Write.Delete(key("b"), 1)));
    assertThat(scan()).containsExactly(item("a", 2));
    store.commit(List.of(new Write.Delete(key("a"), 2)));
    assertThat(scan()).isEmpty();
  }

  @OnBothBackends
  void ofRivalCommitsOneWinsWhole() {
    store.commit(List.of(create("shared")));

    List<Boolean> won =
        Races.atOnce(
            16, i -> commits(List.of(create("own" + i), new Write.Put(item("shared", 2), 1))));

    assertThat(won).containsOnlyOnce(true);
    assertThat(scan())
        .containsExactlyInAnyOrder(item("shared", 2), item("own" + won.indexOf(true), 1));
  }

  @OnBothBackends
  void aRangeIsSortedExclusiveAndLimitedInEveryIndex() {
    for (Index index : Index.values()) {
      Partition letters = index.partition("letters");
      Stream.of("d", "b", "e", "a", "c")
          .forEach(sort -> store.commit(List.of(create(index + sort, letters.at(sort)))));
      store.commit(List.of(create(index + "neighbour", index.partition("letters2").at("a"))));

      assertThat(sorts(letters.ascending(10))).isEqualTo("abcde");
      assertThat(sorts(letters.descending(2))).isEqualTo("ed");
      assertThat(sorts(letters.ascending(2).above("a"))).isEqualTo("bc");
      assertThat(sorts(letters.descending(9).below("c"))).isEqualTo("ba");
      assertThat(sorts(letters.descending(2).above("a").below("e"))).isEqualTo("dc");
      assertThat(sorts(letters.ascending(9).above("d").below("b"))).isEmpty();
      assertThat(store.count(letters.ascending(3))).isEqualTo(3);
      assertThat(store.count(letters.ascending(9).above("b").below("e"))).isEqualTo(2);
      assertThat(store.query(letters.ascending(1)))
          .containsExactly(new IndexEntry("a", key(index + "a")));
    }
  }

  @OnBothBackends
  void anIndexFollowsItsItem() {
    store.commit(
        List.of(create("a", LIST.at("1")), create("b", LIST.at("2")), create("c", LIST.at("3"))));

    store.commit(
        List.of(
            new Write.Put(item("a", 2, LIST.at("4")), 1),
            new Write.Put(item("b", 2), 1),
            new Write.Delete(key("c"), 1)));

    assertThat(store.query(LIST.ascending(9))).containsExactly(new IndexEntry("4", key("a")));
  }

  @OnBothBackends
  void readsGoOnPastOneBatchAndOnePage() {
    String body = "\"" + "x".repeat(6_000) + "\"";
    List<Item> items =
        IntStream.range(0, 300)
            .mapToObj(i -> new Item(key("n" + i), 1, body, 0, List.of()))
            .toList();
    for (int from = 0; from < items.size(); from += 100) {
      store.commit(
          items.subList(from, from + 100).stream()
              .<Write>map(item -> new Write.Put(item, Write.ABSENT))
              .toList());
    }
    store.commit(
        List.of(
            new Write.Put(new Item(new Key("tests", "x"), 1, "{}", 0, List.of()), Write.ABSENT)));

    assertThat(store.get(items.stream().map(Item::key).toList())).hasSize(300);
    assertThat(scan()).hasSize(300);
  }

  private boolean commits(List<Write> writes) {
    try {
      store.commit(writes);
      return true;
    } catch (ConflictException e) {
      return false;
    }
  }

  private String sorts(Range range) {
    return store.query(range).stream().map(IndexEntry::sort).collect(Collectors.joining());
  }

  private List<Item> scan() {
    List<Item> items = new ArrayList<>();
    store.scan(Set.of("test"), items::add);
    return items;
  }

  private static Write create(String id, IndexKey... places) {
    return new Write.Put(item(id, 1, places), Write.ABSENT);
  }

  private static Item item(String id, long version, IndexKey... places) {
    return new Item(key(id), version, "{}", 0, List.of(places));
  }

  private static Key key(String id) {
    return new Key("test", id);
  }
}
