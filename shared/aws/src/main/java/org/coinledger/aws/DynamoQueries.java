package org.coinledger.aws;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coinledger.store.Index;
import org.coinledger.store.IndexEntry;
import org.coinledger.store.Key;
import org.coinledger.store.Range;
import org.coinledger.time.Threads;
import software.amazon.awssdk.services.dynamodb.DynamoDbClient;
import software.amazon.awssdk.services.dynamodb.model.AttributeValue;
import software.amazon.awssdk.services.dynamodb.model.QueryRequest;

/** Reads ranges of the indexes. A global partition is read from all of its shards at once. */
final class DynamoQueries {
  private static final ExecutorService SHARD_READERS =
      Executors.newCachedThreadPool(Threads.daemons("dynamodb-query"));

  private final DynamoDbClient client;
  private final String table;
  private final IndexShards shards;

  DynamoQueries(DynamoDbClient client, String table, IndexShards shards) {
    this.shards = shards;
    this.client = client;
    this.table = table;
  }

  List<IndexEntry> query(Range range) {
    String name = range.partition().name();
    if (range.partition().index() != Index.GLOBAL) {
      return read(name, range);
    }
    // Each shard gives a little more than its part, and is read on only if that was too little.
    int count = shards.toRead();
    Range part = limited(range, (int) Math.min(range.limit(), range.limit() * 5L / 4 / count + 12));
    Map<String, Range> unread = new HashMap<>();
    IntStream.range(0, count).forEach(shard -> unread.put(DynamoItems.shard(name, shard), part));
    List<IndexEntry> merged = List.of();
    while (!unread.isEmpty()) {
      Map<String, List<IndexEntry>> pages = readAll(unread);
      // An item that moves to another shard can be in both for a moment.
      merged =
          Stream.concat(merged.stream(), pages.values().stream().flatMap(List::stream))
              .distinct()
              .sorted(range.order())
              .limit(range.limit())
              .toList();
      for (Map.Entry<String, List<IndexEntry>> page : pages.entrySet()) {
        Range asked = requireNonNull(unread.remove(page.getKey()));
        List<IndexEntry> entries = page.getValue();
        if (entries.size() == asked.limit() && mayFollow(entries, merged, range)) {
          Range rest = range.after(entries.get(entries.size() - 1));
          unread.put(
              page.getKey(), limited(rest, (int) Math.min(range.limit(), 2L * asked.limit())));
        }
      }
    }
    return merged;
  }

  /** Whether what follows a shard's page could still be among the first of the range. */
  private static boolean mayFollow(List<IndexEntry> page, List<IndexEntry> merged, Range range) {
    return !page.isEmpty()
        && (merged.size() < range.limit()
            || range.order().compare(page.get(page.size() - 1), merged.get(merged.size() - 1)) < 0);
  }

  private static Range limited(Range range, int limit) {
    return new Range(range.partition(), range.above(), range.below(), range.descending(), limit);
  }

  private Map<String, List<IndexEntry>> readAll(Map<String, Range> ranges) {
    Map<String, CompletableFuture<List<IndexEntry>>> started = new HashMap<>();
    ranges.forEach(
        (shard, range) ->
            started.put(
                shard, CompletableFuture.supplyAsync(() -> read(shard, range), SHARD_READERS)));
    Map<String, List<IndexEntry>> pages = new HashMap<>();
    started.forEach((shard, page) -> pages.put(shard, Threads.join(page)));
    return pages;
  }

  private List<IndexEntry> read(String partition, Range range) {
    if (range.above() != null
        && range.below() != null
        && range.above().compareTo(range.below()) >= 0) {
      return List.of(); // DynamoDB calls such a range invalid.
    }
    TableSpec.IndexSpec index = TableSpec.of(range.partition().index());
    // A page may end early, at 1 MB; the paginator follows LastEvaluatedKey.
    List<IndexEntry> entries = new ArrayList<>();
    for (Map<String, AttributeValue> item :
        client.queryPaginator(request(index, partition, range)).items()) {
      String sort = DynamoItems.text(item, index.sortKey());
      if (range.contains(sort)) {
        entries.add(new IndexEntry(sort, Key.parse(DynamoItems.text(item, TableSpec.KEY))));
      }
      if (entries.size() == range.limit()) {
        break;
      }
    }
    return entries;
  }

  /** BETWEEN includes its bounds, so two more entries are asked for and the bounds dropped. */
  private QueryRequest request(TableSpec.IndexSpec index, String partition, Range range) {
    Map<String, String> names = new HashMap<>(Map.of("#p", index.partitionKey()));
    Map<String, AttributeValue> values =
        new HashMap<>(Map.of(":p", AttributeValue.fromS(partition)));
    String bounds = "";
    if (range.above() != null) {
      values.put(":a", AttributeValue.fromS(range.above()));
      bounds = " AND #s > :a";
    }
    if (range.below() != null) {
      values.put(":b", AttributeValue.fromS(range.below()));
      bounds = bounds.isEmpty() ? " AND #s < :b" : " AND #s BETWEEN :a AND :b";
    }
    if (!bounds.isEmpty()) {
      names.put("#s", index.sortKey());
    }
    return QueryRequest.builder()
        .tableName(table)
        .indexName(index.name())
        .keyConditionExpression("#p = :p" + bounds)
        .expressionAttributeNames(names)
        .expressionAttributeValues(values)
        .scanIndexForward(!range.descending())
        .limit((int) Math.min(Integer.MAX_VALUE, range.limit() + 2L))
        .build();
  }
}
