package org.coinledger.store;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.coinledger.problems.Code;
import org.jspecify.annotations.Nullable;

/**
 * A page of a list, counted from 1. Reading it costs one index entry per row up to its end.
 *
 * @param after where counting begins, if not at the top. The first page after a cursor costs the
 *     same anywhere in a list.
 */
public record Page(int number, int size, @Nullable Cursor after) {
  public static final int MAX_NUMBER = 1_000;

  /** A search looks at this many entries at most, and then gives a cursor. */
  public static final int MAX_SEARCHED = 2_000;

  private static final int SEARCH_STEP = 100;

  public Page(int number, int size) {
    this(number, size, null);
  }

  public Page {
    if (number > MAX_NUMBER) {
      throw Code.INVALID_FIELD.because("page must be at most " + MAX_NUMBER + ".");
    }
  }

  /** How many rows there are up to the end of this page. */
  public int end() {
    return number * size;
  }

  /**
   * This page of the ranges, merged. Each range needs a limit of {@link #end} and one direction.
   */
  public List<IndexEntry> of(Database database, Range... ranges) {
    return Arrays.stream(ranges)
        .flatMap(range -> database.query(after == null ? range : range.past(after)).stream())
        .sorted(ranges[0].order())
        .skip(end() - size)
        .limit(size)
        .toList();
  }

  /** As {@link #of}, with the records and a cursor. */
  public <T extends Stored> Slice<T> slice(Database database, Kind<T> kind, Range... ranges) {
    return slice(database, ranges).map(entries -> database.load(kind, entries));
  }

  /** As {@link #of}, with a cursor. The ranges may have any limit. */
  public Slice<IndexEntry> slice(Database database, Range... ranges) {
    List<IndexEntry> entries =
        new Page(1, end() + 1, after)
            .of(
                database,
                Arrays.stream(ranges)
                    .map(range -> range.limitedTo(end() + 1))
                    .toArray(Range[]::new));
    return new Slice<>(
        entries.stream().skip(end() - size).limit(size).toList(),
        entries.size() > end() ? new Cursor(entries.get(end() - 1).sort()) : null);
  }

  /**
   * This page of what matches.
   *
   * @param matches gives the matches among some entries, by key
   */
  public <T> Slice<T> search(
      Database database, Function<List<IndexEntry>, Map<Key, T>> matches, Range... ranges) {
    List<T> found = new ArrayList<>();
    Cursor next = after;
    int searched = 0;
    do {
      Slice<IndexEntry> step = new Page(1, SEARCH_STEP, next).slice(database, ranges);
      Map<Key, T> hits = matches.apply(step.items());
      for (IndexEntry entry : step.items()) {
        if (found.size() == end()) {
          return new Slice<>(found.subList(end() - size, end()), next);
        }
        Optional.ofNullable(hits.get(entry.key())).ifPresent(found::add);
        next = new Cursor(entry.sort());
      }
      next = step.next();
      searched += SEARCH_STEP;
    } while (next != null && searched < MAX_SEARCHED);
    return new Slice<>(found.stream().skip(end() - size).toList(), next);
  }
}
