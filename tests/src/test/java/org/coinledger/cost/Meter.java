package org.coinledger.cost;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coinledger.aws.TableSpec;
import org.coinledger.store.Key;
import software.amazon.awssdk.core.SdkRequest;
import software.amazon.awssdk.core.interceptor.Context;
import software.amazon.awssdk.core.interceptor.ExecutionAttributes;
import software.amazon.awssdk.core.interceptor.ExecutionInterceptor;
import software.amazon.awssdk.core.interceptor.SdkExecutionAttribute;
import software.amazon.awssdk.services.dynamodb.model.AttributeValue;
import software.amazon.awssdk.services.dynamodb.model.BatchGetItemRequest;
import software.amazon.awssdk.services.dynamodb.model.DeleteItemRequest;
import software.amazon.awssdk.services.dynamodb.model.GetItemRequest;
import software.amazon.awssdk.services.dynamodb.model.PutItemRequest;
import software.amazon.awssdk.services.dynamodb.model.QueryResponse;
import software.amazon.awssdk.services.dynamodb.model.TransactWriteItem;
import software.amazon.awssdk.services.dynamodb.model.TransactWriteItemsRequest;
import software.amazon.awssdk.services.sqs.model.ReceiveMessageResponse;
import software.amazon.awssdk.services.sqs.model.SqsRequest;

/** Prices the SDK's real requests by AWS's rules. It must see a table's writes from the start. */
final class Meter implements ExecutionInterceptor {
  /** What is billed. An index unit is a write unit spent on an index. */
  enum Unit {
    WRITE,
    INDEX,
    READ,
    SQS
  }

  /** Units spent by an operation of the SDK on a kind of item. */
  record Charge(Unit unit, double amount, String what) {}

  private final Map<String, Map<String, AttributeValue>> table = new HashMap<>();
  private final List<Charge> charges = new ArrayList<>();

  /** The charges since the last reading. */
  synchronized List<Charge> read() {
    List<Charge> reading = List.copyOf(charges);
    charges.clear();
    return reading;
  }

  synchronized int bytesOf(String key) {
    return bytes(table.get(key));
  }

  @Override
  public synchronized void afterExecution(
      Context.AfterExecution context, ExecutionAttributes attributes) {
    SdkRequest request = context.request();
    String operation = attributes.getAttribute(SdkExecutionAttribute.OPERATION_NAME);
    if (request instanceof GetItemRequest get) {
      get(operation, get.key());
    } else if (request instanceof BatchGetItemRequest batch) {
      batch
          .requestItems()
          .values()
          .forEach(keys -> keys.keys().forEach(key -> get(operation, key)));
    } else if (context.response() instanceof QueryResponse page) {
      // An index is read with eventual consistency, at half the price.
      charges.add(
          new Charge(
              Unit.READ,
              0.5 * units(page.items().stream().mapToInt(Meter::bytes).sum(), 4096),
              operation));
    } else if (request instanceof PutItemRequest put) {
      write(operation, 1, put.item(), put.item());
    } else if (request instanceof DeleteItemRequest delete) {
      write(operation, 1, delete.key(), Map.of());
    } else if (request instanceof TransactWriteItemsRequest transaction) {
      transaction.transactItems().forEach(item -> transact(operation, item));
    } else if (request instanceof SqsRequest) {
      boolean empty =
          context.response() instanceof ReceiveMessageResponse poll && poll.messages().isEmpty();
      charges.add(new Charge(Unit.SQS, 1, empty ? "empty " + operation : operation));
    } else {
      throw new AssertionError(operation + " has no price here");
    }
  }

  private void get(String operation, Map<String, AttributeValue> key) {
    charges.add(
        new Charge(Unit.READ, units(bytes(stored(key)), 4096), operation + " " + kind(key)));
  }

  private void transact(String operation, TransactWriteItem item) {
    if (item.put() != null) {
      write(operation, 2, item.put().item(), item.put().item());
    } else if (item.delete() != null) {
      write(operation, 2, item.delete().key(), Map.of());
    } else {
      write(operation, 2, item.conditionCheck().key(), stored(item.conditionCheck().key()));
    }
  }

  /** The larger of the old and the new item counts. A transaction doubles that, but not indexes. */
  private void write(
      String operation,
      int factor,
      Map<String, AttributeValue> key,
      Map<String, AttributeValue> after) {
    Map<String, AttributeValue> before = stored(key);
    charges.add(
        new Charge(
            Unit.WRITE,
            factor * units(Math.max(bytes(before), bytes(after)), 1024),
            operation + " " + kind(key)));
    for (TableSpec.IndexSpec index : TableSpec.INDEXES) {
      Map<String, AttributeValue> was = entry(index, before);
      Map<String, AttributeValue> is = entry(index, after);
      // A keys-only entry that moves is one delete and one put; one that stays is free.
      Stream.of(was, is)
          .filter(entry -> !entry.isEmpty() && !was.equals(is))
          .forEach(
              entry ->
                  charges.add(
                      new Charge(
                          Unit.INDEX, units(bytes(entry), 1024), operation + " " + index.name())));
    }
    table.put(key.get(TableSpec.KEY).s(), after);
  }

  private Map<String, AttributeValue> stored(Map<String, AttributeValue> key) {
    return table.getOrDefault(key.get(TableSpec.KEY).s(), Map.of());
  }

  private static Map<String, AttributeValue> entry(
      TableSpec.IndexSpec index, Map<String, AttributeValue> item) {
    return item.containsKey(index.partitionKey())
        ? Stream.of(TableSpec.KEY, index.partitionKey(), index.sortKey())
            .collect(Collectors.toMap(name -> name, item::get))
        : Map.of();
  }

  private static String kind(Map<String, AttributeValue> key) {
    return Key.parse(key.get(TableSpec.KEY).s()).kind();
  }

  private static int units(int bytes, int perUnit) {
    return Math.max(1, (bytes + perUnit - 1) / perUnit);
  }

  /** Names and strings count in UTF-8, and a number one byte per two digits plus one. */
  private static int bytes(Map<String, AttributeValue> item) {
    int total = 0;
    for (Map.Entry<String, AttributeValue> attribute : item.entrySet()) {
      AttributeValue value = attribute.getValue();
      total += attribute.getKey().length();
      total +=
          value.n() == null ? value.s().getBytes(UTF_8).length : (value.n().length() + 1) / 2 + 1;
    }
    return total;
  }
}
