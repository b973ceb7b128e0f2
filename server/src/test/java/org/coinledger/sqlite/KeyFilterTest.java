package org.coinledger.sqlite;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coinledger.store.Item;
import org.coinledger.store.Key;
import org.coinledger.store.Write;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class KeyFilterTest {
  @TempDir Path folder;

  @Test
  void itExcludesNoKeyThatExistsAndMostThatDoNot() throws SQLException {
    Path file = folder.resolve("coin.db");
    try (SqliteStore store = SqliteStore.open(file)) {
      store.commit(
          keys(0, 10_000)
              .<Write>map(key -> new Write.Put(new Item(key, 1, "{}", 0, List.of()), Write.ABSENT))
              .toList());
    }
    KeyFilter filter = new KeyFilter();
    keys(10_000, 10_100).map(Layout::of).forEach(filter::add);
    assertThat(keys(0, 20_000).map(Layout::of))
        .as("before it has learnt")
        .noneMatch(filter::excludes);

    try (ReaderPool readers = new ReaderPool(file)) {
      filter.learn(readers);
    }

    assertThat(keys(0, 10_100).map(Layout::of)).noneMatch(filter::excludes);
    assertThat(keys(10_100, 20_100).map(Layout::of).filter(filter::excludes))
        .hasSizeGreaterThan(9_900);
    assertThat(filter.excludes(Layout.of(new Key("account", "1")))).isFalse();
  }

  private static Stream<Key> keys(int from, int to) {
    return IntStream.range(from, to).mapToObj(i -> new Key(i % 2 == 0 ? "op" : "bill", "id" + i));
  }
}
