package org.coinledger.aws;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntSupplier;
import org.coinledger.store.Index;
import org.coinledger.store.IndexKey;
import org.coinledger.store.Item;
import org.coinledger.store.Key;
import software.amazon.awssdk.services.dynamodb.model.AttributeValue;

/** Items as DynamoDB attributes. */
final class DynamoItems {
  private DynamoItems() {}

  static Map<String, AttributeValue> key(Key key) {
    return Map.of(TableSpec.KEY, AttributeValue.fromS(key.toString()));
  }

  static AttributeValue number(long value) {
    return AttributeValue.fromN(Long.toString(value));
  }

  static String shard(String partition, int shard) {
    return partition + '#' + shard;
  }

  static Map<String, AttributeValue> toAttributes(Item item, IntSupplier shards) {
    Map<String, AttributeValue> attributes = new HashMap<>(key(item.key()));
    attributes.put(TableSpec.VERSION, number(item.version()));
    attributes.put(TableSpec.BODY, AttributeValue.fromS(item.body()));
    if (item.ttlEpochSeconds() != 0) {
      attributes.put(TableSpec.TTL, number(item.ttlEpochSeconds()));
    }
    for (IndexKey place : item.indexKeys()) {
      String partition = place.partition();
      if (place.index() == Index.GLOBAL) {
        partition = shard(partition, shardOf(item.key(), shards.getAsInt()));
      }
      TableSpec.IndexSpec index = TableSpec.of(place.index());
      attributes.put(index.partitionKey(), AttributeValue.fromS(partition));
      attributes.put(index.sortKey(), AttributeValue.fromS(place.sort()));
    }
    return attributes;
  }

  static Item toItem(Map<String, AttributeValue> attributes) {
    List<IndexKey> places = new ArrayList<>();
    for (TableSpec.IndexSpec index : TableSpec.INDEXES) {
      if (attributes.containsKey(index.partitionKey())) {
        String partition = text(attributes, index.partitionKey());
        if (index.index() == Index.GLOBAL) {
          partition = partition.substring(0, partition.lastIndexOf('#'));
        }
        places.add(new IndexKey(index.index(), partition, text(attributes, index.sortKey())));
      }
    }
    return new Item(
        Key.parse(text(attributes, TableSpec.KEY)),
        Long.parseLong(requireNonNull(attributes.get(TableSpec.VERSION)).n()),
        text(attributes, TableSpec.BODY),
        Long.parseLong(attributes.getOrDefault(TableSpec.TTL, number(0)).n()),
        places);
  }

  /** A string's hash spreads badly over some counts, such as 31, unless it is stirred first. */
  private static int shardOf(Key key, int shards) {
    int hash = key.id().hashCode();
    return Math.floorMod(shards == TableSpec.SHARDS ? hash : (hash * 0x9e3779b9) >>> 12, shards);
  }

  static String text(Map<String, AttributeValue> attributes, String name) {
    return requireNonNull(attributes.get(name), name).s();
  }
}
