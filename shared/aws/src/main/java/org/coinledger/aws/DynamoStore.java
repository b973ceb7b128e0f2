package org.coinledger.aws;

import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coinledger.store.ConflictException;
import org.coinledger.store.IndexEntry;
import org.coinledger.store.Item;
import org.coinledger.store.Key;
import org.coinledger.store.Range;
import org.coinledger.store.Store;
import org.coinledger.store.StoreUnavailableException;
import org.coinledger.store.Write;
import org.coinledger.time.Clock;
import software.amazon.awssdk.core.exception.SdkException;
import software.amazon.awssdk.services.dynamodb.DynamoDbClient;
import software.amazon.awssdk.services.dynamodb.model.AttributeValue;
import software.amazon.awssdk.services.dynamodb.model.BatchGetItemRequest;
import software.amazon.awssdk.services.dynamodb.model.BatchGetItemResponse;
import software.amazon.awssdk.services.dynamodb.model.ConditionalCheckFailedException;
import software.amazon.awssdk.services.dynamodb.model.DynamoDbException;
import software.amazon.awssdk.services.dynamodb.model.GetItemResponse;
import software.amazon.awssdk.services.dynamodb.model.KeysAndAttributes;
import software.amazon.awssdk.services.dynamodb.model.ScanRequest;
import software.amazon.awssdk.services.dynamodb.model.ScanResponse;
import software.amazon.awssdk.services.dynamodb.model.TransactionCanceledException;
import software.amazon.awssdk.services.dynamodb.model.TransactionConflictException;

/** The store port on one DynamoDB table. */
public final class DynamoStore implements Store {
  private static final int MAX_TRANSACTION_ITEMS = 100;
  private static final int MAX_BATCH_GET = 100;
  private static final Set<String> CONFLICTS =
      Set.of("ConditionalCheckFailed", "TransactionConflict");

  private final DynamoDbClient client;
  private final String table;
  private final DynamoWrites writer;
  private final DynamoQueries queries;

  public DynamoStore(DynamoDbClient client, String table) {
    this(client, table, TableSpec.SHARDS, Clock.SYSTEM);
  }

  /** It writes to so many {@link IndexShards shards}, and reads all that the table has. */
  public DynamoStore(DynamoDbClient client, String table, int shardsWanted, Clock clock) {
    this.client = client;
    this.table = table;
    IndexShards shards = new IndexShards(this, shardsWanted, clock);
    writer = new DynamoWrites(client, table, shards);
    queries = new DynamoQueries(client, table, shards);
  }

  @Override
  public Map<Key, Item> get(Collection<Key> keys) {
    List<Map<String, AttributeValue>> wanted =
        keys.stream().distinct().map(DynamoItems::key).toList();
    Map<Key, Item> items = new HashMap<>();
    for (int from = 0; from < wanted.size(); from += MAX_BATCH_GET) {
      List<Map<String, AttributeValue>> part =
          wanted.subList(from, Math.min(wanted.size(), from + MAX_BATCH_GET));
      translated(() -> fetch(part)).stream()
          .map(DynamoItems::toItem)
          .forEach(item -> items.put(item.key(), item));
    }
    return items;
  }

  @Override
  public List<IndexEntry> query(Range range) {
    return translated(() -> queries.query(range));
  }

  @Override
  public void commit(List<Write> writes) {
    translated(
        () -> {
          writer.commit(writes);
          return true;
        });
  }

  @Override
  public int maxWrites() {
    return MAX_TRANSACTION_ITEMS;
  }

  @Override
  public void scan(Set<String> kinds, Consumer<Item> visitor) {
    ScanRequest.Builder request = ScanRequest.builder().tableName(table).consistentRead(true);
    if (!kinds.isEmpty()) {
      Map<String, AttributeValue> prefixes = new HashMap<>();
      kinds.forEach(kind -> prefixes.put(":k" + prefixes.size(), AttributeValue.fromS(kind + '/')));
      Stream<String> tests =
          prefixes.keySet().stream().map(p -> "begins_with(" + TableSpec.KEY + ", " + p + ")");
      request
          .filterExpression(tests.collect(Collectors.joining(" OR ")))
          .expressionAttributeValues(prefixes);
    }
    ScanResponse page;
    do {
      page = translated(() -> client.scan(request.build()));
      page.items().stream()
          .map(DynamoItems::toItem)
          .filter(item -> !item.key().equals(IndexShards.KEY))
          .forEach(visitor);
      request.exclusiveStartKey(page.lastEvaluatedKey());
    } while (!page.lastEvaluatedKey().isEmpty());
  }

  private List<Map<String, AttributeValue>> fetch(List<Map<String, AttributeValue>> keys) {
    if (keys.size() == 1) {
      GetItemResponse one =
          client.getItem(r -> r.tableName(table).key(keys.get(0)).consistentRead(true));
      return one.hasItem() ? List.of(one.item()) : List.of();
    }
    List<Map<String, AttributeValue>> found = new ArrayList<>();
    Map<String, KeysAndAttributes> rest =
        Map.of(table, KeysAndAttributes.builder().keys(keys).consistentRead(true).build());
    // A batch may succeed in part. Each reply settles at least one key, or else it is an error.
    for (int round = 0; !rest.isEmpty(); round++) {
      if (round > keys.size()) {
        throw new StoreUnavailableException("DynamoDB keeps leaving keys unprocessed", null);
      }
      BatchGetItemResponse reply =
          client.batchGetItem(BatchGetItemRequest.builder().requestItems(rest).build());
      found.addAll(reply.responses().getOrDefault(table, List.of()));
      rest = reply.unprocessedKeys();
    }
    return found;
  }

  private static <T> T translated(Supplier<T> call) {
    try {
      return call.get();
    } catch (ConditionalCheckFailedException | TransactionConflictException e) {
      throw new ConflictException(e.getClass().getSimpleName());
    } catch (TransactionCanceledException e) {
      // Throttling, too, arrives as a cancellation.
      List<String> reasons =
          e.cancellationReasons().stream().map(reason -> String.valueOf(reason.code())).toList();
      if (reasons.contains("ValidationError")) {
        throw e;
      }
      throw reasons.stream().anyMatch(CONFLICTS::contains)
          ? new ConflictException(reasons.toString())
          : unavailable(e);
    } catch (DynamoDbException e) {
      boolean ourFault =
          e.awsErrorDetails() != null
              && "ValidationException".equals(e.awsErrorDetails().errorCode());
      throw ourFault ? e : unavailable(e);
    } catch (SdkException | UncheckedIOException e) {
      throw unavailable(e);
    }
  }

  private static StoreUnavailableException unavailable(RuntimeException cause) {
    return new StoreUnavailableException("DynamoDB: " + cause.getMessage(), cause);
  }
}
