package org.coinledger.migration.coinapi;

import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;

/**
 * Numbers each account's postings as the history passes. It holds so many accounts in memory, and
 * the rest in the table activity.
 */
final class PostingCounter {
  private static final int MAX_IN_MEMORY = 200_000;

  private final Sql sql;
  private final Map<String, Count> counts = new HashMap<>();
  private boolean spilled;

  PostingCounter(Sql sql) {
    this.sql = sql;
  }

  /** Returns the posting's number. */
  long add(String account, long atMs, boolean claim) {
    if (counts.size() >= MAX_IN_MEMORY) {
      save();
    }
    Count count = counts.computeIfAbsent(account, this::load);
    count.lastAtMs = Math.max(count.lastAtMs, atMs);
    count.claims += claim ? 1 : 0;
    return ++count.postings;
  }

  void save() {
    new TreeMap<>(counts)
        .forEach(
            (account, count) ->
                sql.update(
                    "INSERT INTO activity VALUES (?, ?, ?, ?)",
                    account,
                    count.postings,
                    count.lastAtMs,
                    count.claims));
    counts.clear();
    spilled = true;
  }

  private Count load(String account) {
    Count count = new Count();
    if (spilled) {
      sql.forEach(
          "SELECT * FROM activity WHERE account = ?",
          account,
          row -> {
            count.postings = row.number("postings");
            count.lastAtMs = row.number("last_at");
            count.claims = row.number("claims");
          });
    }
    return count;
  }

  private static final class Count {
    private long postings;
    private long lastAtMs;
    private long claims;
  }
}
